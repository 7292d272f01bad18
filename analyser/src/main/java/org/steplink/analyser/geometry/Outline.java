package org.steplink.analyser.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** Points on the boundary of a face or along an edge, enough to tell how far it reaches. */
final class Outline {
  private static final int SPLINE_STEPS = 32;
  private static final double AT_THE_END = 0.05;

  private final ShapeReader shapes;
  private final double scale;
  private final List<Vector> points = new ArrayList<>();

  private Outline(Units units) {
    this.shapes = new ShapeReader(units);
    this.scale = units.length().factor();
  }

  /** In millimetres. Empty for geometry that has no bounds. */
  static List<Vector> of(Entity item, Units units) {
    Outline outline = new Outline(units);
    if (item.is("face")) {
      outline.face(item);
    } else if (item.is("edge")) {
      outline.edge(item);
    } else if (item.is("tessellated_item")) {
      outline.mesh(item);
    }
    return outline.points.stream().filter(point -> Double.isFinite(point.length())).toList();
  }

  private void face(Entity face) {
    Entity element = face.ref("face_element");
    for (Entity bound : (element == null ? face : element).refs("bounds")) {
      for (Entity loop : bound.refs("bound")) {
        loop.refs("edge_list").forEach(this::edge);
        points.addAll(shapes.points(loop.refs("loop_vertex")));
        points.addAll(shapes.points(loop.refs("polygon")));
      }
    }
  }

  private void edge(Entity use) {
    Entity element = use.ref("edge_element");
    Entity edge = element == null ? use : element;
    List<Vector> ends = new ArrayList<>(shapes.points(edge.refs("edge_start")));
    ends.addAll(shapes.points(edge.refs("edge_end")));
    points.addAll(ends);
    Entity curve = ShapeReader.carrier(edge);
    if (ends.size() == 2 && curve.isAny("circle", "ellipse")) {
      boolean backwards = Boolean.FALSE.equals(edge.flag("same_sense"));
      arc(curve, ends.get(backwards ? 1 : 0), ends.get(backwards ? 0 : 1));
    } else if (curve.is("b_spline_curve")) {
      points.addAll(spline(curve, ends));
    }
  }

  /** Points along a spline. None if it is malformed, or runs on past its edge's vertices. */
  private List<Vector> spline(Entity entity, List<Vector> vertices) {
    try {
      Curve curve = SplineCurve.of(entity);
      List<Vector> samples =
          Curve.evenly(curve.first(), curve.last(), SPLINE_STEPS).stream()
              .map(parameter -> curve.at(parameter).times(scale))
              .toList();
      boolean whole =
          Stream.of(samples.get(0), samples.get(SPLINE_STEPS))
              .allMatch(end -> vertices.stream().anyMatch(v -> v.distanceTo(end) < AT_THE_END));
      return whole ? samples : List.of();
    } catch (UnreadableGeometry e) {
      return List.of();
    }
  }

  /** Adds the points at which an arc reaches farthest along each axis. */
  private void arc(Entity conic, Vector from, Vector to) {
    Placement at = shapes.position(conic, "position");
    if (at == null) {
      return;
    }
    double a = shapes.length(conic, conic.is("circle") ? "radius" : "semi_axis_1");
    double b = shapes.length(conic, conic.is("circle") ? "radius" : "semi_axis_2");
    double start = Math.atan2(at.local(from).y() / b, at.local(from).x() / a);
    double end = Math.atan2(at.local(to).y() / b, at.local(to).x() / a);
    double sweep = from.distanceTo(to) < 1e-6 ? Curve.TURN : Curve.wrap(end - start, Curve.TURN);
    for (Vector axis : List.of(Vector.X, Vector.Y, Vector.Z)) {
      double extreme = Math.atan2(b * at.y().dot(axis), a * at.x().dot(axis));
      for (double angle : new double[] {extreme, extreme + Math.PI}) {
        if (Curve.wrap(angle - start, Curve.TURN) <= sweep) {
          points.add(at.apply(new Vector(a * Math.cos(angle), b * Math.sin(angle), 0)));
        }
      }
    }
  }

  private void mesh(Entity item) {
    Entity list = item.ref("coordinates");
    if (list == null || !(list.properties().get("position_coords") instanceof List<?> all)) {
      return;
    }
    // Many faces may share one list, of which each names its own points.
    double[] indices = item.numbers(item.is("tessellated_edge") ? "line_strip" : "pnindex");
    for (int i = 0; i < (indices.length > 0 ? indices.length : all.size() / 3); i++) {
      long at = 3L * (indices.length > 0 ? (int) indices[i] - 1L : i);
      if (at >= 0
          && at + 2 < all.size()
          && all.get((int) at) instanceof Number x
          && all.get((int) at + 1) instanceof Number y
          && all.get((int) at + 2) instanceof Number z) {
        points.add(new Vector(x.doubleValue(), y.doubleValue(), z.doubleValue()).times(scale));
      }
    }
  }
}
