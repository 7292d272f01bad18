package org.steplink.analyser.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A curve turned about the z axis of a placement: also cylinders, cones, spheres and tori.
 *
 * @param profile the curve at u = 0, as radius (x) and height (y)
 */
public record Revolution(Placement position, Curve profile, Range v) implements Surface {
  @Override
  public Vector at(double u, double v) {
    Vector point = profile.at(v);
    return position.apply(new Vector(point.x() * Math.cos(u), point.x() * Math.sin(u), point.y()));
  }

  @Override
  public Uv locate(Vector point, @Nullable Uv hint) {
    Vector local = position.local(point);
    double radius = Math.hypot(local.x(), local.y());
    double along = profile.locate(new Vector(radius, local.z(), 0));
    boolean pole = radius <= 1e-5 * (Math.abs(local.z()) + Math.abs(profile.at(0).x())) + 1e-9;
    return new Uv(pole ? Double.NaN : Math.atan2(local.y(), local.x()), along);
  }

  @Override
  public Range u() {
    return Range.ROUND;
  }
}
