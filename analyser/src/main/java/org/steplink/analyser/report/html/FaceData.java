package org.steplink.analyser.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.impact.FaceDependants;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.StartWording;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Packs for parts.js what a click on each face tells: its part, its words and its dependants. */
final class FaceData {
  /** Beyond so many, a face goes by its number alone. */
  private static final int MOST_DESCRIBED = 5_000;

  private FaceData() {}

  /** The faces that belong to a shape. */
  static List<Entity> faces(ModelGraph model) {
    return Stream.concat(
            model.all("connected_face_set").stream()
                .flatMap(shell -> shell.refs("cfs_faces").stream()),
            model.all("tessellated_face").stream())
        .distinct()
        .toList();
  }

  static void write(Html html, ModelGraph model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(new GZIPOutputStream(bytes))) {
      write(json, model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    html.open("script", "type", "application/gzip", "class", "faces");
    html.trusted(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    html.close("script");
  }

  private static void write(JsonGenerator json, ModelGraph model) throws IOException {
    Parts parts = Parts.of(model);
    FaceDependants dependants = new FaceDependants(model);
    List<Entity> faces = faces(model);
    Set<Entity> subjects = new LinkedHashSet<>();
    json.writeStartObject();
    json.writeObjectFieldStart("faces");
    for (Entity face : faces) {
      Map<Entity, ImpactReport.Relation> own = dependants.of(face);
      subjects.addAll(own.keySet());
      json.writeObjectFieldStart(String.valueOf(face.id()));
      json.writeStringField(
          "words", faces.size() <= MOST_DESCRIBED || !own.isEmpty() ? StartWording.of(face) : "");
      json.writeStringField(
          "part", parts.products().size() > 1 ? PartTree.key(parts.nameOf(face)) : "");
      for (ImpactReport.Relation relation : new TreeSet<>(own.values())) {
        Json.strings(
            json,
            relation.label(),
            own.keySet().stream()
                .filter(each -> own.get(each) == relation)
                .map(each -> String.valueOf(each.id()))
                .toList());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("subjects");
    for (Entity subject : subjects) {
      json.writeStringField(String.valueOf(subject.id()), Words.safe(StartWording.of(subject)));
    }
    json.writeEndObject();
    json.writeNumberField(
        "unlinked",
        model.subjects().stream()
            .filter(each -> LinkStatus.of(each) == LinkStatus.UNLINKED)
            .count());
    json.writeEndObject();
  }
}
