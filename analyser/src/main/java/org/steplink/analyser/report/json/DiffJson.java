package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.PartChange;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;

/** A diff as JSON. */
public final class DiffJson implements ReportWriter<DiffReport> {
  @Override
  public void write(DiffReport report, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          json.writeNumberField("fingerprintVersion", Fingerprint.VERSION);
          json.writeStringField("old", report.before().path());
          json.writeStringField("new", report.after().path());
          json.writeStringField("oldRevision", report.before().revision());
          json.writeStringField("newRevision", report.after().revision());
          Json.strings(json, "remarks", report.remarks());
          json.writeNumberField("unchanged", report.unchanged());
          Json.objects(json, "parts", report.parts(), DiffJson::part);
          Json.objects(json, "changes", report.changes(), DiffJson::change);
          Json.objects(json, "unchangedPairs", report.kept(), DiffJson::kept);
          ImpactJson.upward(json, report.usedIn(), report.elsewhere());
        });
  }

  static void part(JsonGenerator json, PartChange part) throws IOException {
    json.writeStringField("product", part.product());
    json.writeStringField("what", part.kind().label());
    json.writeNumberField("id", part.id());
    json.writeNumberField("line", part.line());
    json.writeStringField("severity", part.severity().label());
    json.writeStringField("message", part.sentence());
    json.writeStringField("fingerprint", part.fingerprint());
    json.writeBooleanField("accepted", part.accepted());
  }

  static void change(JsonGenerator json, Change change) throws IOException {
    subject(json, change.subject(), change.before(), change.after());
    Json.strings(json, "what", change.what().stream().map(What::label).toList());
    json.writeStringField("severity", change.severity().label());
    json.writeStringField("message", change.sentence());
    json.writeStringField("fingerprint", change.fingerprint());
    json.writeBooleanField("accepted", change.accepted());
    match(json, change.match());
    if (change.follows() != null) {
      id(json, "follows", change.follows());
    }
    side(json, "old", change.before());
    side(json, "new", change.after());
    Json.objects(
        json,
        "replacements",
        change.replacements(),
        (out, face) -> {
          out.writeNumberField("id", face.id());
          out.writeNumberField("line", face.line());
          out.writeStringField("description", face.description());
        });
  }

  static void kept(JsonGenerator json, DiffReport.Kept kept) throws IOException {
    subject(json, kept.after(), kept.before(), kept.after());
    match(json, kept.match());
  }

  private static void subject(
      JsonGenerator json, Side subject, @Nullable Side before, @Nullable Side after)
      throws IOException {
    json.writeStringField("kind", subject.kind().label());
    json.writeStringField("name", subject.name());
    json.writeStringField("product", subject.product());
    json.writeStringField("caption", subject.caption());
    id(json, "before", before);
    id(json, "after", after);
  }

  private static void match(JsonGenerator json, @Nullable Match match) throws IOException {
    json.writeStringField("matchedBy", match == null ? null : match.method().label());
    json.writeBooleanField("ambiguous", match != null && match.ambiguous());
    if (match != null && match.ambiguous()) {
      Json.numbers(json, "alternatives", match.alternatives());
    }
  }

  private static void side(JsonGenerator json, String field, @Nullable Side side)
      throws IOException {
    if (side == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    json.writeNumberField("line", side.line());
    json.writeStringField("caption", side.caption());
    json.writeStringField("status", side.status().label());
    Json.numbers(json, "geometry", side.geometry());
    Measurement measurement = side.measurement();
    if (measurement != null) {
      MeasurementJson.write(json, measurement);
    }
    json.writeEndObject();
  }

  private static void id(JsonGenerator json, String field, @Nullable Side side) throws IOException {
    if (side == null) {
      json.writeNullField(field);
    } else {
      json.writeNumberField(field, side.id());
    }
  }
}
