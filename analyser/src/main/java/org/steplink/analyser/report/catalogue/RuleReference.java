package org.steplink.analyser.report.catalogue;

import java.util.List;
import java.util.regex.Pattern;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Rule;

/** The catalogue as a Markdown page. The manual's rule reference is this page. */
public final class RuleReference {
  // An underscore inside a word starts no emphasis, and entity names are full of them.
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*|<>&~\\[\\]]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])");

  private RuleReference() {}

  public static void write(RuleList list, Output output) {
    output.line("# Rule reference");
    output.line("");
    output.line("Generated from the rules' headers by `steplink rules --format markdown`.");
    output.line("`steplink explain RULE` adds a rule's clause, and its Cypher or Java class.");
    heading(output, "", "part | subject | rules");
    list.byPart()
        .forEach((part, rules) -> row(output, part.name(), part.title(), "" + rules.size()));
    errata(list, output);
    list.byPart()
        .forEach(
            (part, rules) -> {
              heading(output, part.title(), "rule | severity | reason | remedy");
              for (Rule rule : rules) {
                row(output, rule.id(), list.severity(rule).label(), rule.reason(), rule.remedy());
              }
            });
  }

  private static void errata(RuleList list, Output output) {
    List<Rule> restated =
        list.rules().stream().filter(rule -> !RuleList.erratum(rule).isEmpty()).toList();
    if (!restated.isEmpty()) {
      heading(output, "Errata", "rule | why it departs from the published EXPRESS");
      restated.forEach(rule -> row(output, rule.id(), RuleList.erratum(rule)));
    }
  }

  private static void heading(Output output, String title, String columns) {
    output.line("");
    if (!title.isEmpty()) {
      output.line("## " + title);
      output.line("");
    }
    output.line("| " + columns + " |");
    output.line("|" + columns.replaceAll("[^|]+", "---") + "|");
  }

  private static void row(Output output, String... cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(' ').append(MARKUP.matcher(Words.safe(cell)).replaceAll("\\\\$0")).append(" |");
    }
    output.line(row.toString());
  }
}
