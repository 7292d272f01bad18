package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DeliveryReport.FilePair;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.fingerprint.Fingerprint;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.queries.rules.Severity;

/**
 * A diff of two deliveries as JSON: that of two files, with an overview, and a file on each entry.
 */
public final class DeliveryJson implements ReportWriter<DeliveryReport> {
  private record InFile<T>(FilePair file, T entry) {}

  @Override
  public void write(DeliveryReport report, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          json.writeNumberField("fingerprintVersion", Fingerprint.VERSION);
          json.writeStringField("old", report.before());
          json.writeStringField("new", report.after());
          Json.objects(json, "files", report.files(), DeliveryJson::file);
          Json.strings(
              json,
              "remarks",
              ofDiffs(report, DiffReport::remarks).stream()
                  .map(each -> each.file.path() + ": " + each.entry)
                  .toList());
          json.writeNumberField("unchanged", ofDiffs(report, DiffReport::kept).size());
          Json.objects(
              json,
              "parts",
              entries(report, FilePair::parts),
              (out, each) -> DiffJson.part(inFile(out, each), each.entry));
          Json.objects(
              json,
              "changes",
              ofDiffs(report, DiffReport::changes),
              (out, each) -> DiffJson.change(inFile(out, each), each.entry));
          Json.objects(
              json,
              "unchangedPairs",
              ofDiffs(report, DiffReport::kept),
              (out, each) -> DiffJson.kept(inFile(out, each), each.entry));
        });
  }

  private static JsonGenerator inFile(JsonGenerator json, InFile<?> entry) throws IOException {
    json.writeStringField("file", entry.file.path());
    return json;
  }

  private static void file(JsonGenerator json, FilePair file) throws IOException {
    json.writeStringField("old", file.before());
    json.writeStringField("new", file.after());
    json.writeStringField("product", file.product());
    json.writeStringField("outcome", file.outcome().label());
    json.writeStringField("error", file.error());
    for (Severity severity : Severity.values()) {
      json.writeNumberField(severity.label() + "s", file.count(severity));
    }
  }

  private static <T> List<InFile<T>> ofDiffs(
      DeliveryReport report, Function<DiffReport, List<T>> entries) {
    return entries(report, file -> Optional.ofNullable(file.diff()).map(entries).orElse(List.of()));
  }

  private static <T> List<InFile<T>> entries(
      DeliveryReport report, Function<FilePair, List<T>> entries) {
    return report.files().stream()
        .flatMap(file -> entries.apply(file).stream().map(entry -> new InFile<>(file, entry)))
        .toList();
  }
}
