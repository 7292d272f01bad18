package org.steplink.analyser.report.query;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.steplink.analyser.query.NamedQuery;
import org.steplink.analyser.query.Parameter;
import org.steplink.analyser.report.Csv;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;

/** The list of named queries, in each format. */
public final class QueryList {
  private static final int WIDTH = 96;

  private QueryList() {}

  public static void writeText(List<NamedQuery> queries, Output output) {
    NamedQuery.byTopic(queries)
        .forEach(
            (topic, ofTopic) -> {
              output.line(output.style().strong(topic));
              ofTopic.forEach(query -> writeText(query, output));
              output.line("");
            });
    output.line(
        "Run one with 'steplink query NAME'. Each takes --param model=MODEL for one model.");
  }

  private static void writeText(NamedQuery query, Output output) {
    output.line("  " + query.name());
    Words.wrap(query.about(), WIDTH).forEach(line -> output.line("    " + line));
    for (Parameter parameter : query.parameters()) {
      if (!parameter.name().equals(NamedQuery.MODEL)) {
        String usage =
            "--param %s=%s: %s"
                .formatted(parameter.name(), parameter.fallback(), parameter.meaning());
        output.line("    " + output.style().faint(usage));
      }
    }
  }

  public static void writeJson(List<NamedQuery> queries, Output output) throws IOException {
    Json.document(
        output,
        json -> {
          json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          Json.objects(json, "queries", queries, QueryList::query);
        });
  }

  private static void query(JsonGenerator json, NamedQuery query) throws IOException {
    json.writeStringField("name", query.name());
    json.writeStringField("about", query.about());
    Json.objects(json, "parameters", query.parameters(), QueryList::parameter);
    json.writeStringField("cypher", query.cypher());
  }

  private static void parameter(JsonGenerator json, Parameter parameter) throws IOException {
    json.writeStringField("name", parameter.name());
    json.writeFieldName("default");
    json.writeRawValue(parameter.fallback());
    json.writeStringField("meaning", parameter.meaning());
  }

  public static void writeCsv(List<NamedQuery> queries, Output output) throws IOException {
    Csv.write(
        output,
        List.of("name", "parameters", "about"),
        queries.stream().map(QueryList::csvRow).toList());
  }

  private static List<String> csvRow(NamedQuery query) {
    String parameters = query.parameters().stream().map(Parameter::name).collect(joining(" "));
    return List.of(query.name(), parameters, query.about());
  }
}
