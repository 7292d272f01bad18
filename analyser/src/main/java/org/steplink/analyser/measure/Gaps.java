package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;

/** The distance between two shapes. */
final class Gaps {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);
  private static final String NO_DIRECTION = "the file does not say in which direction it is taken";

  private Gaps() {}

  /** Along a stated direction, else along a plane's normal, else the shortest way. */
  static Reading between(Piece one, Piece other, @Nullable Vector stated) {
    Vector direction = stated;
    if (direction == null && (one.shape().is(Form.PLANE) || other.shape().is(Form.PLANE))) {
      direction = (one.shape().is(Form.PLANE) ? one : other).shape().axis();
    }
    if (direction == null) {
      return direct(one, other);
    }
    if (!isLevel(one.shape(), direction) || !isLevel(other.shape(), direction)) {
      return Reading.impossible(
          one.shape().isFree() || other.shape().isFree()
              ? "an end is free-form geometry"
              : "its ends are not parallel");
    }
    double gap = Math.abs(other.shape().point().minus(one.shape().point()).dot(direction));
    return Reading.between(one, other, toRims(gap, one.shape(), other.shape(), direction), "");
  }

  /** Whether a shape, or its axis or centre, has one coordinate along a direction. */
  private static boolean isLevel(Shape shape, Vector direction) {
    return switch (shape.form()) {
      case PLANE -> shape.isParallelTo(direction);
      case LINE, CYLINDER, CONE -> Math.abs(shape.axis().dot(direction)) < Shape.PARALLEL;
      case POINT, PLACEMENT, SPHERE, CIRCLE, TORUS -> true;
      case CURVE, SURFACE ->
          !shape.controls().isEmpty()
              && shape.controls().stream()
                  .allMatch(p -> Math.abs(p.minus(shape.point()).dot(direction)) < Fit.EXACT);
    };
  }

  private static Reading direct(Piece first, Piece second) {
    Shape one = first.shape();
    Shape other = second.shape();
    if (one.isFree() || other.isFree()) {
      return flatCurves(first, second);
    }
    Vector offset = other.point().minus(one.point());
    Vector shortest = offset;
    if (isLong(one) && isLong(other) && !one.isParallelTo(other.axis())) {
      Vector common = one.axis().cross(other.axis()).unit();
      List<Double> values = toRims(Math.abs(offset.dot(common)), one, other, common);
      return Reading.between(first, second, values, "its axes are not parallel");
    }
    if (isLong(one) || isLong(other)) {
      shortest = offset.across((isLong(one) ? one : other).axis());
    }
    if (shortest.length() < Fit.EXACT) {
      double step = Math.abs(one.radius() - other.radius());
      return Reading.between(
          first, second, List.of(step, one.radius() + other.radius()), "its ends share a centre");
    }
    List<Vector> ways = new ArrayList<>(List.of(shortest.unit()));
    ways.addAll(AXES);
    if (one.hasAxis()) {
      ways.addAll(List.of(one.axis(), shortest.across(one.axis()).unit()));
    }
    List<Double> values = new ArrayList<>();
    int directions = 0;
    for (Vector way : ways) {
      double gap = Math.abs(shortest.dot(way));
      if (gap > Fit.EXACT && isLevel(one, way) && isLevel(other, way)) {
        values.addAll(toRims(gap, one, other, way));
      }
      directions += gap > Fit.EXACT && gap < shortest.length() - Fit.EXACT ? 1 : 0;
    }
    return Reading.between(first, second, values, directions == 0 ? "" : NO_DIRECTION);
  }

  /** Curves that each keep one coordinate may be that far apart, but nothing says so for sure. */
  private static Reading flatCurves(Piece one, Piece other) {
    List<Double> values =
        AXES.stream()
            .filter(axis -> isLevel(one.shape(), axis) && isLevel(other.shape(), axis))
            .map(axis -> Math.abs(other.shape().point().minus(one.shape().point()).dot(axis)))
            .toList();
    return Reading.between(one, other, values, "an end is free-form geometry");
  }

  private static boolean isLong(Shape shape) {
    return shape.is(Form.LINE, Form.CYLINDER, Form.CONE);
  }

  /** Centre to centre first, then to the near or far side of whatever is round. */
  private static List<Double> toRims(double gap, Shape one, Shape other, Vector direction) {
    List<Double> values = new ArrayList<>();
    for (double first : reaches(one, direction)) {
      for (double second : reaches(other, direction)) {
        values.add(Math.abs(gap + first + second));
      }
    }
    return values;
  }

  private static List<Double> reaches(Shape shape, Vector direction) {
    double reach =
        switch (shape.form()) {
          case SPHERE, CYLINDER -> shape.radius();
          case CIRCLE, TORUS -> shape.radius() * shape.axis().cross(direction).length();
          default -> 0;
        };
    double tube = shape.minorRadius();
    if (tube > 0) {
      return List.of(0.0, reach + tube, -reach - tube, reach - tube, tube - reach, reach, -reach);
    }
    return reach == 0 ? List.of(0.0) : List.of(0.0, -reach, reach);
  }
}
