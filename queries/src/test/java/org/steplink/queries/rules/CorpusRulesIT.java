package org.steplink.queries.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.DerivedStore;

/** The ISO rules against the verdicts of an EXPRESS interpreter on files of real exporters. */
class CorpusRulesIT {
  @Test
  void verdictsAgreeInstanceForInstance() throws IOException {
    Set<String> scope = scope();
    DerivedStore corpus = DerivedStore.corpus();
    RuleRunner runner = new RuleRunner(corpus.runner());
    Set<String> found = new TreeSet<>();
    for (Rule rule : RuleCatalogue.bundled().rules()) {
      if (scope.contains(rule.part() + " " + rule.id())) {
        for (Violation violation : runner.violations(rule)) {
          found.add(verdict(corpus.nameOf(violation.model()), rule.id(), "" + violation.id()));
        }
      }
    }
    Set<String> expected = expected("FALSE");
    // Where the interpreter could not decide, there is nothing to agree with.
    found.removeAll(expected("ERROR"));
    assertEquals(List.of(), without(expected, found), "missed");
    assertEquals(List.of(), without(found, expected), "false alarms");
  }

  @Test
  void theCatalogueHoldsExactlyTheRulesInScope() throws IOException {
    Set<String> bundled = new TreeSet<>();
    RuleCatalogue.bundled().rules().stream()
        .filter(rule -> rule.part().matches("\\d+"))
        .forEach(rule -> bundled.add(rule.part() + " " + rule.id()));
    assertEquals(List.of(), without(scope(), bundled), "not implemented");
    // The table lists neither the cycle rule of part 43 nor the global rule of part 46.
    assertEquals(
        List.of("43 mapped_item.wr1", "46 symbol_representation_rule.wr1"),
        without(bundled, scope()));
  }

  @Test
  void noRealFileHasACycle() {
    RuleRunner runner = new RuleRunner(DerivedStore.corpus().runner());
    for (Rule rule :
        new RuleSelection(List.of("cycle", "43"), List.of(), List.of())
            .from(RuleCatalogue.bundled())) {
      assertEquals(List.of(), runner.violations(rule));
    }
  }

  /** Each rule of {@code rule-scope.tsv}, as its part and id. */
  private static Set<String> scope() throws IOException {
    Set<String> scope = new TreeSet<>();
    List<String> lines = Files.readAllLines(ProjectFiles.shared("rule-scope.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Stream.of(cells[2].split(" ", -1))
          .forEach(label -> scope.add(cells[0] + " " + cells[1] + "." + label));
    }
    return scope;
  }

  private static Set<String> expected(String outcome) {
    Set<String> verdicts = new TreeSet<>();
    for (List<String> row : ProjectFiles.expected("rules.tsv")) {
      if (row.get(2).equals(outcome)) {
        Stream.of(row.get(3).split(" ", -1))
            .forEach(id -> verdicts.add(verdict(row.get(0), row.get(1), id)));
      }
    }
    return verdicts;
  }

  private static String verdict(String file, String rule, String id) {
    return rule + " " + file + " #" + id;
  }

  private static List<String> without(Set<String> these, Set<String> those) {
    return these.stream().filter(one -> !those.contains(one)).toList();
  }
}
