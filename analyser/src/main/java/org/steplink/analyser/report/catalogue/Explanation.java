package org.steplink.analyser.report.catalogue;

import java.util.List;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/** Rules in full: what each header says, and the statement or class. */
public final class Explanation {
  private static final int LABEL_WIDTH = 12;
  private static final int TEXT_WIDTH = 88;

  private Explanation() {}

  public static void write(RuleList list, Output output) {
    for (Rule rule : list.rules()) {
      if (!rule.equals(list.rules().get(0))) {
        output.line("");
      }
      explain(rule, list.severity(rule), output);
    }
  }

  private static void explain(Rule rule, Severity severity, Output output) {
    String original =
        severity == rule.severity() ? "" : " (by default " + rule.severity().label() + ")";
    output.line(output.style().strong(rule.id()));
    field("Clause", rule.clause(), output);
    field("Severity", severity.label() + original, output);
    field("Reason", rule.reason(), output);
    field("Remedy", rule.remedy(), output);
    field("Erratum", RuleList.erratum(rule), output);
    field("Measured", rule.script().field("measured").orElse(""), output);
    if (rule.isJava()) {
      field("Java", rule.script().path(), output);
      return;
    }
    field("File", (rule.isUsers() ? "" : "cypher/") + rule.script().path(), output);
    output.line("");
    rule.script()
        .cypher()
        .lines()
        .forEach(line -> output.line("    " + Words.safe(line.replace("\t", "  "))));
  }

  private static void field(String name, String text, Output output) {
    List<String> lines = text.isEmpty() ? List.of() : Words.wrap(Words.safe(text), TEXT_WIDTH);
    String label = "  " + name;
    for (String line : lines) {
      output.line(output.style().faint(label) + " ".repeat(LABEL_WIDTH - label.length()) + line);
      label = "";
    }
  }
}
