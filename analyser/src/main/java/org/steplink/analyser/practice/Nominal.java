package org.steplink.analyser.practice;

import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;

/** Compares nominal geometry, as loosely as an exporter's rounding needs. */
final class Nominal {
  /** Directions agree within this many degrees. */
  static final double ANGLE = 0.1;

  /** Places agree within this many millimetres. */
  static final double PLACE = 0.01;

  /** Sizes agree within this many millimetres. */
  static final double SIZE = 0.001;

  private Nominal() {}

  /** The angle between two lines, from 0 to 90. */
  static double degrees(Vector one, Vector other) {
    return Math.toDegrees(Math.atan2(one.cross(other).length(), Math.abs(one.dot(other))));
  }

  /** The angle between two planes or axes, 0 where they are parallel. */
  static double degrees(Shape one, Shape other) {
    double angle = degrees(one.axis(), other.axis());
    return one.is(Form.PLANE) == other.is(Form.PLANE) ? angle : 90 - angle;
  }

  /** Whether their normals or axes are parallel. */
  static boolean aligned(Shape one, Shape other) {
    return degrees(one.axis(), other.axis()) < ANGLE;
  }

  static boolean coplanar(Shape one, Shape other) {
    return aligned(one, other)
        && Math.abs(other.point().minus(one.point()).dot(one.axis())) < PLACE;
  }

  static boolean coaxial(Shape one, Shape other) {
    return one.hasAxis() && other.hasAxis() && aligned(one, other) && offAxis(one, other) < PLACE;
  }

  /** How far the second's point is from the first's axis. */
  static double offAxis(Shape one, Shape other) {
    return other.point().minus(one.point()).across(one.axis()).length();
  }

  /** Whether they are of one kind and size, wherever they lie. */
  static boolean congruent(Shape one, Shape other) {
    return one.form() == other.form()
        && Math.abs(one.radius() - other.radius()) < SIZE
        && Math.abs(one.minorRadius() - other.minorRadius()) < SIZE;
  }
}
