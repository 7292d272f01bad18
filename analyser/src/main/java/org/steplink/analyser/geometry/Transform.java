package org.steplink.analyser.geometry;

/** An affine map: the images of the origin and of the three unit vectors. */
public record Transform(Vector origin, Vector x, Vector y, Vector z) {
  public static final Transform IDENTITY = of(Placement.IDENTITY);

  public static Transform of(Placement placement) {
    return new Transform(placement.origin(), placement.x(), placement.y(), placement.z());
  }

  /** The same map, applied to points that were first stretched along their axes. */
  public Transform stretched(double alongX, double alongY, double alongZ) {
    return new Transform(origin, x.times(alongX), y.times(alongY), z.times(alongZ));
  }

  public Vector apply(Vector point) {
    return origin.plus(turn(point));
  }

  Vector turn(Vector direction) {
    return x.times(direction.x()).plus(y.times(direction.y())).plus(z.times(direction.z()));
  }

  /** First the inner map, then this one. */
  public Transform compose(Transform inner) {
    return new Transform(apply(inner.origin), turn(inner.x), turn(inner.y), turn(inner.z));
  }

  public boolean isFinite() {
    return Double.isFinite(origin.length() + x.length() + y.length() + z.length());
  }
}
