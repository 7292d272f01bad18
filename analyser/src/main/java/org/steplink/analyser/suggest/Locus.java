package org.steplink.analyser.suggest;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.CornerNormal;
import org.steplink.analyser.geometry.EdgeLength;
import org.steplink.analyser.geometry.FaceArea;
import org.steplink.analyser.geometry.MeshArea;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/**
 * An item that a link can name, with where it lies. Each fact is worked out when first asked for.
 */
final class Locus {
  /** Places agree within this many millimetres. Files in inches round to about half of it. */
  static final double NEAR = 5e-3;

  /** The sorts of item that exporters link to. */
  enum Sort {
    FACE,
    EDGE,
    CURVE,
    OTHER
  }

  private final Entity item;
  private final List<Piece> pieces;
  private final Sort sort;
  private @Nullable List<Vector> points;
  private @Nullable Box box;
  private @Nullable Double size;
  private @Nullable List<Piece> recognised;

  Locus(Entity item, List<Piece> pieces) {
    this.item = item;
    this.pieces = pieces;
    sort = sortOf(item);
  }

  static Sort sortOf(Entity item) {
    if (item.isAny("face", "tessellated_face")) {
      return Sort.FACE;
    } else if (item.isAny("edge", "tessellated_edge")) {
      return Sort.EDGE;
    }
    return item.isAny("curve", "geometric_set") ? Sort.CURVE : Sort.OTHER;
  }

  /** An item as it lies after a motion. */
  static Locus of(Entity item, Placement motion) {
    return new Locus(
        item, Piece.of(List.of(item)).stream().map(piece -> piece.moved(motion)).toList());
  }

  Entity item() {
    return item;
  }

  Sort sort() {
    return sort;
  }

  boolean isFace() {
    return sort == Sort.FACE;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Its pieces, with splines that are round taken for what they are. */
  List<Piece> recognised() {
    if (recognised == null) {
      recognised = pieces.stream().map(Piece::recognised).toList();
    }
    return recognised;
  }

  /** A free form if it has several pieces. */
  Shape shape() {
    return pieces.size() == 1
        ? pieces.get(0).shape()
        : Shape.of(Form.SURFACE, Vector.ZERO, Vector.ZERO, 0);
  }

  /** Points on its bounds, or failing those its control points. */
  List<Vector> points() {
    if (points == null) {
      points = pieces.stream().flatMap(piece -> points(piece).stream()).toList();
    }
    return points;
  }

  private static List<Vector> points(Piece piece) {
    Shape shape = piece.shape();
    List<Vector> bounds =
        shape.is(Form.POINT, Form.PLACEMENT) ? List.of(shape.point()) : piece.bounds();
    return bounds.isEmpty() ? shape.controls() : bounds;
  }

  boolean isBounded() {
    return !points().isEmpty();
  }

  /** The box around its bounds, or a point of its shape if it has none. */
  Box box() {
    if (box == null) {
      box = Box.around(isBounded() ? points() : List.of(shape().foot()));
    }
    return box;
  }

  /** The area of a face or the length of an edge. NaN if it is neither, or cannot be measured. */
  double size() {
    if (size == null) {
      size = pieces.size() == 1 ? measure(pieces.get(0)).orElse(Double.NaN) : Double.NaN;
    }
    return size;
  }

  private OptionalDouble measure(Piece piece) {
    if (item.is("tessellated_face")) {
      return MeshArea.of(piece);
    } else if (item.is("edge_curve")) {
      return EdgeLength.of(piece);
    }
    return isFace() ? FaceArea.of(piece) : OptionalDouble.empty();
  }

  /** Whether both are of one sort, and lie on one unbounded surface or curve. */
  boolean sharesCarrier(Locus other) {
    return sort == other.sort && shape().coincidesWith(other.shape(), NEAR);
  }

  /** Whether they share a carrier and more than a rim of it. */
  boolean overlaps(Locus other) {
    return sharesCarrier(other)
        && (!isBounded() || !other.isBounded() || box().overlaps(other.box(), NEAR));
  }

  /** Whether both are the same geometry, with the same bounds. */
  boolean isTwinOf(Locus other) {
    if (sort != other.sort
        || pieces.size() != other.pieces.size()
        || (sort.compareTo(Sort.CURVE) >= 0 && !item.type().equals(other.item.type()))) {
      return false;
    }
    Shape one = shape();
    Shape two = other.shape();
    boolean alike =
        one.isFree()
            ? one.form() == two.form()
                && isBounded()
                && (one.controls().size() != two.controls().size()
                    || one.point().distanceTo(two.point()) <= NEAR)
            : one.coincidesWith(two, NEAR);
    return alike
        && isBounded() == other.isBounded()
        && box().departureFrom(other.box()) <= 2 * NEAR
        && !facesAwayFrom(other);
  }

  // The halves of a hole have the same corners, and where splines join these, nothing else tells
  // them apart.
  private boolean facesAwayFrom(Locus other) {
    return isFace()
        && shape().hasAxis()
        && pieces.size() == 1
        && CornerNormal.of(pieces.get(0)).dot(CornerNormal.of(other.pieces.get(0))) < -0.5;
  }

  /** Whether both are of one form and radius, wherever they lie. */
  boolean isCongruentTo(Locus other) {
    return sort == other.sort
        && shape().form() == other.shape().form()
        && Math.abs(shape().radius() - other.shape().radius()) <= NEAR
        && Math.abs(shape().minorRadius() - other.shape().minorRadius()) <= NEAR;
  }

  /** How far it is from being the other, in millimetres. */
  double departureFrom(Locus other) {
    return box().centre().distanceTo(other.box().centre())
        + Math.abs(shape().radius() - other.shape().radius())
        + shape().axis().cross(other.shape().axis()).length() * other.box().diagonal();
  }
}
