package org.steplink.analyser.scene;

import static org.steplink.analyser.scene.Undrawable.required;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** Stands in for unbounded geometry that something is tied to: planes, axes, placements. */
final class Aids {
  private Aids() {}

  static boolean isUnbounded(Entity item) {
    return item.isAny("placement", "elementary_surface", "line");
  }

  /** Draws it about as large as the size given. */
  static void draw(Entity item, double size, Curves curves, Piece piece) {
    if (item.is("line")) {
      Vector point = required(Vector.point(item.ref("pnt")));
      axis(point, required(Vector.direction(item.ref("dir"))).times(2 * size), piece);
      return;
    }
    Placement place = required(Placement.of(item.is("placement") ? item : item.ref("position")));
    if (item.is("plane")) {
      piece.line(rectangle(place, -size, -size, size, size));
    } else if (item.is("placement")) {
      List.of(place.x(), place.y(), place.z())
          .forEach(axis -> axis(place.origin(), axis.times(size / 4), piece));
    } else {
      Surface surface = Surfaces.read(item, curves);
      piece.line(
          Curve.evenly(0, Curve.TURN, Curve.CHORDS).stream().map(u -> surface.at(u, 0)).toList());
      axis(place.origin(), place.z().times(size), piece);
    }
    piece.line(List.of(place.origin()));
  }

  /** The closed outline of a planar_box. */
  static List<Vector> box(Entity box) {
    Placement place = required(Placement.of(box.ref("placement")));
    return rectangle(
        place, 0, 0, required(box.number("size_in_x")), required(box.number("size_in_y")));
  }

  private static List<Vector> rectangle(
      Placement place, double left, double bottom, double right, double top) {
    return Faces.closed(
        Stream.of(
                new Vector(left, bottom, 0),
                new Vector(right, bottom, 0),
                new Vector(right, top, 0),
                new Vector(left, top, 0))
            .map(place::apply)
            .toList());
  }

  private static void axis(Vector middle, Vector half, Piece piece) {
    piece.line(List.of(middle.minus(half), middle.plus(half)));
  }
}
