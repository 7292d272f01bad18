package org.steplink.analyser.report.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.steplink.analyser.report.Csv;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.catalogue.CatalogueEntry;

/** The models of a store, as {@code steplink models} lists them. */
public record ModelList(StoreAddress address, List<CatalogueEntry> entries) {
  private static final DateTimeFormatter LOCAL_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private record Column(String name, Function<CatalogueEntry, Object> value) {}

  private static final List<Column> FIELDS =
      List.of(
          new Column("id", CatalogueEntry::id),
          new Column("name", entry -> entry.origin().name()),
          new Column("revision", entry -> entry.origin().revision()),
          new Column("path", entry -> entry.origin().path()),
          new Column("schema", CatalogueEntry::schema),
          new Column("exporter", CatalogueEntry::exporter),
          new Column("instances", CatalogueEntry::instances),
          new Column("checksum", entry -> entry.origin().checksum()),
          new Column("imported", entry -> entry.imported().toString()));

  private static final List<Column> TABLE =
      List.of(
          new Column("id", CatalogueEntry::id),
          new Column("instances", CatalogueEntry::instances),
          new Column("imported", entry -> LOCAL_TIME.format(entry.imported())),
          new Column("schema", entry -> entry.schema().replaceFirst("(?s)\\s*\\{.*", "")),
          new Column("path", CatalogueEntry::fullName));

  public void writeText(Output output) {
    if (entries.isEmpty()) {
      output.line(Words.safe("No models in " + address + "; 'steplink import PATH' adds some."));
      return;
    }
    List<List<String>> columns = TABLE.stream().map(this::aligned).toList();
    for (int row = 0; row <= entries.size(); row++) {
      StringBuilder cells = new StringBuilder();
      for (List<String> column : columns) {
        cells.append(column.get(row)).append("  ");
      }
      String line = cells.toString().stripTrailing();
      output.line(row == 0 ? output.style().strong(line) : line);
    }
    long instances = entries.stream().mapToLong(CatalogueEntry::instances).sum();
    output.line(Words.count(entries.size(), "model") + ", " + Words.count(instances, "instance"));
  }

  /** The heading and cells of a column, all of one width, with numbers to the right. */
  private List<String> aligned(Column column) {
    List<String> cells = new ArrayList<>(List.of(column.name()));
    entries.forEach(entry -> cells.add(Words.safe(column.value().apply(entry).toString())));
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    boolean numbers = column.value().apply(entries.get(0)) instanceof Long;
    String format = "%" + (numbers ? "" : "-") + width + "s";
    return cells.stream().map(cell -> String.format(format, cell)).toList();
  }

  public void writeJson(Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          Json.objects(json, "models", entries, ModelList::writeModel);
        });
  }

  private static void writeModel(JsonGenerator json, CatalogueEntry entry) throws IOException {
    for (Column field : FIELDS) {
      json.writeObjectField(field.name(), field.value().apply(entry));
    }
  }

  public void writeCsv(Output output) throws IOException {
    Csv.write(
        output,
        FIELDS.stream().map(Column::name).toList(),
        entries.stream()
            .map(entry -> FIELDS.stream().map(field -> field.value().apply(entry)).toList())
            .toList());
  }
}
