package org.steplink.analyser.report.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Severity;

/** Rules in the order in which people read them, with the severities that the user has set. */
public final class RuleList {
  private static final Pattern LAST_NUMBER = Pattern.compile("\\d+$");

  // wr2 comes before wr10.
  private static final Comparator<Rule> ORDER =
      Comparator.comparing(Part::of, Part.ORDER)
          .thenComparing(rule -> LAST_NUMBER.matcher(rule.id()).replaceFirst(""))
          .thenComparingInt(rule -> rule.id().length())
          .thenComparing(Rule::id);

  private final List<Rule> rules;
  private final RuleSelection selection;
  private final int known;

  /** Lists some of the {@code known} rules of a catalogue. */
  public RuleList(List<Rule> rules, RuleSelection selection, int known) {
    this.rules = rules.stream().sorted(ORDER).toList();
    this.selection = selection;
    this.known = known;
  }

  List<Rule> rules() {
    return rules;
  }

  int known() {
    return known;
  }

  Map<Part, List<Rule>> byPart() {
    return rules.stream()
        .collect(
            Collectors.groupingBy(Part::of, () -> new TreeMap<>(Part.ORDER), Collectors.toList()));
  }

  Severity severity(Rule rule) {
    return selection.severity(rule, rule.severity());
  }

  /** Why a rule departs from the published EXPRESS, or empty. */
  static String erratum(Rule rule) {
    return rule.script().field("erratum").orElse("");
  }
}
