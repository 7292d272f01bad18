package org.steplink.analyser.report.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.load.GraphSize;

/**
 * What a batch import did.
 *
 * @param elapsed the whole run, from opening the store to closing it
 */
public record ImportSummary(StoreAddress address, List<FileOutcome> outcomes, Duration elapsed) {
  public List<FileOutcome.Failed> failures() {
    return all(FileOutcome.Failed.class);
  }

  /** The instances and references written; derived relationships are not counted. */
  public GraphSize size() {
    return all(FileOutcome.Imported.class).stream()
        .map(imported -> imported.written().size())
        .reduce(GraphSize.EMPTY, GraphSize::plus);
  }

  /** Nodes plus relationships a second. */
  public long rate() {
    return (size().nodes() + size().relationships()) * 1000 / Math.max(1, elapsed.toMillis());
  }

  private double seconds() {
    return elapsed.toMillis() / 1000.0;
  }

  private <T> List<T> all(Class<T> kind) {
    return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public void writeText(Output output) {
    List<FileOutcome.Imported> imported = all(FileOutcome.Imported.class);
    long replaced = imported.stream().filter(FileOutcome.Imported::replaced).count();
    output.line(
        Words.safe(
            "%s into %s: %d imported, %d replaced, %d skipped, %d failed"
                .formatted(
                    Words.count(outcomes.size(), "file"),
                    address,
                    imported.size() - replaced,
                    replaced,
                    all(FileOutcome.Skipped.class).size(),
                    failures().size())));
    if (!imported.isEmpty()) {
      output.line(
          String.format(
              Locale.ROOT,
              "%s and %s in %.1f s, %,d a second",
              Words.count(size().nodes(), "node"),
              Words.count(size().relationships(), "relationship"),
              seconds(),
              rate()));
    }
    for (FileOutcome.Failed failure : failures()) {
      // Beside standard output, the progress has told the cause already.
      String cause = failure.error().lines().findFirst().orElse("");
      output.line("Not imported: " + Words.safe(output.file() ? cause : failure.source().name()));
    }
  }

  public void writeJson(Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          Json.objects(json, "files", outcomes, ImportSummary::writeFile);
          json.writeNumberField("nodes", size().nodes());
          json.writeNumberField("relationships", size().relationships());
          json.writeNumberField("seconds", seconds());
          json.writeNumberField("perSecond", rate());
        });
  }

  private static void writeFile(JsonGenerator json, FileOutcome outcome) throws IOException {
    json.writeStringField("path", outcome.source().name());
    if (outcome instanceof FileOutcome.Imported imported) {
      StoredModel model = imported.written().model();
      json.writeStringField("status", imported.replaced() ? "replaced" : "imported");
      json.writeNumberField("model", model.id());
      json.writeNumberField("instances", model.instances());
      Json.strings(json, "warnings", model.warnings());
    } else if (outcome instanceof FileOutcome.Skipped skipped) {
      json.writeStringField("status", "skipped");
      json.writeNumberField("model", skipped.stored().id());
      json.writeNumberField("instances", skipped.stored().instances());
    } else if (outcome instanceof FileOutcome.Failed failed) {
      json.writeStringField("status", "failed");
      json.writeStringField("error", failed.error());
    }
  }
}
