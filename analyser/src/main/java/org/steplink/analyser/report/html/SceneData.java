package org.steplink.analyser.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.analyser.wording.Words;

/** Packs a scene for scene.js: JSON, gzipped, in Base64. */
final class SceneData {
  /** A piece's coordinates are whole steps, of which its extent has 2 to this power or more. */
  private static final int BITS = 15;

  /** A double holds whole numbers of this many bits with room to spare. */
  private static final int MOST_BITS = 48;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator json;
  private final Map<Block, Integer> blocks = new LinkedHashMap<>();

  private SceneData(JsonGenerator json) {
    this.json = json;
  }

  static String pack(Scene scene) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(new GZIPOutputStream(bytes))) {
      new SceneData(json).scene(scene);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private void scene(Scene scene) throws IOException {
    json.writeStartObject();
    Json.objects(json, "figures", scene.figures(), (out, figure) -> figure(figure));
    Json.objects(
        json,
        "blocks",
        blocks.keySet(),
        (out, block) -> {
          json.writeBooleanField("flat", block.flat());
          Json.objects(json, "pieces", block.pieces(), (same, piece) -> piece(piece));
        });
    Json.objects(
        json,
        "planes",
        scene.planes().entrySet(),
        (out, plane) -> {
          json.writeNumberField("callout", plane.getKey());
          vectors("toward", plane.getValue().z());
          vectors("up", plane.getValue().y());
        });
    json.writeEndObject();
  }

  private void figure(Figure figure) throws IOException {
    json.writeStringField("name", figure.name());
    json.writeBooleanField("flat", figure.flat());
    Json.objects(json, "uses", figure.uses(), (out, use) -> use(use));
    Json.objects(
        json,
        "views",
        figure.views(),
        (out, view) -> {
          json.writeStringField("name", view.name());
          json.writeBooleanField("oblique", view.isOblique());
          vectors("toward", view.toward());
          vectors("up", view.up());
          Json.numbers(json, "shows", view.shows());
        });
  }

  private void use(Figure.Use use) throws IOException {
    blocks.putIfAbsent(use.block(), blocks.size());
    json.writeNumberField("block", blocks.getOrDefault(use.block(), 0));
    Transform map = use.transform();
    vectors("matrix", map.x(), map.y(), map.z(), map.origin());
    Json.numbers(json, "keys", use.keys());
    Figure.Window window = use.window();
    if (window != null) {
      json.writeFieldName("window");
      json.writeArray(
          new double[] {window.left(), window.bottom(), window.right(), window.top()}, 0, 4);
    }
  }

  private void piece(ItemPicture piece) throws IOException {
    json.writeStringField("role", piece.role().name().toLowerCase(Locale.ROOT));
    json.writeBooleanField("dashed", piece.dashed());
    Json.numbers(json, "keys", piece.keys());
    Json.numbers(json, "lines", piece.lines().stream().map(line -> (long) line.size()).toList());
    List<Vector> points = new ArrayList<>(piece.vertices());
    piece.lines().forEach(points::addAll);
    for (ItemPicture.Label label : piece.labels()) {
      Vector origin = label.origin();
      points.addAll(List.of(origin, origin.plus(label.along()), origin.plus(label.up())));
    }
    points(points);
    json.writeArrayFieldStart("triangles");
    int before = 0;
    for (int corner : piece.triangles()) {
      json.writeNumber(corner - before);
      before = corner;
    }
    json.writeEndArray();
    Json.objects(
        json,
        "labels",
        piece.labels(),
        (out, label) -> {
          json.writeStringField("text", Words.safe(label.text()));
          json.writeNumberField("width", (float) label.width());
          json.writeNumberField("anchor", label.anchor());
        });
  }

  // Each piece has its own step, so that one far away costs the others no precision.
  private void points(List<Vector> points) throws IOException {
    Vector first = points.get(0);
    double extent = points.stream().mapToDouble(first::distanceTo).max().orElse(0);
    int exponent =
        Math.max(Math.getExponent(extent) - BITS, Math.getExponent(first.length()) - MOST_BITS);
    exponent = Math.max(exponent, -2 * MOST_BITS);
    json.writeNumberField("exponent", exponent);
    json.writeArrayFieldStart("points");
    long[] before = new long[3];
    for (Vector point : points) {
      double[] coordinates = {point.x(), point.y(), point.z()};
      for (int axis = 0; axis < 3; axis++) {
        long steps = Math.round(Math.scalb(coordinates[axis], -exponent));
        json.writeNumber(steps - before[axis]);
        before[axis] = steps;
      }
    }
    json.writeEndArray();
  }

  private void vectors(String field, Vector... vectors) throws IOException {
    json.writeArrayFieldStart(field);
    for (Vector vector : vectors) {
      json.writeNumber(vector.x());
      json.writeNumber(vector.y());
      json.writeNumber(vector.z());
    }
    json.writeEndArray();
  }
}
