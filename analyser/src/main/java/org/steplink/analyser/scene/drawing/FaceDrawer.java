package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.CurveReader.holds;
import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.geometry.CurveReader;
import org.steplink.analyser.geometry.Extrusion;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Surface;
import org.steplink.analyser.geometry.SurfaceReader;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws the faces of a B-rep, and bounded surfaces. */
final class FaceDrawer {
  private FaceDrawer() {}

  static void shade(Entity face, CurveReader curves, ItemPicture piece) {
    Map<Entity, Integer> uses = new HashMap<>();
    for (Entity bound : face.refs("bounds")) {
      for (Entity oriented : required(bound.ref("bound")).refs("edge_list")) {
        uses.merge(required(oriented.ref("edge_element")), 1, Integer::sum);
      }
    }
    List<List<Vector>> outline = new ArrayList<>();
    for (Entity bound : face.refs("bounds")) {
      Entity loop = required(bound.ref("bound"));
      boolean forward = holds(bound, "orientation") == holds(face, "same_sense");
      if (loop.is("poly_loop")) {
        outline.add(polygon(loop));
      }
      for (Entity oriented : loop.refs("edge_list")) {
        Entity edge = required(oriented.ref("edge_element"));
        // A seam has the face on both its sides, and so bounds nothing.
        if (uses.getOrDefault(edge, 0) == 1) {
          outline.add(directed(curves.edge(edge), forward == holds(oriented, "orientation")));
        }
      }
    }
    Entity surface = face.ref("face_geometry");
    FaceTriangulator.cover(
        face.is("face_surface") ? SurfaceReader.read(required(surface), curves) : planeOf(outline),
        outline,
        piece);
  }

  /** A surface that has bounds of its own. */
  static void shadeSurface(Entity surface, CurveReader curves, ItemPicture piece) {
    List<List<Vector>> outline = new ArrayList<>();
    Entity basis = surface;
    if (surface.is("curve_bounded_surface")) {
      basis = required(surface.ref("basis_surface"));
      surface.refs("boundaries").forEach(curve -> outline.add(curves.of(curve).whole()));
    }
    outline.forEach(piece::line);
    FaceTriangulator.cover(SurfaceReader.read(basis, curves), outline, piece);
  }

  static List<Vector> polygon(Entity loop) {
    return closed(CurveReader.points(loop.refs("polygon")));
  }

  static List<Vector> closed(List<Vector> corners) {
    require(corners.size() > 2);
    List<Vector> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    return ring;
  }

  /** The plane in which closed polylines lie. */
  static Surface planeOf(List<List<Vector>> outline) {
    require(!outline.isEmpty());
    List<Vector> ring = outline.get(0);
    Vector origin = ring.get(0);
    Vector area = Vector.ZERO;
    for (int i = 1; i + 1 < ring.size(); i++) {
      area = area.plus(ring.get(i).minus(origin).cross(ring.get(i + 1).minus(origin)));
    }
    require(area.length() > 0);
    return Extrusion.plane(Placement.of(origin, area.unit(), Vector.X));
  }

  private static List<Vector> directed(List<Vector> points, boolean forward) {
    List<Vector> copy = new ArrayList<>(points);
    if (!forward) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
