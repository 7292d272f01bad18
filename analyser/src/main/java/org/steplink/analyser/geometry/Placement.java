package org.steplink.analyser.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** A right-handed coordinate system, and so also a rigid motion. */
public record Placement(Vector origin, Vector x, Vector y, Vector z) {
  public static final Placement IDENTITY = new Placement(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

  /** An axis1 or axis2 placement in the file's own unit, or null if it has no location. */
  public static @Nullable Placement of(@Nullable Entity placement) {
    Vector origin = placement == null ? null : Vector.point(placement.ref("location"));
    if (placement == null || origin == null) {
      return null;
    }
    Vector axis = Vector.direction(placement.ref("axis"));
    Vector reference = Vector.direction(placement.ref("ref_direction"));
    return of(origin, axis == null ? Vector.Z : axis, reference == null ? Vector.X : reference);
  }

  /** The system with this unit axis as z, and its x as near to the reference as can be. */
  public static Placement of(Vector origin, Vector axis, Vector reference) {
    Vector across = reference.across(axis);
    Vector x = across.length() < 1e-9 ? axis.perpendicular() : across.unit();
    return new Placement(origin, x, axis.cross(x), axis);
  }

  /** Where a point given in this system lies in the outer one. */
  public Vector apply(Vector point) {
    return origin.plus(rotate(point));
  }

  /** Where a direction given in this system points in the outer one. */
  public Vector rotate(Vector direction) {
    return x.times(direction.x()).plus(y.times(direction.y())).plus(z.times(direction.z()));
  }

  /** The coordinates in this system of a point of the outer one. */
  public Vector local(Vector point) {
    Vector offset = point.minus(origin);
    return new Vector(offset.dot(x), offset.dot(y), offset.dot(z));
  }

  /** A system given in this one, as seen from the outer one. */
  public Placement compose(Placement inner) {
    return new Placement(apply(inner.origin), rotate(inner.x), rotate(inner.y), rotate(inner.z));
  }

  public Placement inverse() {
    return new Placement(
        local(Vector.ZERO),
        new Vector(x.x(), y.x(), z.x()),
        new Vector(x.y(), y.y(), z.y()),
        new Vector(x.z(), y.z(), z.z()));
  }

  /** The closed outline of a rectangle in this system's xy plane. */
  public List<Vector> rectangle(double left, double bottom, double right, double top) {
    Vector first = apply(new Vector(left, bottom, 0));
    return List.of(
        first,
        apply(new Vector(right, bottom, 0)),
        apply(new Vector(right, top, 0)),
        apply(new Vector(left, top, 0)),
        first);
  }

  /** The same system after a change of length unit. */
  public Placement scaled(double factor) {
    return new Placement(origin.times(factor), x, y, z);
  }
}
