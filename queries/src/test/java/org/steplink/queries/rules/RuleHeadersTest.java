package org.steplink.queries.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RuleHeadersTest {
  @Test
  void everyRuleGivesAClauseAReasonAndARemedy() {
    assertEquals(
        List.of(),
        idsOf(rule -> List.of(rule.clause(), rule.reason(), rule.remedy()).contains("")));
  }

  @Test
  void noTwoRulesShareAnId() {
    Set<String> seen = new HashSet<>();
    assertEquals(List.of(), idsOf(rule -> !seen.add(rule.id())));
  }

  @Test
  void everyRuleStartsAtALabelSoThatItCanBeSkipped() {
    assertEquals(List.of(), idsOf(rule -> !rule.isJava() && rule.script().anchor().isEmpty()));
  }

  private static List<String> idsOf(Predicate<Rule> test) {
    return RuleCatalogue.bundled().rules().stream().filter(test).map(Rule::id).toList();
  }
}
