package org.steplink.queries.rules;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.DerivedStore;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/** The PMI rules that are Cypher: their verdicts on real files, and their words. */
class PmiRulesIT {
  private static final List<Script> RULES = Scripts.bundledIn("rules/pmi");

  /**
   * These files write {@code COMMON_DATUM_LIST(#1,#2,#3)} without the inner brackets, and the
   * reference reads the first member alone. So it takes B and C for unused, and the frame A-B-C for
   * the frame A.
   */
  private static final List<String> MISREAD_BY_THE_REFERENCE =
      Stream.of(
              "AA.step pmi.datum-unused 1159",
              "AA.step pmi.datum-unused 1163",
              "AD.step pmi.datum-unused 1141",
              "AD.step pmi.datum-unused 1145",
              "AF.step pmi.datum-unused 1141",
              "AF.step pmi.frame-duplicate 1176",
              "AG.step pmi.datum-unused 1381",
              "AG.step pmi.datum-unused 1385",
              "AG.step pmi.frame-duplicate 1409",
              "AH.step pmi.frame-duplicate 1409",
              "AP.step pmi.datum-unused 1720",
              "AP.step pmi.datum-unused 1724",
              "AR.step pmi.datum-unused 1720",
              "AR.step pmi.datum-unused 1724")
          .map("pmi/freecad-mbd-series/MBDTest01_"::concat)
          .toList();

  private static DerivedStore fixtures;

  @BeforeAll
  static void load() {
    Map<String, StepFile> files =
        Fixture.all().stream()
            .filter(fixture -> fixture.name().startsWith("pmi/"))
            .collect(toMap(Fixture::name, Fixture::file));
    fixtures = new DerivedStore(List.copyOf(files.keySet()), files::get);
  }

  @AfterAll
  static void close() {
    fixtures.close();
  }

  @Test
  void findingsOnTheCorpusAgreeWithTheReference() {
    List<String> ids = RULES.stream().map(rule -> rule.requiredField("id")).toList();
    Set<String> expected =
        ProjectFiles.expected("practices.tsv").stream()
            .filter(row -> ids.contains(row.get(1)))
            .map(row -> String.join(" ", row))
            .collect(toCollection(TreeSet::new));
    DerivedStore corpus = DerivedStore.corpus();
    Set<String> found = findings(corpus);
    assertEquals(MISREAD_BY_THE_REFERENCE, without(expected, found), "missed");
    assertEquals(List.of(), without(found, expected), "false alarms");
  }

  @Test
  void pastedRulesGiveTheSameFindingsOnTheCorpus() {
    assertSameWhenPasted(DerivedStore.corpus());
  }

  @Test
  void pastedRulesGiveTheSameFindingsOnTheFixtures() {
    assertSameWhenPasted(fixtures);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          annotation-elsewhere; 60; the callout is drawn on face #5, but shows diameter #30 on face #4
          annotation-wider; 70; flatness 0.1 mm #20 lacks face #5, on which the callout is drawn
          frame-repeats-datum; 100; the frame A|B|A of angularity 0.1 mm cites one datum in two boxes
          datum-cycle; 10; datum A and datum B are toleranced from each other, so none of them can be set up first
          target-parameters; 32; the rectangle target has no target length and no target width
          composite-not-refining; 85; the lower row #78, position 0.1 mm to A, does not refine the upper row #74, position 0.2 mm
          unit-mixed; 60; its numbers are in different units: lower bound -0.1 mm, nominal value 8.0 mm, upper bound 0.0005 inch
          stated-count; 30; the exporter states 2 as the number of annotations, but view #17 holds 1
          stated-datums; 13; the exporter states the datums 'B,A', but angularity 0.1 mm has A|B
          """)
  void messagesNameTheLettersValuesAndFaces(String rule, long id, String message) {
    assertEquals(message, row(rule, id).get("message").asString());
  }

  @ParameterizedTest
  @CsvSource({
    "annotation-elsewhere, 60, [5], [30]",
    "annotation-wider, 70, [5], [20]",
    "composite-mismatch, 81, '[5, 6]', '[70, 72]'",
    "own-datum, 93, [6], '[93, 18]'",
    "datums-coincide, 20, [5], '[20, 14]'",
    "tolerance-duplicate, 62, [4], '[62, 61]'"
  })
  void rowsListTheFacesAndSubjectsConcerned(String rule, long id, String faces, String about) {
    Record row = row(rule, id);
    assertEquals(faces, row.get("faces").asList().toString());
    assertEquals(about, row.get("about").asList().toString());
  }

  private static Record row(String rule, long id) {
    return fixtures.runner().read(Scripts.bundled("rules/pmi/" + rule)).stream()
        .filter(row -> row.get("subject").get("stepId").asLong() == id)
        .findFirst()
        .orElseThrow();
  }

  /** Runs each statement as if it were pasted into Neo4j Browser, with nothing to skip it. */
  private static void assertSameWhenPasted(DerivedStore store) {
    ScriptRunner runner = store.runner();
    Set<String> pasted = new TreeSet<>();
    for (Script rule : RULES) {
      runner
          .database()
          .read(rule.cypher(), Map.of())
          .forEach(row -> pasted.add(finding(store, rule, row)));
    }
    assertEquals(pasted, findings(store));
  }

  private static Set<String> findings(DerivedStore store) {
    ScriptRunner runner = store.runner();
    return RULES.stream()
        .flatMap(rule -> runner.read(rule).stream().map(row -> finding(store, rule, row)))
        .collect(toCollection(TreeSet::new));
  }

  private static String finding(DerivedStore store, Script rule, Record row) {
    Value subject = row.get("subject");
    return "%s %s %s"
        .formatted(
            store.nameOf(subject.get("stepModel").asLong()),
            rule.requiredField("id"),
            subject.get("stepId").asLong());
  }

  private static List<String> without(Set<String> these, Set<String> those) {
    return these.stream().filter(one -> !those.contains(one)).toList();
  }
}
