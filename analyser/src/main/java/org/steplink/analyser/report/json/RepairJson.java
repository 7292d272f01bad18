package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.repair.RepairEdit;
import org.steplink.analyser.repair.RepairReport;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.importer.PublicApi;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Writer;

/** A repair's report as JSON. */
@PublicApi
public final class RepairJson implements ReportWriter<RepairReport> {
  @Override
  public void write(RepairReport report, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          json.writeStringField("path", report.before().path());
          json.writeStringField("written", report.savedAs());
          counts(json, "before", report.before());
          counts(json, "after", report.after());
          Json.objects(json, "edits", report.edits(), RepairJson::edit);
          Json.objects(
              json,
              "refused",
              report.refused(),
              (out, refusal) -> {
                edit(out, refusal.edit());
                Json.strings(out, "reasons", refusal.reasons());
              });
          Json.objects(json, "left", report.left(), RepairJson::left);
          Json.strings(json, "remarks", report.remarks());
        });
  }

  private static void counts(JsonGenerator json, String field, FileReport file) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeNumberField("broken", file.count(LinkStatus.BROKEN));
    json.writeNumberField("partial", file.count(LinkStatus.PARTIAL));
    json.writeNumberField("findings", file.findings().size());
    json.writeEndObject();
  }

  private static void edit(JsonGenerator json, RepairEdit edit) throws IOException {
    subject(json, edit.subjects().get(0));
    Json.numbers(json, "subjects", edit.subjects().stream().map(Link::id).toList());
    json.writeNumberField("aspect", edit.aspect());
    SuggestionJson.fields(json, edit.suggestion());
    json.writeBooleanField("accepted", edit.accepted());
    Json.objects(json, "changed", edit.changed(), RepairJson::instance);
    Json.objects(json, "added", edit.added(), RepairJson::instance);
  }

  private static void instance(JsonGenerator json, Instance instance) throws IOException {
    json.writeNumberField("id", instance.id());
    json.writeStringField("text", Part21Writer.format(instance));
  }

  private static void left(JsonGenerator json, RepairReport.Left left) throws IOException {
    subject(json, left.link());
    json.writeStringField("status", left.link().status().label());
    SuggestionJson.write(json, left.suggestions());
  }

  private static void subject(JsonGenerator json, Link link) throws IOException {
    json.writeNumberField("id", link.id());
    json.writeStringField("kind", link.kind().label());
    json.writeStringField("name", link.facts().name());
    json.writeStringField("caption", link.facts().caption());
    json.writeStringField("product", link.product());
  }
}
