package org.steplink.analyser.scene.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.steplink.analyser.geometry.CurveReader;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws an annotation's filled or hatched area. */
final class FillDrawer {
  private static final int MOST_HATCH_LINES = 400;

  private FillDrawer() {}

  static void draw(Entity area, ItemStyles styles, CurveReader curves, ItemPicture piece) {
    List<List<Vector>> rings =
        area.refs("boundaries").stream().map(c -> FaceDrawer.closed(curves.of(c).whole())).toList();
    rings.forEach(piece::line);
    for (Entity fill : styles.fills()) {
      Entity repeat = fill.ref("start_of_next_hatch_line");
      if (repeat != null) {
        double angle = Objects.requireNonNullElse(fill.number("hatch_line_angle"), 0.0);
        hatch(
            rings,
            curves.radians(angle),
            UnreadableGeometry.required(repeat.ref("repeat_factor")),
            piece);
      } else if (fill.is("fill_area_style_colour") && piece.triangles().isEmpty()) {
        FaceTriangulator.cover(FaceDrawer.planeOf(rings), rings, piece);
      }
    }
  }

  private static void hatch(
      List<List<Vector>> rings, double angle, Entity repeat, ItemPicture piece) {
    Vector along = new Vector(Math.cos(angle), Math.sin(angle), 0);
    Vector across = Vector.Z.cross(along);
    double[] levels =
        rings.stream().flatMap(List::stream).mapToDouble(across::dot).sorted().toArray();
    UnreadableGeometry.require(levels.length > 0);
    double breadth = levels[levels.length - 1] - levels[0];
    double gap =
        Math.max(UnreadableGeometry.positive(repeat, "magnitude"), breadth / MOST_HATCH_LINES);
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
