package org.steplink.analyser.measure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * The geometry at one end of a dimension.
 *
 * @param centred whether the end is the centre of these pieces, and not the pieces themselves
 * @param doubt why the pieces may not be what the dimension runs to, or empty
 * @param inComponent whether it is reached through an assembly, which places it elsewhere
 */
record DimensionEnd(List<Piece> pieces, boolean centred, String doubt, boolean inComponent) {
  /** More distinct shapes than this at one end are not paired off. */
  static final int MOST_SHAPES = 300;

  static DimensionEnd of(@Nullable Entity aspect) {
    List<Entity> items = new ArrayList<>();
    String doubt = "";
    boolean inComponent = false;
    Set<Entity> seen = new HashSet<>();
    Deque<Entity> pending = new ArrayDeque<>(aspect == null ? List.of() : List.of(aspect));
    while (!pending.isEmpty()) {
      Entity next = pending.poll();
      if (!seen.add(next)) {
        continue;
      }
      List<Entity> own = next.ownGeometry();
      boolean constructed = next.is("derived_shape_aspect") && !next.is("centre_of_symmetry");
      if (next.is("datum_target")) {
        doubt = "an end is a datum target";
      } else if (constructed && own.isEmpty()) {
        doubt = "an end is derived from other features, and has no geometry of its own";
      }
      inComponent |= next.is("component_path_shape_aspect");
      // A centre is found from its sources: a drawn centre line may be left behind by an edit.
      if (!next.is("centre_of_symmetry") || next.memberAspects().isEmpty()) {
        items.addAll(own);
      }
      if (!constructed || own.isEmpty()) {
        pending.addAll(next.memberAspects());
      }
    }
    List<Piece> pieces = Piece.of(items).stream().map(Piece::recognised).toList();
    List<Piece> firm = pieces.stream().filter(each -> !each.shape().is(Form.PLACEMENT)).toList();
    if (firm.isEmpty() && !pieces.isEmpty()) {
      doubt = "an end is a placement, which may stand for a point, an axis or a plane";
    }
    boolean centred = aspect != null && aspect.is("centre_of_symmetry");
    return new DimensionEnd(firm.isEmpty() ? pieces : firm, centred, doubt, inComponent);
  }

  /** An end on these pieces, which no link need lead to. */
  static DimensionEnd of(List<Piece> pieces, boolean centred) {
    List<Piece> firm = pieces.stream().filter(each -> !each.shape().is(Form.PLACEMENT)).toList();
    return new DimensionEnd(firm.isEmpty() ? pieces : firm, centred, "", false);
  }

  boolean hasUnits() {
    return pieces.stream().allMatch(piece -> piece.units().declared());
  }

  /** One piece for each shape, so that the halves of a cylinder count once. Stops past the most. */
  static List<Piece> distinct(List<Piece> pieces) {
    List<Piece> distinct = new ArrayList<>();
    for (Piece piece : pieces) {
      if (distinct.size() <= MOST_SHAPES
          && distinct.stream()
              .noneMatch(each -> each.shape().coincidesWith(piece.shape(), StatedValue.EXACT))) {
        distinct.add(piece);
      }
    }
    return distinct;
  }
}
