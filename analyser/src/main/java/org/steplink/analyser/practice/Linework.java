package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Curve;
import org.steplink.analyser.geometry.CurveReader;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Tessellation;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** The lines with which an annotation is drawn in space, in millimetres. */
final class Linework {
  private static final int DEEPEST = 8;
  private static final List<String> HOLDING = List.of("contents", "item", "children", "elements");
  private static final List<String> ROWS =
      List.of("line_strips", "triangles", "triangle_strips", "triangle_fans");
  // A line is a leader, and no stroke of a letter, from this share of the whole annotation's size.
  private static final double LONG = 0.1;
  // Arrowheads and datum triangles stand out from the rest in some of these directions.
  private static final int DIRECTIONS = 16;

  private final Units units;
  private final Set<Entity> seen = new HashSet<>();
  private final List<List<Vector>> strokes = new ArrayList<>();
  private final List<Vector> points = new ArrayList<>();

  /** Reads an annotation. What cannot be read is left out. */
  Linework(Entity annotation, Units units) {
    this.units = units;
    read(annotation, Transform.IDENTITY, 0);
  }

  List<Vector> points() {
    return points;
  }

  /** Where a leader may end: at the ends of long lines, and at the outermost points. */
  Set<Vector> tips() {
    Set<Vector> tips = new LinkedHashSet<>();
    double size = Box.around(points).diagonal();
    for (List<Vector> stroke : strokes) {
      for (int i = 1; i < stroke.size(); i++) {
        if (stroke.get(i).distanceTo(stroke.get(i - 1)) > LONG * size) {
          tips.addAll(stroke.subList(i - 1, i + 1));
        }
      }
    }
    Placement plane = plane();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = (i + 0.3) * Curve.TURN / DIRECTIONS;
      tips.add(farthest(plane.rotate(new Vector(Math.cos(angle), Math.sin(angle), 0))::dot));
    }
    return tips;
  }

  /** The plane through three points that lie far apart. */
  Placement plane() {
    Vector origin = points.get(0);
    Vector along = farthest(origin::distanceTo).minus(origin).unit();
    Vector aside = farthest(point -> point.minus(origin).across(along).length()).minus(origin);
    return Placement.of(origin, along.cross(aside).unit(), along);
  }

  private Vector farthest(ToDoubleFunction<Vector> reach) {
    return Collections.max(points, Comparator.comparingDouble(reach));
  }

  private void read(Entity item, Transform outer, int depth) {
    if (depth > DEEPEST || !seen.add(item)) {
      return;
    }
    Placement own =
        item.is("repositioned_tessellated_item") ? Placement.of(item.ref("location")) : null;
    Transform at = own == null ? outer : outer.compose(Transform.of(own));
    for (List<Vector> line : lines(item, at)) {
      List<Vector> stroke =
          line.stream().map(point -> point.times(units.length().factor())).toList();
      strokes.add(stroke);
      points.addAll(stroke);
    }
    HOLDING.forEach(attribute -> item.refs(attribute).forEach(part -> read(part, at, depth + 1)));
  }

  private List<List<Vector>> lines(Entity item, Transform at) {
    try {
      if (item.is("polyline")) {
        return List.of(CurveReader.points(item.refs("points")));
      } else if (item.isAny("trimmed_curve", "composite_curve")) {
        return List.of(new CurveReader(units).of(item).whole());
      } else if (item.isAny("tessellated_curve_set", "tessellated_surface_set")) {
        Tessellation mesh = new Tessellation(item, at);
        return ROWS.stream().flatMap(attribute -> mesh.rows(attribute).stream()).toList();
      }
      return List.of();
    } catch (UnreadableGeometry e) {
      return List.of();
    }
  }
}
