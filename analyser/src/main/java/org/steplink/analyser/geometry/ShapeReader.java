package org.steplink.analyser.geometry;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/** Reads the shape under a face, edge, vertex or bare piece of geometry. */
final class ShapeReader {
  private static final int MOST_WRAPPERS = 12;
  private static final double FLAT = 1e-6;
  private static final Shape UNKNOWN = Shape.free(Form.SURFACE, List.of());
  private static final List<List<String>> WRAPPERS =
      List.of(
          List.of("oriented_face", "face_element"),
          List.of("face_surface", "face_geometry"),
          List.of("oriented_edge", "edge_element"),
          List.of("edge_curve", "edge_geometry"),
          List.of("vertex_point", "vertex_geometry"),
          List.of("trimmed_curve", "basis_curve"),
          List.of("surface_curve", "curve_3d"),
          List.of("rectangular_trimmed_surface", "basis_surface"),
          List.of("curve_bounded_surface", "basis_surface"),
          List.of("tessellated_face", "geometric_link"),
          List.of("tessellated_edge", "geometric_link"));

  private final double scale;
  private final Units units;

  ShapeReader(Units units) {
    this.units = units;
    this.scale = units.length().factor();
  }

  /** The surface, curve or point inside any topology and trimming. */
  static Entity carrier(Entity item) {
    Entity carrier = item;
    for (int i = 0; i < MOST_WRAPPERS; i++) {
      Entity inner = unwrap(carrier);
      if (inner == null) {
        break;
      }
      carrier = inner;
    }
    return carrier;
  }

  private static @Nullable Entity unwrap(Entity item) {
    for (List<String> wrapper : WRAPPERS) {
      if (item.is(wrapper.get(0))) {
        return item.ref(wrapper.get(1));
      }
    }
    return null;
  }

  Shape of(Entity item) {
    Entity carrier = carrier(item);
    Shape shape;
    if (carrier.is("swept_surface")) {
      shape = swept(carrier);
    } else if (carrier.is("elementary_surface")) {
      shape = elementary(carrier);
    } else if (carrier.is("b_spline_surface")) {
      shape = net(points(carrier.refs("control_points_list")));
    } else if (carrier.is("curve")) {
      shape = curve(carrier);
    } else {
      shape = located(carrier);
    }
    return shape == null || !Double.isFinite(shape.point().length() + shape.radius())
        ? UNKNOWN
        : shape;
  }

  List<Vector> points(List<Entity> points) {
    return points.stream()
        .map(Vector::point)
        .filter(Objects::nonNull)
        .map(point -> point.times(scale))
        .toList();
  }

  @Nullable Placement position(Entity geometry, String attribute) {
    Placement placement = Placement.of(geometry.ref(attribute));
    return placement == null ? null : placement.scaled(scale);
  }

  double length(Entity geometry, String attribute) {
    return Objects.requireNonNullElse(geometry.number(attribute), Double.NaN) * scale;
  }

  private @Nullable Shape located(Entity item) {
    if (item.is("placement")) {
      Placement placement = Placement.of(item);
      return placement == null
          ? null
          : Shape.of(Form.PLACEMENT, placement.origin().times(scale), placement.z(), 0);
    }
    Vector point = item.is("cartesian_point") ? Vector.point(item) : null;
    return point == null ? null : Shape.of(Form.POINT, point.times(scale), Vector.ZERO, 0);
  }

  private @Nullable Shape elementary(Entity surface) {
    Placement at = position(surface, "position");
    if (at == null) {
      return null;
    }
    if (surface.is("plane")) {
      return Shape.of(Form.PLANE, at.origin(), at.z(), 0);
    }
    if (surface.is("toroidal_surface")) {
      double major = Math.abs(length(surface, "major_radius"));
      double minor = length(surface, "minor_radius");
      return minor > 0 ? new Shape(Form.TORUS, at.origin(), at.z(), major, minor, List.of()) : null;
    }
    double radius = length(surface, "radius");
    if (surface.is("conical_surface")) {
      double degrees =
          Objects.requireNonNullElse(surface.number("semi_angle"), 0.0) * units.angle().factor();
      Vector apex = at.origin().minus(at.z().times(radius / Math.tan(Math.toRadians(degrees))));
      return Shape.of(Form.CONE, apex, at.z(), Math.abs(degrees));
    }
    return surface.is("spherical_surface")
        ? Shape.of(Form.SPHERE, at.origin(), Vector.ZERO, radius)
        : Shape.of(Form.CYLINDER, at.origin(), at.z(), radius);
  }

  private @Nullable Shape curve(Entity curve) {
    if (curve.is("line")) {
      Vector point = Vector.point(curve.ref("pnt"));
      Vector direction = Vector.direction(curve.ref("dir"));
      return point == null || direction == null
          ? null
          : Shape.of(Form.LINE, point.times(scale), direction, 0);
    }
    if (curve.is("circle")) {
      Placement at = position(curve, "position");
      return at == null
          ? null
          : Shape.of(Form.CIRCLE, at.origin(), at.z(), length(curve, "radius"));
    }
    List<Vector> controls =
        points(curve.refs(curve.is("polyline") ? "points" : "control_points_list"));
    Vector along = span(controls);
    boolean straight =
        along.length() > 0
            && controls.stream()
                .allMatch(point -> point.minus(controls.get(0)).across(along).length() < FLAT);
    return straight
        ? Shape.of(Form.LINE, controls.get(0), along, 0)
        : Shape.free(Form.CURVE, controls);
  }

  /** Some exporters write a plane as a spline. */
  private static Shape net(List<Vector> controls) {
    Vector along = span(controls);
    Vector normal = along.cross(span(controls.stream().map(point -> point.across(along)).toList()));
    boolean flat =
        normal.length() > 0.5
            && controls.stream()
                .allMatch(point -> Math.abs(point.minus(controls.get(0)).dot(normal)) < FLAT);
    return flat
        ? Shape.of(Form.PLANE, controls.get(0), normal, 0)
        : Shape.free(Form.SURFACE, controls);
  }

  /** The direction from the first point to the one farthest from it, or zero. */
  private static Vector span(List<Vector> points) {
    Vector longest = Vector.ZERO;
    for (Vector point : points) {
      Vector offset = point.minus(points.get(0));
      longest = offset.length() > longest.length() ? offset : longest;
    }
    return longest.length() < FLAT ? Vector.ZERO : longest.unit();
  }

  /** A swept line or circle is often a plane or cylinder under another name. */
  private @Nullable Shape swept(Entity surface) {
    Entity swept = surface.ref("swept_curve");
    Shape profile = swept == null ? null : curve(carrier(swept));
    if (profile == null) {
      return null;
    }
    Vector extrusion = Vector.direction(surface.ref("extrusion_axis"));
    Placement turn = position(surface, "axis_position");
    if (extrusion != null && profile.is(Form.CIRCLE) && profile.isParallelTo(extrusion)) {
      return Shape.of(Form.CYLINDER, profile.point(), extrusion, profile.radius());
    }
    if (extrusion != null && profile.is(Form.LINE) && !profile.isParallelTo(extrusion)) {
      return Shape.of(Form.PLANE, profile.point(), profile.axis().cross(extrusion).unit(), 0);
    }
    if (turn != null && profile.is(Form.LINE) && profile.isParallelTo(turn.z())) {
      double radius = profile.point().minus(turn.origin()).across(turn.z()).length();
      return Shape.of(Form.CYLINDER, turn.origin(), turn.z(), radius);
    }
    if (turn != null
        && profile.is(Form.LINE)
        && Math.abs(profile.axis().dot(turn.z())) < Shape.PARALLEL) {
      return Shape.of(Form.PLANE, profile.point(), turn.z(), 0);
    }
    return Shape.free(Form.SURFACE, profile.controls());
  }
}
