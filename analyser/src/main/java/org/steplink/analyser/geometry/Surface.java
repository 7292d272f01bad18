package org.steplink.analyser.geometry;

import org.jspecify.annotations.Nullable;

/** A parametric surface. Its normal is the derivative by u crossed with that by v. */
public interface Surface {
  Vector at(double u, double v);

  /**
   * The parameters of the nearest point. The u is NaN at a pole, where any would do.
   *
   * @param hint those of a point nearby, if one is known
   */
  Uv locate(Vector point, @Nullable Uv hint);

  Range u();

  Range v();

  /** A point of the parameter plane. */
  record Uv(double u, double v) {}

  /**
   * The values that one parameter takes.
   *
   * @param step how far it may go in one flat facet; infinite where the surface is straight
   */
  record Range(double low, double high, boolean periodic, double step) {
    static final double ANY = Double.POSITIVE_INFINITY;
    static final Range STRAIGHT = new Range(-ANY, ANY, false, ANY);
    static final Range ROUND = new Range(0, Curve.TURN, true, Curve.TURN / Curve.CHORDS);

    public double length() {
      return high - low;
    }

    /** The value that stands for the same place and lies nearest to another. */
    public double near(double value, double other) {
      return periodic ? value - Math.rint((value - other) / length()) * length() : value;
    }

    public double clamp(double value) {
      return periodic
          ? low + Curve.wrap(value - low, length())
          : Math.max(low, Math.min(high, value));
    }
  }
}
