package org.steplink.analyser.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A parametric curve. */
public interface Curve {
  /** How many chords stand for a full circle. */
  int CHORDS = 48;

  double TURN = 2 * Math.PI;

  Vector at(double parameter);

  /** The parameter of the nearest point. */
  double locate(Vector point);

  /** Rising parameters, the two given among them, whose chords follow the curve closely. */
  List<Double> steps(double from, double to);

  /** Infinite for an unbounded curve. */
  double first();

  double last();

  /** Whether it goes on from its last parameter at its first. */
  boolean closed();

  /** The points from one parameter to another; on a closed curve, the way that the sense says. */
  default List<Vector> between(double from, double to, boolean forward) {
    UnreadableGeometry.require(Double.isFinite(from) && Double.isFinite(to));
    double low = forward ? from : to;
    double high = forward ? to : from;
    List<Double> steps = new ArrayList<>();
    if (closed()) {
      double period = last() - first();
      double span = wrap(high - low, period);
      low = first() + wrap(low - first(), period);
      high = low + (span < period * 1e-7 ? period : span);
      steps.addAll(steps(low, Math.min(high, last())));
      if (high > last()) {
        List<Double> rest = steps(first(), high - period);
        steps.addAll(rest.subList(1, rest.size()));
      }
    } else {
      steps.addAll(steps(Math.min(from, to), Math.max(from, to)));
    }
    if (closed() ? !forward : from > to) {
      Collections.reverse(steps);
    }
    return steps.stream().map(this::at).toList();
  }

  default List<Vector> whole() {
    return between(first(), last(), true);
  }

  /** The value brought into the range from 0 to the period. */
  static double wrap(double value, double period) {
    return value - Math.floor(value / period) * period;
  }

  static List<Double> evenly(double from, double to, int chords) {
    List<Double> steps = new ArrayList<>();
    for (int i = 0; i < chords; i++) {
      steps.add(from + (to - from) * i / chords);
    }
    steps.add(to);
    return steps;
  }
}
