package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.CommonCause;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.importer.store.StoredModel;

/** A check's report as JSON. */
public final class CheckJsonWriter implements ReportWriter<CheckReport> {
  @Override
  public void write(CheckReport report, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          json.writeNumberField("fingerprintVersion", Fingerprint.VERSION);
          json.writeStringField("config", report.config());
          Json.objects(json, "files", report.files(), (out, file) -> file(out, file, report));
          Json.strings(
              json,
              "ruleFaults",
              report.ruleFaults().stream().map(CheckReport.RuleFault::message).toList());
        });
  }

  private static void file(JsonGenerator json, FileReport file, CheckReport report)
      throws IOException {
    StoredModel model = file.model();
    json.writeStringField("path", file.path());
    json.writeStringField("revision", model == null ? "" : model.revision());
    json.writeStringField("schema", model == null ? null : model.schema());
    json.writeStringField("exporter", model == null ? null : model.exporter());
    json.writeNumberField("instances", model == null ? 0 : model.instances());
    json.writeStringField("error", file.error());
    Json.strings(json, "warnings", model == null ? List.of() : model.warnings());
    json.writeNumberField("rulesSelected", report.rules().size());
    json.writeNumberField("rulesApplied", file.applied().size());
    Json.objects(json, "links", file.links(), CheckJsonWriter::link);
    Json.objects(json, "findings", file.findings(), CheckJsonWriter::finding);
    Json.objects(json, "accepted", file.accepted(), CheckJsonWriter::finding);
    Json.objects(json, "commonCauses", CommonCause.in(file), CheckJsonWriter::commonCause);
    FaceCoverage coverage = file.coverage();
    if (coverage != null) {
      json.writeObjectFieldStart("coverage");
      json.writeNumberField("faces", coverage.faces());
      json.writeNumberField("controlled", coverage.controlled());
      Json.numbers(json, "uncontrolled", coverage.uncontrolled());
      json.writeEndObject();
    }
  }

  private static void commonCause(JsonGenerator json, CommonCause cause) throws IOException {
    json.writeStringField("cause", cause.slip().label());
    json.writeNumberField("factor", cause.slip().factor());
    json.writeStringField("message", cause.sentence());
    Json.numbers(json, "ids", cause.ids());
  }

  private static void link(JsonGenerator json, Link link) throws IOException {
    json.writeNumberField("id", link.id());
    json.writeNumberField("line", link.line());
    json.writeStringField("kind", link.kind().label());
    json.writeStringField("name", link.facts().name());
    json.writeStringField("product", link.product());
    json.writeStringField("caption", link.facts().caption());
    json.writeStringField("status", link.status().label());
    Json.numbers(json, "geometry", link.geometry());
    Measurement measurement = link.measurement();
    if (measurement != null) {
      MeasurementJson.write(json, measurement);
    }
    if (!link.deadEnds().isEmpty()) {
      Json.objects(json, "deadEnds", link.deadEnds(), CheckJsonWriter::deadEnd);
      Json.numbers(json, "shownBy", link.shownBy());
      Json.numbers(json, "citedBy", link.citedBy());
    }
  }

  private static void deadEnd(JsonGenerator json, DeadEnd end) throws IOException {
    json.writeStringField("cause", end.cause());
    json.writeStringField("why", end.why());
    Json.objects(
        json,
        "chain",
        end.chain(),
        (out, step) -> {
          out.writeNumberField("id", step.id());
          out.writeStringField("type", step.type());
          out.writeNumberField("line", step.line());
          out.writeStringField("attribute", step.attribute());
          out.writeBooleanField("backward", step.backward());
        });
  }

  private static void finding(JsonGenerator json, Finding finding) throws IOException {
    json.writeStringField("rule", finding.rule().id());
    json.writeStringField("severity", finding.severity().label());
    json.writeNumberField("id", finding.id());
    json.writeNumberField("line", finding.line());
    json.writeStringField("product", finding.product());
    json.writeStringField("message", finding.message());
    json.writeStringField("remedy", finding.remedy());
    json.writeStringField("fingerprint", finding.fingerprint());
    if (!finding.path().isEmpty()) {
      Json.numbers(json, "path", finding.path());
    }
    if (!finding.faces().isEmpty()) {
      Json.numbers(json, "faces", finding.faces());
    }
    if (!finding.about().isEmpty()) {
      Json.numbers(json, "about", finding.about());
    }
    if (finding.isLoss()) {
      SuggestionJson.write(json, finding.suggestions());
    }
  }
}
