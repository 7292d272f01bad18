package org.steplink.analyser.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;

/** Each finding as a node, which hangs on its model and points at the instances that it names. */
final class FindingRows {
  static final String WRITE =
      """
      UNWIND $rows AS row
      MATCH (model:StepModel {stepModel: row.finding.stepModel})
      CREATE (model)-[:HAS_FINDING {derived: true}]->(finding:Finding {derived: true})
      SET finding += row.finding
      WITH finding, row
      UNWIND row.named AS named
      MATCH (instance:Instance {stepModel: row.finding.stepModel, stepId: named[1]})
      USING INDEX instance:Instance(stepModel, stepId)
      CREATE (finding)-[:$(named[0]) {derived: true}]->(instance)
      """;

  private FindingRows() {}

  static List<Map<String, Object>> of(CheckReport report) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (FileReport file : report.files()) {
      long model = Objects.requireNonNull(file.model()).id();
      int rank = 0;
      for (Finding finding : file.findings()) {
        rows.add(Map.of("finding", properties(finding, model, ++rank), "named", named(finding)));
      }
    }
    return rows;
  }

  private static Map<String, Object> properties(Finding finding, long model, int rank) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("stepModel", model);
    properties.put("rank", rank);
    properties.put("rule", finding.rule().id());
    properties.put("severity", finding.severity().label());
    properties.put("id", finding.id());
    properties.put("line", finding.line());
    properties.put("message", finding.message());
    properties.put("remedy", finding.remedy());
    if (!finding.product().isEmpty()) {
      properties.put("product", finding.product());
    }
    if (!finding.path().isEmpty()) {
      properties.put("path", finding.path());
    }
    return properties;
  }

  /** A relationship's type and an instance's number for each. */
  private static List<List<Object>> named(Finding finding) {
    List<List<Object>> named = new ArrayList<>();
    named.add(List.of("FOUND_ON", finding.id()));
    finding.faces().forEach(face -> named.add(List.of("MARKS_FACE", face)));
    finding.about().stream()
        .filter(subject -> subject != finding.id())
        .forEach(subject -> named.add(List.of("BEARS_ON", subject)));
    return named;
  }
}
