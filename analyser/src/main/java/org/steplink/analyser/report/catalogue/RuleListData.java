package org.steplink.analyser.report.catalogue;

import java.io.IOException;
import java.util.List;
import org.steplink.analyser.report.Csv;
import org.steplink.analyser.report.Json;
import org.steplink.analyser.report.Output;
import org.steplink.queries.rules.Rule;

/** The catalogue for programs. JSON also has each rule's Cypher, or its Java class. */
public final class RuleListData {
  private static final List<String> FIELDS =
      List.of("id", "part", "severity", "clause", "reason", "remedy", "erratum");

  private RuleListData() {}

  public static void json(RuleList list, Output output) throws IOException {
    Json.document(
        output,
        document -> {
          document.writeNumberField("formatVersion", Json.FORMAT_VERSION);
          Json.objects(
              document,
              "rules",
              list.rules(),
              (json, rule) -> {
                List<String> values = values(list, rule);
                for (int i = 0; i < FIELDS.size(); i++) {
                  json.writeStringField(
                      FIELDS.get(i), values.get(i).isEmpty() ? null : values.get(i));
                }
                json.writeStringField("cypher", rule.script().cypher());
                json.writeStringField("java", rule.isJava() ? rule.script().path() : null);
              });
        });
  }

  public static void csv(RuleList list, Output output) throws IOException {
    Csv.write(output, FIELDS, list.rules().stream().map(rule -> values(list, rule)).toList());
  }

  private static List<String> values(RuleList list, Rule rule) {
    return List.of(
        rule.id(),
        rule.part(),
        list.severity(rule).label(),
        rule.clause(),
        rule.reason(),
        rule.remedy(),
        RuleList.erratum(rule));
  }
}
