package org.steplink.analyser.geometry;

/** How near a point is to a shape. */
public final class Proximity {
  private Proximity() {}

  /** The distance to the unbounded shape, or NaN for a free form. */
  public static double distance(Shape shape, Vector point) {
    Vector offset = point.minus(shape.point());
    double along = offset.dot(shape.axis());
    return switch (shape.form()) {
      case POINT, PLACEMENT -> offset.length();
      case SPHERE -> Math.abs(offset.length() - shape.radius());
      case PLANE -> Math.abs(along);
      case LINE, CYLINDER -> Math.abs(toAxis(shape, point) - shape.radius());
      case CIRCLE, TORUS ->
          Math.abs(Math.hypot(toAxis(shape, point) - shape.radius(), along) - shape.minorRadius());
      case CONE -> {
        double angle = Math.toRadians(shape.radius());
        yield Math.abs(toAxis(shape, point) * Math.cos(angle) - Math.abs(along) * Math.sin(angle));
      }
      case CURVE, SURFACE -> Double.NaN;
    };
  }

  /** The distance to its axis, or to the centre of a sphere. */
  public static double toAxis(Shape shape, Vector point) {
    return point.minus(shape.point()).across(shape.axis()).length();
  }
}
