package org.steplink.analyser.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.steplink.queries.graph.Entity;

/** Evaluates a B-spline curve by de Boor's algorithm. */
final class Spline {
  private static final int STEPS = 32;
  private static final int HIGHEST_DEGREE = 25;
  private static final double AT_THE_END = 0.05;

  private Spline() {}

  /** Points along a curve. None if it is malformed, or runs on past its edge's vertices. */
  static List<Vector> sample(Entity curve, List<Vector> controls, List<Vector> vertices) {
    Double stated = curve.number("degree");
    int degree = stated == null ? 0 : stated.intValue();
    if (degree < 1 || degree > HIGHEST_DEGREE || controls.size() <= degree) {
      return List.of();
    }
    double[] knots = knots(curve, controls.size() + degree + 1);
    if (knots.length == 0) {
      return List.of();
    }
    double[] weights = curve.numbers("weights_data");
    if (weights.length != controls.size()) {
      weights = new double[controls.size()];
      Arrays.fill(weights, 1);
    }
    List<Vector> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double t = knots[degree] + (knots[controls.size()] - knots[degree]) * step / STEPS;
      points.add(at(t, degree, knots, controls, weights));
    }
    boolean whole =
        List.of(points.get(0), points.get(STEPS)).stream()
            .allMatch(end -> vertices.stream().anyMatch(v -> v.distanceTo(end) < AT_THE_END));
    return whole ? points : List.of();
  }

  /** Each knot as often as it counts, or none unless that makes the number expected. */
  private static double[] knots(Entity curve, int expected) {
    double[] values = curve.numbers("knots");
    double[] counts = curve.numbers("knot_multiplicities");
    if (values.length != counts.length) {
      return new double[0];
    }
    double[] knots =
        IntStream.range(0, values.length)
            .flatMap(i -> IntStream.range(0, (int) Math.min(counts[i], 64)).map(unused -> i))
            .mapToDouble(i -> values[i])
            .toArray();
    return knots.length == expected ? knots : new double[0];
  }

  private static Vector at(
      double t, int degree, double[] knots, List<Vector> controls, double[] weights) {
    int span = degree;
    while (span < controls.size() - 1 && knots[span + 1] <= t) {
      span++;
    }
    Vector[] points = new Vector[degree + 1];
    double[] weight = Arrays.copyOfRange(weights, span - degree, span + 1);
    for (int j = 0; j <= degree; j++) {
      points[j] = controls.get(span - degree + j).times(weight[j]);
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double from = knots[span - degree + j];
        double width = knots[span + 1 + j - level] - from;
        double share = width == 0 ? 0 : (t - from) / width;
        points[j] = points[j - 1].times(1 - share).plus(points[j].times(share));
        weight[j] = weight[j - 1] * (1 - share) + weight[j] * share;
      }
    }
    return points[degree].times(1 / weight[degree]);
  }
}
