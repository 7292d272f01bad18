package org.steplink.analyser.report.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;
import org.steplink.analyser.query.Rows;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;

/** Rows as JSON: one object to a row, with whole nodes, relationships and paths. */
public final class RowsJson {
  private RowsJson() {}

  public static void write(Rows rows, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          Json.strings(json, "columns", rows.columns());
          Json.objects(json, "rows", rows.records(), RowsJson::row);
        });
  }

  private static void row(JsonGenerator json, Record row) throws IOException {
    for (String column : row.keys()) {
      json.writeFieldName(column);
      value(json, row.get(column).asObject());
    }
  }

  private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Node node) {
      value(json, Map.of("labels", node.labels(), "properties", node.asMap()));
    } else if (value instanceof Relationship relationship) {
      value(json, Map.of("type", relationship.type(), "properties", relationship.asMap()));
    } else if (value instanceof Path path) {
      value(json, Map.of("nodes", path.nodes(), "relationships", path.relationships()));
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object member : list) {
        value(json, member);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        value(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(TableCell.text(value));
    }
  }
}
