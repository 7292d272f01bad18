package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.steplink.queries.graph.Entity;

/** The knot vector of a B-spline curve, or of one direction of a B-spline surface. */
final class Knots {
  private static final int HIGHEST_DEGREE = 32;

  private final double[] knots;
  private final int degree;
  private final int count;

  private Knots(double[] knots, int degree, int count) {
    this.knots = knots;
    this.degree = degree;
    this.count = count;
    for (int i = 1; i < knots.length; i++) {
      require(knots[i] >= knots[i - 1]);
    }
    require(last() > first() && Double.isFinite(last() - first()));
  }

  /** The knots of a polyline, whose parameter counts its points from 0. */
  static Knots polyline(int count) {
    require(count >= 2);
    double[] knots = new double[count + 2];
    Arrays.setAll(knots, i -> Math.max(0, Math.min(count - 1, i - 1)));
    return new Knots(knots, 1, count);
  }

  /**
   * The knots that a spline lists or its subtype implies.
   *
   * @param prefix "u_" or "v_" for a surface, empty for a curve
   * @param count the number of control points
   */
  static Knots of(Entity spline, String prefix, int count) {
    int degree = required(spline.number(prefix + "degree")).intValue();
    require(degree >= 1 && degree <= HIGHEST_DEGREE && degree < count);
    double[] knots = new double[count + degree + 1];
    if (spline.isAny("b_spline_curve_with_knots", "b_spline_surface_with_knots")) {
      String repeats = prefix.isEmpty() ? "knot_multiplicities" : prefix + "multiplicities";
      expand(spline.numbers(prefix + "knots"), spline.numbers(repeats), knots);
    } else if (spline.isAny("uniform_curve", "uniform_surface")) {
      Arrays.setAll(knots, i -> i - degree);
    } else if (spline.isAny("bezier_curve", "bezier_surface")) {
      Arrays.setAll(knots, i -> Math.min((count - 1) / degree, Math.max(0, i - 1) / degree));
    } else {
      Arrays.setAll(knots, i -> Math.max(0, Math.min(count - degree, i - degree)));
    }
    return new Knots(knots, degree, count);
  }

  private static void expand(double[] values, double[] repeats, double[] knots) {
    require(values.length == repeats.length);
    int filled = 0;
    for (int i = 0; i < values.length; i++) {
      require(repeats[i] >= 1 && filled + repeats[i] <= knots.length);
      Arrays.fill(knots, filled, filled + (int) repeats[i], values[i]);
      filled += (int) repeats[i];
    }
    require(filled == knots.length);
  }

  double first() {
    return knots[degree];
  }

  double last() {
    return knots[count];
  }

  int degree() {
    return degree;
  }

  /** The knots in a range, and its ends, with each span cut into equal parts. */
  List<Double> steps(double from, double to, int parts) {
    List<Double> steps = new ArrayList<>(List.of(from));
    double start = from;
    for (int i = degree; i <= count + 1 && start < to; i++) {
      double end = i > count ? to : Math.min(to, knots[i]);
      if (end > start) {
        steps.addAll(Curve.evenly(start, end, parts).subList(1, parts + 1));
        start = end;
      }
    }
    return steps;
  }

  /** Fills in the degree + 1 weights at a parameter, and returns the first one's control point. */
  int basis(double parameter, double[] weights) {
    double t = Math.max(first(), Math.min(last(), parameter));
    int span = degree;
    int beyond = count;
    while (beyond - span > 1) {
      int middle = (span + beyond) >>> 1;
      if (knots[middle] <= t && knots[middle] < last()) {
        span = middle;
      } else {
        beyond = middle;
      }
    }
    weights[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double high = knots[span + i + 1];
        double low = knots[span + i + 1 - level];
        double share = weights[i] / (high - low);
        weights[i] = carried + (high - t) * share;
        carried = (t - low) * share;
      }
      weights[level] = carried;
    }
    return span - degree;
  }
}
