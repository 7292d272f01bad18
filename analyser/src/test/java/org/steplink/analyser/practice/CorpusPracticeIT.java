package org.steplink.analyser.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.testing.PmiCorpus;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** The rules in Java on real exporters' files, against the second opinion's findings. */
class CorpusPracticeIT {
  private static final List<Rule> RULES = new PracticeRules().rules();

  @Test
  void eachOfTheSixtySpecifiedChecksIsInTheCatalogueWithItsSeverity() throws IOException {
    List<String> specified =
        Pattern.compile("(?m)^\\| ([a-z-]+) \\| (error|warning|note) \\|")
            .matcher(Files.readString(ProjectFiles.shared("practices.md")))
            .results()
            .map(row -> "pmi." + row.group(1) + " " + row.group(2))
            .toList();
    List<String> listed =
        RuleSelection.ALL.from(RuleCatalogue.bundled()).stream()
            .map(rule -> rule.id() + " " + rule.severity().label())
            .toList();
    assertThat(specified).hasSize(60).isSubsetOf(listed);
  }

  @Test
  void theFindingsAreTheExpectedOnes() {
    Set<String> ids = RULES.stream().map(Rule::id).collect(Collectors.toSet());
    Set<String> expected = new TreeSet<>();
    for (List<String> row : ProjectFiles.expected("practices.tsv")) {
      if (ids.contains(row.get(1)) && !row.get(0).startsWith("drawings/")) {
        expected.add(PmiCorpus.shortName(row.get(0)) + " " + row.get(1) + " #" + row.get(2));
      }
    }
    Map<String, String> found = new TreeMap<>();
    PmiCorpus.models()
        .forEach(
            (name, model) -> {
              for (Breach breach : PracticeRules.breaches(RULES, model)) {
                found.put(
                    name + " " + breach.rule().id() + " #" + breach.instance().id(),
                    breach.message());
              }
            });
    assertThat(found.keySet()).as("missed").containsAll(expected);
    found.keySet().removeAll(expected);
    assertThat(found).as("further alarms").isEmpty();
  }
}
