package org.steplink.analyser.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** Draws an annotation's filled or hatched area. */
final class Fills {
  private static final int MOST_HATCH_LINES = 400;

  private Fills() {}

  static void draw(Entity area, Styles styles, Curves curves, Piece piece) {
    List<List<Vector>> rings =
        area.refs("boundaries").stream().map(c -> Faces.closed(curves.of(c).whole())).toList();
    rings.forEach(piece::line);
    for (Entity fill : styles.fills()) {
      Entity repeat = fill.ref("start_of_next_hatch_line");
      if (repeat != null) {
        double angle = Objects.requireNonNullElse(fill.number("hatch_line_angle"), 0.0);
        hatch(
            rings, curves.radians(angle), Undrawable.required(repeat.ref("repeat_factor")), piece);
      } else if (fill.is("fill_area_style_colour") && piece.triangles().isEmpty()) {
        Facets.cover(Faces.planeOf(rings), rings, piece);
      }
    }
  }

  private static void hatch(List<List<Vector>> rings, double angle, Entity repeat, Piece piece) {
    Vector along = new Vector(Math.cos(angle), Math.sin(angle), 0);
    Vector across = Vector.Z.cross(along);
    double[] levels =
        rings.stream().flatMap(List::stream).mapToDouble(across::dot).sorted().toArray();
    Undrawable.require(levels.length > 0);
    double breadth = levels[levels.length - 1] - levels[0];
    double gap = Math.max(Undrawable.positive(repeat, "magnitude"), breadth / MOST_HATCH_LINES);
    for (int line = 1; line * gap < breadth; line++) {
      double level = levels[0] + line * gap;
      List<Vector> crossings = new ArrayList<>();
      for (List<Vector> ring : rings) {
        for (int i = 1; i < ring.size(); i++) {
          double before = across.dot(ring.get(i - 1)) - level;
          double after = across.dot(ring.get(i)) - level;
          if ((before < 0) != (after < 0)) {
            Vector step = ring.get(i).minus(ring.get(i - 1));
            crossings.add(ring.get(i - 1).plus(step.times(before / (before - after))));
          }
        }
      }
      crossings.sort(Comparator.comparingDouble(along::dot));
      for (int i = 1; i < crossings.size(); i += 2) {
        piece.line(List.of(crossings.get(i - 1), crossings.get(i)));
      }
    }
  }
}
