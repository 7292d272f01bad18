package org.steplink.analyser.measure;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.measure.GaugeReading.Candidate;

/** The angle between two shapes, in degrees. */
final class AngleGauge {
  private AngleGauge() {}

  static GaugeReading ofCone(Piece cone) {
    double half = cone.shape().radius();
    return GaugeReading.on(
        cone,
        Stream.of(
                aroundTheClock("full angle", 2 * half),
                aroundTheClock("half angle", half),
                aroundTheClock("angle to the base", 90 - half))
            .flatMap(List::stream)
            .toList());
  }

  static GaugeReading between(Piece first, Piece second) {
    Shape one = first.shape();
    Shape other = second.shape();
    if (one.axis().length() == 0 || other.axis().length() == 0) {
      return GaugeReading.unmeasurable("an end is neither a plane nor an axis");
    }
    boolean parallel = one.isParallelTo(other.axis());
    if (one.is(Form.CONE) || other.is(Form.CONE)) {
      return parallel
              && (one.isCoaxialWith(other, StatedValue.EXACT) || isPlane(one) || isPlane(other))
          ? GaugeReading.between(first, second, flanks(one, other))
          : GaugeReading.unmeasurable("a cone is set against something off its axis");
    }
    double axes =
        Math.toDegrees(
            Math.atan2(
                one.axis().cross(other.axis()).length(), Math.abs(one.axis().dot(other.axis()))));
    if (isPlane(one) && isPlane(other)) {
      return GaugeReading.between(first, second, aroundTheClock("", axes));
    }
    if (isPlane(one) || isPlane(other)) {
      // A hole along a plane may be dimensioned by its angle about some centre that is not given.
      String doubt =
          90 - axes < StatedValue.EXACT || parallel ? "the angle's vertex is not given" : "";
      return GaugeReading.between(first, second, aroundTheClock("", 90 - axes)).doubted(doubt);
    }
    if (parallel) {
      return GaugeReading.unmeasurable(
          "its axes are parallel, and the angle's vertex is not given");
    }
    double miss = other.point().minus(one.point()).dot(one.axis().cross(other.axis()).unit());
    String doubt = Math.abs(miss) > StatedValue.EXACT ? "its axes do not meet" : "";
    return GaugeReading.between(first, second, aroundTheClock("", axes)).doubted(doubt);
  }

  private static List<Candidate> flanks(Shape one, Shape other) {
    double a = slope(one);
    double b = slope(other);
    return one.is(Form.CONE) && other.is(Form.CONE)
        ? aroundTheClock("", a + b, Math.abs(a - b), a)
        : aroundTheClock("", Math.abs(a - b));
  }

  /** The angle that a shape's flank makes with its axis. */
  private static double slope(Shape shape) {
    return shape.is(Form.CONE) ? shape.radius() : isPlane(shape) ? 90 : 0;
  }

  private static boolean isPlane(Shape shape) {
    return shape.is(Form.PLANE);
  }

  /** Two lines make four angles, and files do not reliably say which is meant. */
  private static List<Candidate> aroundTheClock(String name, Double... angles) {
    return Stream.of(angles)
        .flatMap(angle -> Stream.of(angle, 180 - angle, 180 + angle, 360 - angle))
        .map(angle -> new Candidate(angle, name))
        .toList();
  }
}
