package org.steplink.analyser.practice;

import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/** Whether two faces can be members of one pattern or feature. */
final class Kinship {
  // Of the larger area.
  private static final double SAME_AREA = 0.01;

  private final PmiModel model;
  private final boolean blends;
  private final boolean oneSize;

  /** The kinship that counts among the faces of this subject. */
  Kinship(Entity subject, PmiModel model) {
    this.model = model;
    this.oneSize = subject.is("dimensional_size");
    this.blends =
        oneSize
            ? model.nameOf(subject).endsWith("radius")
            : isProfile(subject) || Presentation.isAnnotation(subject);
  }

  static boolean isProfile(Entity subject) {
    return subject.isAny("surface_profile_tolerance", "line_profile_tolerance");
  }

  boolean alike(Piece one, Piece other) {
    return surfacesAlike(one.shape(), other.shape())
        || (one.shape().form() == other.shape().form()
            && (holesSideBySide(one, other) || sameArea(one, other)));
  }

  /** Whether they lie in one plane, or about one axis. */
  static boolean inLine(Shape one, Shape other) {
    return (one.is(Form.PLANE) && other.is(Form.PLANE))
        ? Nominal.coplanar(one, other)
        : Nominal.coaxial(one, other);
  }

  private boolean surfacesAlike(Shape one, Shape other) {
    if (one.isFree() || other.isFree()) {
      // A fillet of one radius may turn a corner as a spline.
      return (one.isFree() && other.isFree())
          || (blends && !one.is(Form.PLANE) && !other.is(Form.PLANE));
    }
    if (one.is(Form.PLANE) || other.is(Form.PLANE)) {
      return one.form() == other.form() && Nominal.aligned(one, other);
    }
    // A hole's chamfer goes with its diameter, but a radius has no use for a face of another size.
    return (Nominal.coaxial(one, other) && !(oneSize && blends))
        || ((blends || one.form() == other.form())
            && Math.abs(curvature(one) - curvature(other)) < Nominal.SIZE);
  }

  /** The radius that a fillet keeps over cylinders, tori and spheres. */
  private static double curvature(Shape shape) {
    return shape.is(Form.TORUS) ? shape.minorRadius() : shape.radius();
  }

  /** One position may hold whole holes of several sizes. */
  private boolean holesSideBySide(Piece one, Piece other) {
    return !oneSize
        && one.isHole()
        && other.isHole()
        && Nominal.aligned(one.shape(), other.shape())
        && model.otherHalves(one).isEmpty()
        && model.otherHalves(other).isEmpty();
  }

  /** As copies by a turn or a mirror have. An unknown area leaves it open. */
  private boolean sameArea(Piece one, Piece other) {
    double area = model.area(one.item()).orElse(Double.NaN);
    double otherArea = model.area(other.item()).orElse(Double.NaN);
    return Double.isNaN(area + otherArea)
        || Math.abs(area - otherArea) < SAME_AREA * Math.max(area, otherArea);
  }
}
