package org.steplink.analyser.report.catalogue;

import java.util.List;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/** The catalogue as a table for each part: id, severity and reason. */
public final class RuleListText {
  private static final int WIDTH = 120;
  private static final int NARROWEST_REASON = 40;
  private static final int SEVERITY_WIDTH = "warning  ".length();

  private RuleListText() {}

  public static void write(RuleList list, Output output) {
    list.byPart()
        .forEach(
            (part, rules) -> {
              output.line(output.style().strong(part.name() + ": " + part.title()));
              int idWidth = rules.stream().mapToInt(rule -> id(rule).length()).max().orElse(0);
              rules.forEach(rule -> row(rule, list.severity(rule), idWidth, output));
              output.line("");
            });
    String shown = list.rules().size() == list.known() ? "" : list.rules().size() + " of ";
    output.line(
        shown + Words.count(list.known(), "rule") + ". 'steplink explain RULE' shows one in full.");
  }

  private static void row(Rule rule, Severity severity, int idWidth, Output output) {
    int indent = idWidth + SEVERITY_WIDTH;
    List<String> reason =
        Words.wrap(Words.safe(rule.reason()), Math.max(NARROWEST_REASON, WIDTH - indent));
    String first =
        id(rule)
            + " ".repeat(idWidth - id(rule).length())
            + output.style().severity(severity, severity.label())
            + " ".repeat(SEVERITY_WIDTH - severity.label().length())
            + (reason.isEmpty() ? "" : reason.get(0));
    output.line(first.stripTrailing());
    reason.stream().skip(1).forEach(line -> output.line(" ".repeat(indent) + line));
  }

  private static String id(Rule rule) {
    return "  " + Words.safe(rule.id()) + "  ";
  }
}
