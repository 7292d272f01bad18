package org.steplink.analyser.report.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.steplink.importer.InputException;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** Finds the rules that a user names, or says which ones they may have meant. */
public final class RuleLookup {
  private static final int SUGGESTIONS = 4;

  private RuleLookup() {}

  /** The rule with this id, or else those that it matches as a pattern. */
  public static List<Rule> named(String name, RuleCatalogue catalogue) {
    List<Rule> found =
        catalogue
            .find(name.strip())
            .map(List::of)
            .orElseGet(
                () ->
                    catalogue.rules().stream()
                        .filter(rule -> RuleSelection.matches(name, rule))
                        .toList());
    if (found.isEmpty()) {
      List<String> near = near(name.strip().toLowerCase(Locale.ROOT), catalogue);
      throw new InputException(
          "no rule matches '%s'; %s"
              .formatted(
                  name,
                  near.isEmpty()
                      ? "'steplink rules' lists them"
                      : "did you mean " + String.join(", ", near) + "?"));
    }
    return found;
  }

  private static List<String> near(String name, RuleCatalogue catalogue) {
    int tolerated = Math.max(2, name.length() / 4);
    return catalogue.rules().stream()
        .map(Rule::id)
        .filter(id -> (name.length() > 2 && id.contains(name)) || distance(name, id) <= tolerated)
        .sorted(Comparator.comparingInt(id -> distance(name, id)))
        .limit(SUGGESTIONS)
        .toList();
  }

  // A name without a dot is taken for an entity's.
  private static int distance(String name, String id) {
    String compared = name.contains(".") ? id : id.replaceFirst("\\.[uw]r\\d+$", "");
    return LevenshteinDistance.getDefaultInstance().apply(name, compared.toLowerCase(Locale.ROOT));
  }
}
