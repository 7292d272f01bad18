package org.steplink.analyser.geometry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** A point or direction in space. Plane geometry has a z of 0. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
  public static final Vector X = new Vector(1, 0, 0);
  public static final Vector Y = new Vector(0, 1, 0);
  public static final Vector Z = new Vector(0, 0, 1);

  /** A cartesian_point or vertex_point in the file's own unit, or null for anything else. */
  public static @Nullable Vector point(@Nullable Entity point) {
    Entity located =
        point != null && point.is("vertex_point") ? point.ref("vertex_geometry") : point;
    return located == null ? null : of(located.numbers("coordinates"));
  }

  /** The unit vector of a direction or vector, or null for anything else. */
  public static @Nullable Vector direction(@Nullable Entity direction) {
    Entity oriented =
        direction != null && direction.is("vector") ? direction.ref("orientation") : direction;
    Vector ratios = oriented == null ? null : of(oriented.numbers("direction_ratios"));
    return ratios == null || ratios.length() == 0 ? null : ratios.unit();
  }

  private static @Nullable Vector of(double[] numbers) {
    if (numbers.length < 2 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      return null;
    }
    return new Vector(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0);
  }

  /** The centroid of some points, or the origin if there are none. */
  public static Vector mean(List<Vector> points) {
    return points.stream().reduce(ZERO, Vector::plus).times(1.0 / Math.max(1, points.size()));
  }

  /** The centre of the circle through three points; not finite if they lie in a row. */
  public static Vector circumcentre(Vector first, Vector second, Vector third) {
    Vector a = second.minus(first);
    Vector b = third.minus(first);
    Vector normal = a.cross(b);
    Vector offset = b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal);
    return first.plus(offset.times(0.5 / normal.dot(normal)));
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vector other) {
    return minus(other).length();
  }

  /** This direction at length 1. The zero vector stays as it is. */
  public Vector unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }

  /** What is left without the component along a unit vector. */
  public Vector across(Vector axis) {
    return minus(axis.times(dot(axis)));
  }

  /** Some unit vector at right angles to this unit vector. */
  public Vector perpendicular() {
    return (Math.abs(x) < 0.9 ? X : Y).across(this).unit();
  }
}
