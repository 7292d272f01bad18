package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.geometry.Tessellation;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws one tessellated face, edge, point or set of them. */
final class TessellationDrawer {
  private TessellationDrawer() {}

  static void draw(Entity item, Transform transform, ItemPicture piece) {
    Tessellation reader = new Tessellation(item, transform);
    reader.rows("line_strips").forEach(piece::line);
    if (item.is("tessellated_edge")) {
      piece.line(reader.points(item.numbers("line_strip")));
    }
    reader.points(item.numbers("point_list")).forEach(point -> piece.line(List.of(point)));
    if (item.is("tessellated_vertex")) {
      piece.line(List.of(reader.point(required(item.number("point_index")))));
    }
    triangles(reader, piece);
    require(piece.size() > 0);
    if (item.is("tessellated_face") && piece.role() != ItemPicture.Role.NOTE) {
      outline(piece);
    }
  }

  private static void triangles(Tessellation reader, ItemPicture piece) {
    for (List<Vector> row : reader.rows("triangles")) {
      require(row.size() >= 3);
      piece.triangle(row.get(0), row.get(1), row.get(2));
    }
    for (List<Vector> strip : reader.rows("triangle_strips")) {
      for (int i = 2; i < strip.size(); i++) {
        piece.triangle(strip.get(i - 2 + i % 2), strip.get(i - 1 - i % 2), strip.get(i));
      }
    }
    for (List<Vector> fan : reader.rows("triangle_fans")) {
      for (int i = 2; i < fan.size(); i++) {
        piece.triangle(fan.get(0), fan.get(i - 1), fan.get(i));
      }
    }
  }

  // The sides that only one triangle has are the face's edges.
  private static void outline(ItemPicture piece) {
    Set<List<Integer>> sides = new LinkedHashSet<>();
    List<Integer> corners = piece.triangles();
    for (int i = 0; i < corners.size(); i++) {
      int from = corners.get(i);
      int to = corners.get(i % 3 == 2 ? i - 2 : i + 1);
      List<Integer> side = List.of(Math.min(from, to), Math.max(from, to));
      if (!sides.remove(side)) {
        sides.add(side);
      }
    }
    List<Vector> vertices = piece.vertices();
    sides.forEach(side -> piece.line(side.stream().map(vertices::get).toList()));
  }
}
