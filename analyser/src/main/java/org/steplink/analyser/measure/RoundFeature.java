package org.steplink.analyser.measure;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * Holes, bosses or slot ends of one size. A callout is often tied to the rest of such a feature
 * too: its counterbore, chamfer, floor or flats.
 *
 * @param sized the pieces that have the size
 */
record RoundFeature(List<Piece> sized) {
  /** The radii of a face's circular edges about an axis. */
  static DoubleStream rims(Piece face, Shape axis) {
    return face.edges().stream()
        .map(edge -> edge.recognised().shape())
        .filter(edge -> isRing(edge, axis))
        .mapToDouble(Shape::radius);
  }

  /** How far the points of a face's outline lie from its own axis. */
  static DoubleSummaryStatistics radii(Piece face) {
    return face.outline().stream().mapToDouble(face.shape()::offAxis).summaryStatistics();
  }

  /** Those of some pieces of other sizes and forms that are parts of these features. */
  Set<Piece> partsAmong(Collection<Piece> others) {
    Set<Piece> parts = new HashSet<>();
    Deque<Piece> pending = new ArrayDeque<>(sized);
    while (!pending.isEmpty()) {
      Piece known = pending.poll();
      for (Piece other : others) {
        if (adjoins(other, known) && parts.add(other) && other.shape().hasAxis()) {
          pending.add(other);
        }
      }
    }
    // The holes of a pattern are alike, so a counterbore on only one of them is another hole.
    List<Piece> steps = parts.stream().filter(part -> part.shape().is(Form.CYLINDER)).toList();
    if (!steps.isEmpty() && onOneAxis(steps) && !onOneAxis(sized)) {
      steps.forEach(parts::remove);
    }
    // A floor or shoulder is bounded by the feature's own faces, unlike the face that it opens in.
    List<Piece> planes = others.stream().filter(other -> other.shape().is(Form.PLANE)).toList();
    Set<Entity> rims = new HashSet<>();
    if (!planes.isEmpty()) {
      Stream.concat(sized.stream(), parts.stream()).forEach(part -> rims.addAll(edges(part)));
    }
    for (Piece plane : planes) {
      Set<Entity> edges = edges(plane);
      if ((!edges.isEmpty() && rims.containsAll(edges)) || isFlat(plane.shape())) {
        parts.add(plane);
      }
    }
    return parts;
  }

  private static Set<Entity> edges(Piece face) {
    return face.edges().stream().map(Piece::item).collect(Collectors.toSet());
  }

  private static boolean onOneAxis(List<Piece> pieces) {
    List<Shape> axes = pieces.stream().map(Piece::shape).filter(Shape::hasAxis).toList();
    return axes.stream().allMatch(axis -> axis.isCoaxialWith(axes.get(0), StatedValue.EXACT));
  }

  private static boolean adjoins(Piece other, Piece piece) {
    Shape shape = other.shape();
    Shape axis = piece.shape();
    if (shape.is(Form.SPHERE) || axis.is(Form.SPHERE)) {
      Shape around = axis.hasAxis() ? axis : shape;
      Shape ball = axis.hasAxis() ? shape : axis;
      return around.hasAxis()
          && around.offAxis(ball.point()) < StatedValue.EXACT
          && meet(edges(other), edges(piece));
    }
    return shape.isCoaxialWith(axis, StatedValue.EXACT) && isStep(other, piece);
  }

  private static boolean meet(Set<Entity> edges, Set<Entity> others) {
    return edges.isEmpty() || others.isEmpty() || !Collections.disjoint(edges, others);
  }

  /** A hole's floor, or the shoulder of its counterbore: a disc or ring about its axis. */
  static boolean isFloor(Piece plane, Shape axis) {
    if (!axis.hasAxis() || !axis.isParallelTo(plane.shape().axis())) {
      return false;
    }
    // A plate's face may have thousands of bounds, which are not worth reading.
    return !plane.item().refs("bounds").isEmpty()
        && plane.item().refs("bounds").size() <= 2
        && plane.edges().stream().allMatch(edge -> isRing(edge.recognised().shape(), axis));
  }

  /** The flat of a slot, which runs from one round end to another. */
  private boolean isFlat(Shape flat) {
    return !onOneAxis(sized.stream().filter(end -> touches(flat, end.shape())).toList());
  }

  private static boolean touches(Shape flat, Shape round) {
    double gap = Math.abs(round.point().minus(flat.point()).dot(flat.axis()));
    return round.is(Form.CYLINDER)
        && Math.abs(flat.axis().dot(round.axis())) < Shape.PARALLEL
        && Math.abs(gap - round.radius()) < StatedValue.EXACT;
  }

  private static boolean isRing(Shape edge, Shape axis) {
    return edge.is(Form.CIRCLE) && edge.isCoaxialWith(axis, StatedValue.EXACT);
  }

  /**
   * A step follows on along the axis, at once or after a cone. The other half of a split cylinder
   * does not, nor does a hole in the opposite wall, nor the next diameter of a shaft.
   */
  private static boolean isStep(Piece other, Piece piece) {
    Shape axis = piece.shape();
    boolean cylinders = other.shape().is(Form.CYLINDER) && axis.is(Form.CYLINDER);
    if (cylinders && (other.isBoss() || piece.isBoss())) {
      return false;
    }
    DoubleSummaryStatistics one = AxialExtent.heights(other, axis);
    DoubleSummaryStatistics two = AxialExtent.heights(piece, axis);
    if (one.getCount() == 0 || two.getCount() == 0) {
      return true;
    }
    double gap = Math.max(one.getMin() - two.getMax(), two.getMin() - one.getMax());
    if (!cylinders) {
      boolean circles = other.shape().is(Form.CIRCLE) && axis.is(Form.CIRCLE);
      return circles
          ? gap > StatedValue.EXACT
          : gap < StatedValue.EXACT || other.shape().is(Form.CIRCLE) || axis.is(Form.CIRCLE);
    }
    double longestCone = 2 * Math.abs(other.shape().radius() - axis.radius());
    return gap > -StatedValue.EXACT && gap < longestCone + StatedValue.EXACT;
  }
}
