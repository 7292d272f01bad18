package org.steplink.analyser.geometry;

import org.jspecify.annotations.Nullable;

/** A curve swept along a direction. A plane is a swept line. */
public record Extrusion(Curve profile, Vector direction, Range u) implements Surface {
  public static Extrusion plane(Placement position) {
    return new Extrusion(new Line(position.origin(), position.x()), position.y(), Range.STRAIGHT);
  }

  @Override
  public Vector at(double u, double v) {
    return profile.at(u).plus(direction.times(v));
  }

  @Override
  public Uv locate(Vector point, @Nullable Uv hint) {
    // One round is exact where the profile lies square to the direction. Others converge.
    double along = hint == null ? 0 : hint.u();
    for (int i = 0; i < 12; i++) {
      double height = point.minus(profile.at(along)).dot(direction);
      double before = along;
      along = profile.locate(point.minus(direction.times(height)));
      if (Math.abs(along - before) < u.step() * 1e-4) {
        break;
      }
    }
    return new Uv(along, point.minus(profile.at(along)).dot(direction));
  }

  @Override
  public Range v() {
    return Range.STRAIGHT;
  }
}
