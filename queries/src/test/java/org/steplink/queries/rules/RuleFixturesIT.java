package org.steplink.queries.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Anchor;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;

/** Runs each bundled rule once on all fixtures, as it runs on some models of a lasting store. */
class RuleFixturesIT {
  private static final List<Fixture> FIXTURES = Fixture.all();
  private static final Map<Long, String> NAMES = new HashMap<>();
  private static final Map<String, Set<String>> LABELS = new HashMap<>();
  // No sound instance has these labels, so a rule that starts at one examines them all.
  private static final Set<String> FAULT_MARKS =
      Set.of("Malformed", "Dangling", "External", "StepModel");

  private static RuleRunner runner;

  @BeforeAll
  static void loadAndDerive() {
    List<StoredModel> models =
        FIXTURES.stream().map(one -> TestDatabase.get().load(one.file(), one.name())).toList();
    for (int i = 0; i < models.size(); i++) {
      NAMES.put(models.get(i).id(), FIXTURES.get(i).name());
    }
    Database database = TestDatabase.get().database();
    Derivation.run(database, Scope.of(models));
    runner = new RuleRunner(new ScriptRunner(database, Scope.of(models)));
    database
        .read(
            "MATCH (n:Instance) WHERE n.stepModel IN $models"
                + " RETURN n.stepModel AS model, n.stepId AS id, labels(n) AS labels",
            Map.of("models", List.copyOf(NAMES.keySet())))
        .forEach(
            row ->
                LABELS.put(
                    place(NAMES.get(row.get("model").asLong()), row.get("id").asLong()),
                    Set.copyOf(row.get("labels").asList(label -> label.asString()))));
  }

  /** The rules whose verdict is their statement's alone, and needs no search for other files. */
  static Stream<Named<Rule>> rules() {
    return RuleCatalogue.bundled().rules().stream()
        .filter(rule -> !rule.isMeasured() && !rule.isJava())
        .filter(rule -> !rule.script().fields("when").equals(List.of("absent-file")))
        .map(rule -> Named.of(rule.id(), rule));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void findsExactlyTheMarkedInstances(Rule rule) {
    List<String> judged =
        FIXTURES.stream().filter(one -> one.speaksFor(rule)).map(Fixture::name).toList();
    Set<String> found = new TreeSet<>();
    for (Violation violation : runner.violations(rule)) {
      String place = place(NAMES.get(violation.model()), violation.id());
      assertNotEquals(rule.reason(), violation.message(), "the message is null at " + place);
      if (judged.contains(NAMES.get(violation.model()))) {
        found.add(place);
      }
    }
    assertEquals(marked(rule, true), found, rule.id());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void hasAViolatingAndACleanCase(Rule rule) {
    assertFalse(marked(rule, true).isEmpty(), "no fixture says 'violates: " + rule.id() + "'");
    assertFalse(marked(rule, false).isEmpty(), "no fixture says 'clean: " + rule.id() + "'");
    List<String> examined = rule.script().anchor().map(Anchor::labels).orElseThrow();
    for (String place : marked(rule, false)) {
      assertFalse(marked(rule, true).contains(place), place + " is both clean and violating");
      assertTrue(
          examined.stream().anyMatch(LABELS.get(place)::contains)
              || FAULT_MARKS.containsAll(examined),
          place + " proves nothing, since " + rule.id() + " examines only " + examined);
    }
  }

  @Test
  void fixturesNameOnlyBundledRules() {
    List<String> unknown =
        FIXTURES.stream()
            .flatMap(fixture -> fixture.cases().stream())
            .map(Fixture.Case::rule)
            .filter(id -> RuleCatalogue.bundled().find(id).isEmpty())
            .toList();
    assertEquals(List.of(), unknown);
  }

  private static Set<String> marked(Rule rule, boolean violates) {
    Set<String> places = new TreeSet<>();
    for (Fixture fixture : FIXTURES) {
      fixture.casesOf(rule).stream()
          .filter(one -> one.violates() == violates)
          .forEach(one -> places.add(place(fixture.name(), one.id())));
    }
    return places;
  }

  private static String place(String fixture, long id) {
    return fixture + "#" + id;
  }
}
