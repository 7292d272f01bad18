package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;

/** An impact report as JSON. */
public final class ImpactJson {
  private ImpactJson() {}

  public static void write(ImpactReport report, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          json.writeStringField("path", report.model().path());
          json.writeStringField("revision", report.model().revision());
          Json.objects(json, "starts", report.starts(), ImpactJson::start);
          Json.objects(json, "affected", report.affected(), ImpactJson::affected);
          Json.objects(json, "views", report.views(), ImpactJson::view);
          Json.numbers(json, "unjudged", report.unjudged());
          Json.strings(json, "remarks", report.remarks());
          upward(json, report.usedIn(), report.elsewhere());
        });
  }

  /** Writes the fields {@code usedIn} and {@code elsewhere}. */
  static void upward(
      JsonGenerator json, List<ImpactReport.Use> uses, List<ImpactReport.OtherFile> files)
      throws IOException {
    Json.objects(
        json,
        "usedIn",
        uses,
        (out, use) -> {
          out.writeStringField("path", use.path());
          out.writeStringField("assembly", use.assembly());
          out.writeStringField("product", use.part());
          out.writeNumberField("occurrences", use.occurrences());
        });
    Json.objects(
        json,
        "elsewhere",
        files,
        (out, file) -> {
          out.writeStringField("path", file.model().path());
          Json.objects(out, "affected", file.affected(), ImpactJson::affected);
        });
  }

  private static void start(JsonGenerator json, Step start) throws IOException {
    json.writeNumberField("id", start.id());
    json.writeStringField("type", start.type());
    json.writeNumberField("line", start.line());
    json.writeStringField("description", start.description());
  }

  private static void affected(JsonGenerator json, Affected affected) throws IOException {
    json.writeNumberField("id", affected.id());
    json.writeStringField("kind", affected.kind().label());
    json.writeStringField("name", affected.name());
    json.writeStringField("product", affected.product());
    json.writeStringField("relation", affected.relation().label());
    json.writeStringField("caption", affected.caption());
    json.writeStringField("status", affected.status().label());
    json.writeNumberField("line", affected.line());
    Json.numbers(json, "via", affected.viaIds());
    Json.numbers(json, "shownIn", affected.shownIn());
  }

  private static void view(JsonGenerator json, View view) throws IOException {
    json.writeNumberField("id", view.id());
    json.writeStringField("kind", view.kind().label());
    json.writeStringField("name", view.name());
    json.writeNumberField("line", view.line());
  }
}
