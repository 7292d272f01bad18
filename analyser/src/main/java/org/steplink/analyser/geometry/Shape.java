package org.steplink.analyser.geometry;

import java.util.List;
import java.util.Locale;

/**
 * The unbounded surface, curve or point that an item lies on, in millimetres.
 *
 * @param point a point of it or of its axis; a centre; a cone's apex
 * @param axis its unit normal, axis or direction, or zero where it has none
 * @param radius of a torus the major one; of a cone the half angle in degrees
 * @param controls of a free form, points whose hull holds it, if it has such
 */
public record Shape(
    Form form,
    Vector point,
    Vector axis,
    double radius,
    double minorRadius,
    List<Vector> controls) {

  /** The sine under which two directions count as one. Some exporters write only six digits. */
  public static final double PARALLEL = 2e-5;

  /** The kinds of shape that can be told apart. */
  public enum Form {
    POINT,
    PLACEMENT,
    LINE,
    CIRCLE,
    CURVE,
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS,
    /** Any other surface, and whatever is not understood. */
    SURFACE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Shape of(Form form, Vector point, Vector axis, double radius) {
    return new Shape(form, point, axis, radius, 0, List.of());
  }

  static Shape free(Form form, List<Vector> controls) {
    return new Shape(form, Vector.mean(controls), Vector.ZERO, 0, 0, controls);
  }

  public Shape moved(Placement motion) {
    return new Shape(
        form,
        motion.apply(point),
        motion.rotate(axis),
        radius,
        minorRadius,
        controls.stream().map(motion::apply).toList());
  }

  public boolean is(Form... forms) {
    return List.of(forms).contains(form);
  }

  /** Whether it is a line, or turns about one. */
  public boolean hasAxis() {
    return is(Form.LINE, Form.CIRCLE, Form.CYLINDER, Form.CONE, Form.TORUS);
  }

  public boolean isFree() {
    return is(Form.CURVE, Form.SURFACE);
  }

  public boolean isParallelTo(Vector direction) {
    return axis.length() > 0 && direction.length() > 0 && axis.cross(direction).length() < PARALLEL;
  }

  /** How far a point lies from its axis. */
  public double offAxis(Vector other) {
    return other.minus(point).across(axis).length();
  }

  public boolean isCoaxialWith(Shape other, double precision) {
    Vector offset = other.point.minus(point);
    return hasAxis()
        && other.hasAxis()
        && isParallelTo(other.axis)
        && offset.across(axis).length() <= precision + slack(offset);
  }

  /** Whether both are one surface or curve, however each was written. Free forms never are. */
  public boolean coincidesWith(Shape other, double precision) {
    if (form != other.form
        || Math.abs(radius - other.radius) > precision
        || Math.abs(minorRadius - other.minorRadius) > precision) {
      return false;
    }
    Vector offset = other.point.minus(point);
    return switch (form) {
      case POINT, SPHERE -> offset.length() <= precision;
      case PLANE ->
          isParallelTo(other.axis) && Math.abs(offset.dot(axis)) <= precision + slack(offset);
      case LINE, CYLINDER -> isCoaxialWith(other, precision);
      case PLACEMENT, CIRCLE, TORUS, CONE ->
          isParallelTo(other.axis) && offset.length() <= precision;
      case CURVE, SURFACE -> false;
    };
  }

  /** A point that is the same wherever the file put the placement: the nearest to the origin. */
  public Vector foot() {
    return switch (form) {
      case PLANE -> axis.times(point.dot(axis));
      case LINE, CYLINDER -> point.across(axis);
      default -> point;
    };
  }

  // A direction's last digit shifts a far point.
  private static double slack(Vector offset) {
    return offset.length() * 1e-6;
  }
}
