package org.steplink.analyser.geometry;

import java.util.List;

/** An unbounded straight line. */
record Line(Vector origin, Vector step) implements Curve {
  @Override
  public Vector at(double parameter) {
    return origin.plus(step.times(parameter));
  }

  @Override
  public double locate(Vector point) {
    return point.minus(origin).dot(step) / step.dot(step);
  }

  @Override
  public List<Double> steps(double from, double to) {
    return List.of(from, to);
  }

  @Override
  public double first() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double last() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean closed() {
    return false;
  }
}
