package org.steplink.analyser.geometry;

import java.util.ArrayList;
import java.util.List;
import org.steplink.queries.graph.Entity;

/** A rational B-spline curve. A polyline is one of degree 1. */
final class SplineCurve implements Curve {
  private static final int PARTS_OF_SPAN = 12;
  private static final int MOST_STEPS = 600;
  private static final double FLATNESS = 8e-4;

  private final List<Vector> points;
  private final double[] weights;
  private final Knots knots;
  private final boolean closed;

  private SplineCurve(List<Vector> points, double[] weights, Knots knots) {
    UnreadableGeometry.require(weights.length == 0 || weights.length == points.size());
    this.points = points;
    this.weights = weights;
    this.knots = knots;
    double reach = points.stream().mapToDouble(points.get(0)::distanceTo).max().orElse(0);
    this.closed = at(first()).distanceTo(at(last())) < reach * 1e-6;
  }

  static SplineCurve of(Entity curve) {
    List<Vector> points = CurveReader.points(curve.refs("control_points_list"));
    return new SplineCurve(
        points, curve.numbers("weights_data"), Knots.of(curve, "", points.size()));
  }

  static SplineCurve polyline(List<Vector> points) {
    return new SplineCurve(points, new double[0], Knots.polyline(points.size()));
  }

  @Override
  public Vector at(double parameter) {
    double[] basis = new double[knots.degree() + 1];
    int start = knots.basis(parameter, basis);
    Vector sum = Vector.ZERO;
    double total = 0;
    for (int i = 0; i < basis.length; i++) {
      double weight = basis[i] * (weights.length == 0 ? 1 : weights[start + i]);
      sum = sum.plus(points.get(start + i).times(weight));
      total += weight;
    }
    return sum.times(1 / total);
  }

  @Override
  public double locate(Vector point) {
    // Nearly every edge ends where its curve does.
    double near = points.get(0).distanceTo(points.get(1)) * 1e-4;
    for (double end : new double[] {first(), last()}) {
      if (at(end).distanceTo(point) <= near) {
        return end;
      }
    }
    List<Double> steps = fineSteps(first(), last());
    int chord = nearestChord(steps, point);
    double low = steps.get(chord);
    double high = steps.get(chord + 1);
    for (int i = 0; i < 40; i++) {
      double third = (high - low) / 3;
      if (at(low + third).distanceTo(point) < at(high - third).distanceTo(point)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  private int nearestChord(List<Double> steps, Vector point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    Vector start = at(steps.get(0));
    for (int i = 1; i < steps.size(); i++) {
      Vector end = at(steps.get(i));
      double distance = distanceToChord(point, start, end);
      if (distance < least) {
        least = distance;
        nearest = i - 1;
      }
      start = end;
    }
    return nearest;
  }

  @Override
  public List<Double> steps(double from, double to) {
    List<Double> fine = fineSteps(from, to);
    if (knots.degree() == 1 || fine.size() < 3) {
      return fine;
    }
    List<Vector> samples = fine.stream().map(this::at).toList();
    double reach = samples.stream().mapToDouble(samples.get(0)::distanceTo).max().orElse(0);
    List<Double> kept = new ArrayList<>(List.of(from));
    int start = 0;
    for (int end = 2; end < fine.size(); end++) {
      Vector middle = samples.get((start + end) / 2);
      Vector before = samples.get(end - 1);
      double sag =
          Math.max(
              distanceToChord(middle, samples.get(start), samples.get(end)),
              distanceToChord(before, samples.get(start), samples.get(end)));
      if (sag > reach * FLATNESS) {
        start = end - 1;
        kept.add(fine.get(start));
      }
    }
    kept.add(to);
    return kept;
  }

  private List<Double> fineSteps(double from, double to) {
    int spans = points.size() - knots.degree();
    int parts = Math.min(spans == 1 ? 2 * PARTS_OF_SPAN : PARTS_OF_SPAN, MOST_STEPS / spans + 1);
    return knots.steps(from, to, knots.degree() == 1 ? 1 : parts);
  }

  private static double distanceToChord(Vector point, Vector start, Vector end) {
    Vector chord = end.minus(start);
    double square = chord.dot(chord);
    double share = square == 0 ? 0 : point.minus(start).dot(chord) / square;
    return point.distanceTo(start.plus(chord.times(Math.max(0, Math.min(1, share)))));
  }

  @Override
  public double first() {
    return knots.first();
  }

  @Override
  public double last() {
    return knots.last();
  }

  @Override
  public boolean closed() {
    return closed;
  }
}
