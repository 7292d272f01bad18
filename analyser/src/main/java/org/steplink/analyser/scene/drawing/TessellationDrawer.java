package org.steplink.analyser.scene.drawing;

import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Draws one tessellated face, edge, point or set of them. */
final class TessellationDrawer {
  private final Entity item;
  private final Transform transform;
  private final List<?> coordinates;
  private final double[] places;

  private TessellationDrawer(Entity item, Transform transform) {
    this.item = item;
    this.transform = transform;
    // Read in place: every face of a solid may share one long list.
    Object positions = required(item.ref("coordinates")).properties().get("position_coords");
    this.coordinates = positions instanceof List<?> list ? list : List.of();
    this.places = item.numbers("pnindex");
  }

  static void draw(Entity item, Transform transform, ItemPicture piece) {
    TessellationDrawer reader = new TessellationDrawer(item, transform);
    reader.rows("line_strips").forEach(piece::line);
    if (item.is("tessellated_edge")) {
      piece.line(reader.points(item.numbers("line_strip")));
    }
    reader.points(item.numbers("point_list")).forEach(point -> piece.line(List.of(point)));
    if (item.is("tessellated_vertex")) {
      piece.line(List.of(reader.point(required(item.number("point_index")))));
    }
    reader.triangles(piece);
    require(piece.size() > 0);
    if (item.is("tessellated_face") && piece.role() != ItemPicture.Role.NOTE) {
      outline(piece);
    }
  }

  private void triangles(ItemPicture piece) {
    for (List<Vector> row : rows("triangles")) {
      require(row.size() >= 3);
      piece.triangle(row.get(0), row.get(1), row.get(2));
    }
    for (List<Vector> strip : rows("triangle_strips")) {
      for (int i = 2; i < strip.size(); i++) {
        piece.triangle(strip.get(i - 2 + i % 2), strip.get(i - 1 - i % 2), strip.get(i));
      }
    }
    for (List<Vector> fan : rows("triangle_fans")) {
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

  private List<List<Vector>> rows(String attribute) {
    List<Vector> all = points(item.numbers(attribute));
    List<List<Vector>> rows = new ArrayList<>();
    int start = 0;
    for (double size : item.numbers(attribute + "Sizes")) {
      require(size >= 0 && start + size <= all.size());
      rows.add(all.subList(start, start + (int) size));
      start += (int) size;
    }
    return rows;
  }

  private List<Vector> points(double[] indices) {
    return Arrays.stream(indices).mapToObj(this::point).toList();
  }

  private Vector point(double index) {
    require(index >= 1 && (places.length == 0 || index <= places.length));
    double place = places.length == 0 ? index : places[(int) index - 1];
    require(place >= 1 && place * 3 <= coordinates.size());
    int x = ((int) place - 1) * 3;
    return transform.apply(new Vector(coordinate(x), coordinate(x + 1), coordinate(x + 2)));
  }

  private double coordinate(int place) {
    if (coordinates.get(place) instanceof Number number) {
      return number.doubleValue();
    }
    throw new UnreadableGeometry();
  }
}
