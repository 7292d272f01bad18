package org.steplink.analyser.samples;

import java.util.List;

/** A point or a direction in space. */
record Vec(double x, double y, double z) {
  static final Vec ORIGIN = new Vec(0, 0, 0);
  static final Vec X = new Vec(1, 0, 0);
  static final Vec Y = new Vec(0, 1, 0);
  static final Vec Z = new Vec(0, 0, 1);

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  Vec minus(Vec other) {
    return plus(other.times(-1));
  }

  Vec times(double factor) {
    return new Vec(x * factor, y * factor, z * factor);
  }

  Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  Vec unit() {
    return times(1 / length());
  }

  List<Double> coordinates() {
    return List.of(x, y, z);
  }
}
