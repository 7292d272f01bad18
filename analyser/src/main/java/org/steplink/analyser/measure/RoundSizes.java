package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.DimensionType;

/** Reads diameters and radii, one for each round piece. */
final class RoundSizes {
  private RoundSizes() {}

  static List<Reading> read(List<Piece> pieces, DimensionType type, Fit fit) {
    List<Piece> fitting = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    List<Reading> others = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.shape().is(Form.CYLINDER, Form.CIRCLE, Form.SPHERE, Form.TORUS)) {
        Reading reading = Reading.on(piece, sizes(piece.shape(), type), "");
        if (fit.accepts(reading)) {
          fitting.add(piece);
          readings.add(reading);
        } else {
          others.add(reading);
        }
      }
    }
    Reading circle = fitting.isEmpty() ? pitchCircle(others, type) : null;
    if (circle != null && fit.accepts(circle)) {
      return List.of(circle);
    }
    List<Piece> compared = fitting.subList(0, Math.min(fitting.size(), End.MOST_SHAPES));
    for (Reading other : others) {
      if (compared.stream().noneMatch(piece -> isStepOf(other.pieces().get(0), piece))) {
        readings.add(other.doubted(doubt(pieces.size(), fitting, other.pieces().get(0))));
      }
    }
    return readings.isEmpty() ? List.of(Reading.impossible(whyNot(pieces))) : readings;
  }

  /** A diameter on a ring of holes may be that of the circle through their axes. */
  private static @Nullable Reading pitchCircle(List<Reading> members, DimensionType type) {
    List<Piece> pieces = members.stream().map(member -> member.pieces().get(0)).toList();
    List<Shape> holes =
        new End(pieces, false, "", false).distinct().stream().map(Piece::shape).toList();
    if (holes.size() < 2
        || !holes.stream().allMatch(each -> each.isParallelTo(holes.get(0).axis()))) {
      return null;
    }
    List<Vector> axes = holes.stream().map(hole -> hole.point().across(hole.axis())).toList();
    Vector centre = axes.size() == 2 ? Vector.mean(axes) : circumcentre(axes);
    double radius = centre.distanceTo(axes.get(0));
    if (!axes.stream().allMatch(axis -> Math.abs(axis.distanceTo(centre) - radius) < Fit.EXACT)) {
      return null;
    }
    List<Double> values = List.of(type.isDiameter() ? 2 * radius : radius);
    return new Reading(values, "", "the circle through its " + holes.size() + " axes", pieces);
  }

  /** Of the first three points; not finite if they lie in a row. */
  private static Vector circumcentre(List<Vector> points) {
    Vector a = points.get(1).minus(points.get(0));
    Vector b = points.get(2).minus(points.get(0));
    Vector normal = a.cross(b);
    Vector offset = b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal);
    return points.get(0).plus(offset.times(0.5 / normal.dot(normal)));
  }

  private static List<Double> sizes(Shape shape, DimensionType type) {
    double major = shape.radius();
    double minor = shape.minorRadius();
    List<Double> radii = List.of(major);
    if (shape.is(Form.TORUS)) {
      radii =
          switch (type) {
            case TOROIDAL_MINOR_DIAMETER, TOROIDAL_MINOR_RADIUS -> List.of(minor);
            case TOROIDAL_MAJOR_DIAMETER, TOROIDAL_MAJOR_RADIUS -> List.of(major);
            default -> List.of(minor, major + minor, Math.abs(major - minor), major);
          };
    }
    return radii.stream().map(radius -> type.isDiameter() ? 2 * radius : radius).toList();
  }

  /**
   * A hole's callout is often tied to its counterbore or fillet too. Those share its axis, but lie
   * elsewhere along it, unlike the other half of a split cylinder.
   */
  private static boolean isStepOf(Piece other, Piece fitting) {
    if (!other.shape().isCoaxialWith(fitting.shape(), Fit.EXACT)) {
      return false;
    }
    Box one = other.extent();
    Box two = fitting.extent();
    return other.shape().form() != fitting.shape().form()
        || one == null
        || two == null
        || one.departureFrom(two) > Fit.EXACT;
  }

  private static String doubt(int pieces, List<Piece> fitting, Piece other) {
    if (fitting.size() > End.MOST_SHAPES) {
      return "its " + pieces + " pieces are of several sizes";
    }
    boolean alike =
        fitting.isEmpty()
            || fitting.stream().anyMatch(piece -> piece.shape().form() == other.shape().form());
    return alike ? "" : "it is tied to shapes of several kinds and sizes";
  }

  private static String whyNot(List<Piece> pieces) {
    if (pieces.stream().anyMatch(piece -> piece.shape().is(Form.CONE))) {
      return "a cone has no single diameter";
    }
    return "it is tied to no cylinder, sphere, torus or circle";
  }
}
