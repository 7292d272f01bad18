package org.steplink.analyser.measure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.assembly.PlacedItem;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * The geometry at one end of a dimension.
 *
 * @param centred whether the end is the centre of these pieces, and not the pieces themselves
 * @param doubt why the pieces may not be what the dimension runs to, or empty
 * @param inComponent whether it is reached through an assembly, which places it elsewhere
 * @param placed whether all its pieces have been brought into the coordinates of the dimension's
 *     part
 */
record DimensionEnd(
    List<Piece> pieces, boolean centred, String doubt, boolean inComponent, boolean placed) {
  /** More distinct shapes than this at one end are not paired off. */
  static final int MOST_SHAPES = 300;

  private static final int MOST_ASPECTS = 100_000;

  /** The end at an aspect. With a frame, its pieces are placed in that as far as they can be. */
  static DimensionEnd at(@Nullable Entity aspect, @Nullable AssemblyFrame frame) {
    List<PlacedItem> items = new ArrayList<>();
    String doubt = "";
    Set<PlacedItem> seen = new HashSet<>();
    Deque<PlacedItem> pending =
        new ArrayDeque<>(aspect == null ? List.of() : List.of(PlacedItem.of(aspect)));
    while (!pending.isEmpty() && seen.size() < MOST_ASPECTS) {
      PlacedItem reached = pending.poll();
      if (!seen.add(reached)) {
        continue;
      }
      Entity next = reached.item();
      List<PlacedItem> own = reached.geometry();
      List<PlacedItem> members = reached.members();
      boolean constructed = next.is("derived_shape_aspect") && !next.is("centre_of_symmetry");
      if (next.is("datum_target")) {
        doubt = "an end is a datum target";
      } else if (constructed && own.isEmpty()) {
        doubt = "an end is derived from other features, and has no geometry of its own";
      }
      // A centre is found from its sources: a drawn centre line may be left behind by an edit.
      if (!next.is("centre_of_symmetry") || members.isEmpty()) {
        items.addAll(own);
      }
      if (!constructed || own.isEmpty()) {
        pending.addAll(members);
      }
    }
    if (frame != null) {
      items.replaceAll(frame::completed);
    }
    List<Piece> pieces = PlacedItem.pieces(items).stream().map(Piece::recognised).toList();
    List<Piece> firm = pieces.stream().filter(each -> !each.shape().is(Form.PLACEMENT)).toList();
    if (firm.isEmpty() && !pieces.isEmpty()) {
      doubt = "an end is a placement, which may stand for a point, an axis or a plane";
    }
    return new DimensionEnd(
        firm.isEmpty() ? pieces : firm,
        aspect != null && aspect.is("centre_of_symmetry"),
        pending.isEmpty() ? doubt : "an end holds too many features",
        items.stream().anyMatch(each -> !each.path().steps().isEmpty()),
        frame != null && items.stream().allMatch(each -> each.path().placement() != null));
  }

  /** An end on these pieces, which no link need lead to. */
  static DimensionEnd of(List<Piece> pieces, boolean centred) {
    List<Piece> firm = pieces.stream().filter(each -> !each.shape().is(Form.PLACEMENT)).toList();
    boolean chained =
        pieces.stream()
            .anyMatch(
                piece ->
                    !piece
                        .item()
                        .usedBy(
                            "chain_based_item_identified_representation_usage", "identified_item")
                        .isEmpty());
    return new DimensionEnd(firm.isEmpty() ? pieces : firm, centred, "", chained, false);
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
