package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.List;
import org.steplink.analyser.geometry.Curve;
import org.steplink.analyser.geometry.CurveReader;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Surface;
import org.steplink.analyser.geometry.SurfaceReader;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Stands in for unbounded geometry that something is tied to: planes, axes, placements. */
final class UnboundedDrawer {
  private UnboundedDrawer() {}

  static boolean isUnbounded(Entity item) {
    return item.isAny("placement", "elementary_surface", "line");
  }

  /** Draws it about as large as the size given. */
  static void draw(Entity item, double size, CurveReader curves, ItemPicture piece) {
    if (item.is("line")) {
      Vector point = required(Vector.point(item.ref("pnt")));
      axis(point, required(Vector.direction(item.ref("dir"))).times(2 * size), piece);
      return;
    }
    Placement place = required(Placement.of(item.is("placement") ? item : item.ref("position")));
    if (item.is("plane")) {
      piece.line(place.rectangle(-size, -size, size, size));
    } else if (item.is("placement")) {
      List.of(place.x(), place.y(), place.z())
          .forEach(axis -> axis(place.origin(), axis.times(size / 4), piece));
    } else {
      Surface surface = SurfaceReader.read(item, curves);
      piece.line(
          Curve.evenly(0, Curve.TURN, Curve.CHORDS).stream().map(u -> surface.at(u, 0)).toList());
      axis(place.origin(), place.z().times(size), piece);
    }
    piece.line(List.of(place.origin()));
  }

  private static void axis(Vector middle, Vector half, ItemPicture piece) {
    piece.line(List.of(middle.minus(half), middle.plus(half)));
  }
}
