package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.positive;
import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.geometry.Surface.Range;
import org.steplink.queries.graph.Entity;

/** Reads surfaces. */
public final class SurfaceReader {
  private static final double COARSE_STEP = Curve.TURN / 24;

  private SurfaceReader() {}

  public static Surface read(Entity surface, CurveReader curves) {
    if (surface.is("elementary_surface")) {
      return elementary(surface, required(Placement.of(surface.ref("position"))), curves);
    } else if (surface.is("b_spline_surface")) {
      return new SplineSurface(surface);
    }
    Curve profile = curves.of(surface.ref("swept_curve"));
    if (surface.is("surface_of_linear_extrusion")) {
      Vector direction = required(Vector.direction(surface.ref("extrusion_axis")));
      return new Extrusion(profile, direction, rangeOf(profile));
    }
    return revolved(profile, required(Placement.of(surface.ref("axis_position"))));
  }

  private static Surface elementary(Entity surface, Placement position, CurveReader curves) {
    if (surface.is("plane")) {
      return Extrusion.plane(position);
    } else if (surface.is("cylindrical_surface")) {
      Line side = new Line(Vector.X.times(positive(surface, "radius")), Vector.Y);
      return new Revolution(position, side, Range.STRAIGHT);
    } else if (surface.is("conical_surface")) {
      double radius = required(surface.number("radius"));
      double slope = Math.tan(curves.radians(required(surface.number("semi_angle"))));
      Line side = new Line(Vector.X.times(radius), new Vector(slope, 1, 0));
      double apex = slope > 0 ? -radius / slope : -Range.ANY;
      return new Revolution(position, side, new Range(apex, Range.ANY, false, Range.ANY));
    } else if (surface.is("spherical_surface")) {
      Conic meridian = Conic.circle(Placement.IDENTITY, positive(surface, "radius"));
      return new Revolution(
          position, meridian, new Range(-Math.PI / 2, Math.PI / 2, false, COARSE_STEP));
    }
    // The inner part of a torus that crosses its axis is swept by the circle on the far side.
    double side = CurveReader.holds(surface, "select_outer") ? 1 : -1;
    Vector centre = Vector.X.times(side * required(surface.number("major_radius")));
    Conic tube =
        Conic.circle(Placement.of(centre, Vector.Z, Vector.X), positive(surface, "minor_radius"));
    if (Math.abs(centre.x()) >= tube.a()) {
      return new Revolution(position, tube, new Range(0, Curve.TURN, true, COARSE_STEP));
    }
    double pole = Math.acos(-centre.x() / tube.a());
    return new Revolution(position, tube, new Range(-pole, pole, false, COARSE_STEP));
  }

  private static Surface revolved(Curve profile, Placement axis) {
    boolean straight = profile instanceof Line;
    List<Vector> points = straight ? profile.between(0, 1, true) : profile.whole();
    List<Vector> section = new ArrayList<>();
    for (Vector point : points) {
      Vector local = axis.local(point);
      section.add(new Vector(Math.hypot(local.x(), local.y()), local.z(), 0));
    }
    Curve flat =
        straight
            ? new Line(section.get(0), section.get(1).minus(section.get(0)))
            : SplineCurve.polyline(section);
    return new Revolution(axis, flat, rangeOf(flat));
  }

  private static Range rangeOf(Curve curve) {
    if (curve instanceof Line) {
      return Range.STRAIGHT;
    }
    double length = curve.last() - curve.first();
    require(Double.isFinite(length));
    int chords = Math.min(Curve.CHORDS, curve.steps(curve.first(), curve.last()).size() - 1);
    return new Range(curve.first(), curve.last(), curve.closed(), length / chords);
  }
}
