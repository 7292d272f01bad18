package org.steplink.queries.rules;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;

/**
 * Which rules run, and how much their findings matter. A pattern is a rule's id, a glob over ids,
 * an entity (for all its rules), or a part such as {@code 520}.
 *
 * @param select the rules to run; none means all
 * @param ignore the rules to leave out, even if selected
 * @param severities overrides in order: of two that match a rule, the later counts
 */
@PublicApi
public record RuleSelection(
    List<String> select, List<String> ignore, List<Map.Entry<String, Severity>> severities) {
  public static final RuleSelection ALL = new RuleSelection(List.of(), List.of(), List.of());

  /** The chosen rules. A pattern that matches none is taken for a slip, and refused. */
  public List<Rule> from(RuleCatalogue catalogue) {
    Stream.of(select.stream(), ignore.stream(), severities.stream().map(Map.Entry::getKey))
        .flatMap(patterns -> patterns)
        .filter(pattern -> catalogue.rules().stream().noneMatch(rule -> matches(pattern, rule)))
        .findFirst()
        .ifPresent(
            pattern -> {
              throw new InputException(
                  "no rule matches '" + pattern + "'; 'steplink rules' lists them");
            });
    return catalogue.rules().stream()
        .filter(rule -> select.isEmpty() || matchesAny(select, rule))
        .filter(rule -> !matchesAny(ignore, rule))
        .toList();
  }

  /** The severity of a rule's finding, given the one that it has by itself. */
  public Severity severity(Rule rule, Severity own) {
    return severities.stream()
        .filter(override -> matches(override.getKey(), rule))
        .map(Map.Entry::getValue)
        .reduce(own, (earlier, later) -> later);
  }

  private static boolean matchesAny(List<String> patterns, Rule rule) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, rule));
  }

  /** Whether a pattern stands for this rule. */
  public static boolean matches(String pattern, Rule rule) {
    String glob = Pattern.quote(pattern.strip()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return rule.part().equalsIgnoreCase(pattern.strip())
        || Pattern.compile(glob + "(\\..*)?", Pattern.CASE_INSENSITIVE)
            .matcher(rule.id())
            .matches();
  }
}
