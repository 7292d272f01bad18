package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.positive;
import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** Reads curves and edges. */
public final class CurveReader {
  private static final int DEEPEST = 24;
  private static final int MOST_POINTS = 200_000;

  private final double radiansPerUnit;
  private final Map<Entity, Optional<Curve>> curves = new HashMap<>();
  private final Map<Entity, List<Vector>> edges = new HashMap<>();
  private int depth;

  public CurveReader(Units units) {
    radiansPerUnit = Math.toRadians(units.angle().factor());
  }

  public double radians(double angle) {
    return angle * radiansPerUnit;
  }

  /** The points of an edge, from its start vertex to its end vertex. */
  public List<Vector> edge(Entity edge) {
    return edges.computeIfAbsent(edge, this::follow);
  }

  private List<Vector> follow(Entity edge) {
    Vector start = required(Vector.point(edge.ref("edge_start")));
    Vector end = required(Vector.point(edge.ref("edge_end")));
    Curve curve = of(edge.ref("edge_geometry"));
    List<Vector> points =
        new ArrayList<>(
            curve.between(curve.locate(start), curve.locate(end), holds(edge, "same_sense")));
    if (points.size() < 2) {
      return List.of(start, end);
    }
    // Neighbouring edges have to meet exactly, or the face between them leaks.
    points.set(0, start);
    points.set(points.size() - 1, end);
    return points;
  }

  public Curve of(@Nullable Entity entity) {
    Entity curve = required(entity);
    if (!curves.containsKey(curve)) {
      require(depth < DEEPEST);
      // It stays empty if reading fails, and is found empty if the curve contains itself.
      curves.put(curve, Optional.empty());
      depth++;
      try {
        curves.put(curve, Optional.of(read(curve)));
      } finally {
        depth--;
      }
    }
    return curves.getOrDefault(curve, Optional.empty()).orElseThrow(UnreadableGeometry::new);
  }

  private Curve read(Entity curve) {
    if (curve.is("line")) {
      Entity step = required(curve.ref("dir"));
      Vector direction = required(Vector.direction(step));
      return new Line(
          required(Vector.point(curve.ref("pnt"))), direction.times(positive(step, "magnitude")));
    } else if (curve.is("conic")) {
      return conic(curve, required(Placement.of(curve.ref("position"))));
    } else if (curve.is("polyline")) {
      return SplineCurve.polyline(points(curve.refs("points")));
    } else if (curve.is("b_spline_curve")) {
      return SplineCurve.of(curve);
    } else if (curve.is("trimmed_curve")) {
      return SplineCurve.polyline(trimmed(curve));
    } else if (curve.is("surface_curve")) {
      return of(curve.ref("curve_3d"));
    }
    require(curve.is("composite_curve"));
    return SplineCurve.polyline(joined(curve));
  }

  private static Conic conic(Entity curve, Placement position) {
    if (curve.is("circle")) {
      return Conic.circle(position, positive(curve, "radius"));
    } else if (curve.is("ellipse")) {
      double a = positive(curve, "semi_axis_1");
      return new Conic(Conic.Kind.ELLIPSE, position, a, positive(curve, "semi_axis_2"));
    } else if (curve.is("hyperbola")) {
      double a = positive(curve, "semi_axis");
      return new Conic(Conic.Kind.HYPERBOLA, position, a, positive(curve, "semi_imag_axis"));
    }
    return new Conic(Conic.Kind.PARABOLA, position, required(curve.number("focal_dist")), 0);
  }

  private List<Vector> trimmed(Entity curve) {
    Curve basis = of(curve.ref("basis_curve"));
    return basis.between(
        trim(curve, "trim_1", basis),
        trim(curve, "trim_2", basis),
        holds(curve, "sense_agreement"));
  }

  // A point is preferred even where the parameter is master: it has no angle unit to get wrong.
  private double trim(Entity curve, String attribute, Curve basis) {
    Vector point = Vector.point(curve.ref(attribute));
    if (point != null) {
      return basis.locate(point);
    }
    double[] parameters = curve.numbers(attribute);
    require(parameters.length > 0);
    return basis instanceof Conic && basis.closed() ? radians(parameters[0]) : parameters[0];
  }

  private List<Vector> joined(Entity curve) {
    List<Vector> points = new ArrayList<>();
    for (Entity segment : curve.refs("segments")) {
      List<Vector> part = new ArrayList<>(of(segment.ref("parent_curve")).whole());
      if (!holds(segment, "same_sense")) {
        Collections.reverse(part);
      }
      points.addAll(part);
      require(points.size() < MOST_POINTS);
    }
    return points;
  }

  public static List<Vector> points(List<Entity> points) {
    return points.stream().map(point -> required(Vector.point(point))).toList();
  }

  /** A sense or orientation, which counts as true unless it is false. */
  public static boolean holds(Entity entity, String flag) {
    return !Objects.equals(entity.flag(flag), false);
  }
}
