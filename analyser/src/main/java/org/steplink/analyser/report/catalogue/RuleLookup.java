package org.steplink.analyser.report.catalogue;

import java.util.List;
import org.steplink.analyser.wording.Misspelling;
import org.steplink.importer.InputException;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** Finds the rules that a user names, or says which ones they may have meant. */
public final class RuleLookup {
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
      String hint =
          Misspelling.hint(
              name,
              catalogue.rules().stream().map(Rule::id).toList(),
              // A name without a dot is taken for an entity's.
              id -> name.contains(".") ? id : id.replaceFirst("\\.[uw]r\\d+$", ""),
              "'steplink rules' lists them");
      throw new InputException("no rule matches '" + name + "'; " + hint);
    }
    return found;
  }
}
