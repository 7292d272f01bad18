package org.steplink.analyser.geometry;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/** Finds the circle, cylinder, cone, sphere or torus that a spline or a swept surface is. */
final class RoundFormFitter {
  /** Millimetres by which a form may miss the geometry. */
  private static final double CLOSE = 1e-3;

  private static final int STEPS = 22;

  private final Units units;
  private final double scale;

  RoundFormFitter(Units units) {
    this.units = units;
    this.scale = units.length().factor();
  }

  /** Null if it is none of these, or is malformed. */
  @Nullable Shape fit(Entity carrier) {
    try {
      if (carrier.is("b_spline_curve")) {
        return circle(samples(SplineCurve.of(carrier)));
      } else if (carrier.is("b_spline_surface")) {
        return spline(new SplineSurface(carrier));
      }
      return carrier.is("swept_surface") ? swept(carrier) : null;
    } catch (UnreadableGeometry e) {
      return null;
    }
  }

  private @Nullable Shape swept(Entity surface) {
    Entity swept = ShapeReader.carrier(UnreadableGeometry.required(surface.ref("swept_curve")));
    List<Vector> profile = samples(new CurveReader(units).of(swept));
    Vector direction = Vector.direction(surface.ref("extrusion_axis"));
    if (direction != null) {
      return cylinder(profile, direction);
    }
    Placement axis = UnreadableGeometry.required(Placement.of(surface.ref("axis_position")));
    return revolved(profile, axis.scaled(scale));
  }

  private @Nullable Shape spline(Surface surface) {
    List<Double> us = Curve.evenly(surface.u().low(), surface.u().high(), STEPS);
    List<Double> vs = Curve.evenly(surface.v().low(), surface.v().high(), STEPS);
    List<List<Vector>> rows = us.stream().map(u -> scaled(vs, v -> surface.at(u, v))).toList();
    List<List<Vector>> columns =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
            .toList();
    Shape shape = grid(rows, columns);
    return shape == null ? grid(columns, rows) : shape;
  }

  /** A cylinder along the profiles, or what they sweep if the rings are circles on one axis. */
  private static @Nullable Shape grid(List<List<Vector>> rings, List<List<Vector>> profiles) {
    List<Vector> middle = profiles.get(STEPS / 2);
    List<Vector> ring = rings.get(STEPS / 2);
    Vector along = middle.get(STEPS).minus(middle.get(0)).unit();
    Shape shape = along.length() == 0 ? null : cylinder(ring, along);
    Shape circle = circle(ring);
    if (shape != null
        && rings.stream().allMatch(each -> keepsRadius(each, shape, shape.radius()))) {
      return shape;
    }
    if (circle == null || !rings.stream().allMatch(each -> turnsAbout(each, circle))) {
      return null;
    }
    return revolved(middle, Placement.of(circle.point(), circle.axis(), Vector.X));
  }

  private static boolean keepsRadius(List<Vector> points, Shape axis, double radius) {
    return points.stream().allMatch(point -> Math.abs(axis.offAxis(point) - radius) <= CLOSE);
  }

  private static boolean turnsAbout(List<Vector> ring, Shape axis) {
    Vector first = ring.get(0);
    return keepsRadius(ring, axis, axis.offAxis(first))
        && ring.stream().allMatch(point -> Math.abs(point.minus(first).dot(axis.axis())) <= CLOSE);
  }

  private static @Nullable Shape cylinder(List<Vector> profile, Vector direction) {
    Shape section = circle(profile.stream().map(point -> point.across(direction)).toList());
    return section == null
        ? null
        : Shape.of(Form.CYLINDER, section.point(), direction, section.radius());
  }

  /** What a profile sweeps about the z axis of a placement. */
  private static @Nullable Shape revolved(List<Vector> profile, Placement axis) {
    // Each point becomes its radius (x) and its height (z).
    List<Vector> section =
        profile.stream()
            .map(axis::local)
            .map(point -> new Vector(Math.hypot(point.x(), point.y()), 0, point.z()))
            .toList();
    Vector start = section.get(0);
    Vector flank = section.get(STEPS).minus(start).unit();
    if (section.stream().allMatch(point -> point.minus(start).across(flank).length() <= CLOSE)) {
      return cone(start, flank, axis);
    }
    Shape arc = circle(section);
    if (arc == null) {
      return null;
    }
    Vector centre = axis.apply(new Vector(0, 0, arc.point().z()));
    double major = Math.abs(arc.point().x());
    return major <= CLOSE
        ? Shape.of(Form.SPHERE, centre, Vector.ZERO, arc.radius())
        : new Shape(Form.TORUS, centre, axis.z(), major, arc.radius(), List.of());
  }

  private static @Nullable Shape cone(Vector start, Vector flank, Placement axis) {
    if (Math.abs(flank.z()) < Shape.PARALLEL) {
      return null;
    } else if (Math.abs(flank.x()) < Shape.PARALLEL) {
      return Shape.of(Form.CYLINDER, axis.origin(), axis.z(), start.x());
    }
    double slope = flank.x() / flank.z();
    Vector apex = axis.apply(new Vector(0, 0, start.z() - start.x() / slope));
    return Shape.of(Form.CONE, apex, axis.z(), Math.toDegrees(Math.atan(Math.abs(slope))));
  }

  private static @Nullable Shape circle(List<Vector> points) {
    Vector first = points.get(0);
    boolean closed = first.distanceTo(points.get(STEPS)) < first.distanceTo(points.get(STEPS / 4));
    Vector second = points.get(closed ? STEPS / 3 : STEPS / 2);
    Vector third = points.get(closed ? 2 * STEPS / 3 : STEPS);
    Vector centre = Vector.circumcentre(first, second, third);
    Vector normal = second.minus(first).cross(third.minus(first)).unit();
    double radius = centre.distanceTo(first);
    // Any short arc is near to a circle. The flatter it is, the nearer it has to be.
    double bulge = second.minus(first).across(third.minus(first).unit()).length();
    double allowed = CLOSE * Math.min(1, bulge / radius);
    boolean round =
        points.stream()
            .map(point -> point.minus(centre))
            .allMatch(
                spoke ->
                    Math.abs(spoke.length() - radius) <= allowed
                        && Math.abs(spoke.dot(normal)) <= CLOSE);
    return round && bulge > CLOSE ? Shape.of(Form.CIRCLE, centre, normal, radius) : null;
  }

  private List<Vector> samples(Curve curve) {
    boolean bounded = Double.isFinite(curve.last());
    return scaled(
        Curve.evenly(bounded ? curve.first() : 0, bounded ? curve.last() : 1, STEPS), curve::at);
  }

  private List<Vector> scaled(List<Double> parameters, DoubleFunction<Vector> curve) {
    return parameters.stream().map(parameter -> curve.apply(parameter).times(scale)).toList();
  }
}
