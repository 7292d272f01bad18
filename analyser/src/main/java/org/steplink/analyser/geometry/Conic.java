package org.steplink.analyser.geometry;

import java.util.List;

/** An ellipse, hyperbola or parabola, with the parameter that ISO 10303-42 gives it. */
public record Conic(Kind kind, Placement position, double a, double b) implements Curve {
  /** A circle is an ellipse. */
  enum Kind {
    ELLIPSE,
    HYPERBOLA,
    PARABOLA
  }

  public static Conic circle(Placement position, double radius) {
    return new Conic(Kind.ELLIPSE, position, radius, radius);
  }

  @Override
  public Vector at(double t) {
    return position.apply(
        switch (kind) {
          case ELLIPSE -> new Vector(a * Math.cos(t), b * Math.sin(t), 0);
          case HYPERBOLA -> new Vector(a * Math.cosh(t), b * Math.sinh(t), 0);
          case PARABOLA -> new Vector(a * t * t, 2 * a * t, 0);
        });
  }

  @Override
  public double locate(Vector point) {
    Vector local = position.local(point);
    return switch (kind) {
      case ELLIPSE -> Math.atan2(local.y() / b, local.x() / a);
      case HYPERBOLA -> Math.log(local.y() / b + Math.hypot(local.y() / b, 1));
      case PARABOLA -> local.y() / (2 * a);
    };
  }

  @Override
  public List<Double> steps(double from, double to) {
    int chords = closed() ? (int) Math.ceil((to - from) / TURN * CHORDS - 1e-6) : CHORDS / 2;
    return Curve.evenly(from, to, Math.max(1, Math.min(CHORDS, chords)));
  }

  @Override
  public double first() {
    return closed() ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double last() {
    return closed() ? TURN : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean closed() {
    return kind == Kind.ELLIPSE;
  }
}
