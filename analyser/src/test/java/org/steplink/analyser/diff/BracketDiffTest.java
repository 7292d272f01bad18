package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Bracket.Damage;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

class BracketDiffTest {
  private static final int SEEDS = 16;

  /** A bracket with random edits, and the changes that these must cause, by subject. */
  private static final class Revision {
    final Bracket bracket;
    final Map<String, List<What>> expected = new HashMap<>();
    private final Random random;

    Revision(int seed) {
      random = new Random(seed * 7919L);
      bracket = new Bracket().seed(seed);
      if (random.nextBoolean()) {
        bracket.splitCylinders();
      }
      editBore();
      editPattern();
      if (chance()) {
        bracket.flatness(0.06 + random.nextDouble());
        expect("flatness", What.TOLERANCE);
      }
      if (chance()) {
        bracket.withoutChamfer();
        expect("chamfer angle", What.LINK_BROKEN);
      }
      if (chance()) {
        bracket.damage(Feature.TOP, Damage.values()[random.nextInt(Damage.values().length)]);
        expect("height", What.LINK_BROKEN);
      }
    }

    private void editBore() {
      double other = 20 + (random.nextBoolean() ? 1 : -1) * (0.01 + 8 * random.nextDouble());
      int edit = random.nextInt(4);
      if (edit == 0) {
        bracket.bore(20, other);
        expect("bore diameter", What.VALUE);
      } else if (edit < 3) {
        bracket.bore(other, edit == 1 ? other : 20);
        expect("bore diameter", edit == 1 ? What.VALUE : What.STALE, What.GEOMETRY);
        expect("bore position", What.GEOMETRY);
        expect("bore height", What.GEOMETRY);
      }
      if (chance()) {
        bracket.boreUpperLimit(0.02);
        expect("bore diameter", What.TOLERANCE);
      }
    }

    private void editPattern() {
      if (chance()) {
        bracket.holes(7 + 5 * random.nextDouble(), 6.6);
        expect("pattern diameter", What.STALE, What.GEOMETRY);
        expect("pattern position", What.GEOMETRY);
        expect("hole spacing", What.GEOMETRY);
      }
      if (chance()) {
        bracket.patternPosition(0.1);
        expect("pattern position", What.TOLERANCE);
      }
      if (chance()) {
        bracket.patternDatums("ACB");
        expect("pattern position", What.DATUMS);
      }
    }

    private boolean chance() {
      return random.nextInt(3) == 0;
    }

    private void expect(String subject, What... what) {
      expected.merge(
          subject,
          List.of(what),
          (some, more) -> Stream.concat(some.stream(), more.stream()).sorted().toList());
    }
  }

  @TestFactory
  Stream<DynamicTest> randomEditsCauseExactlyTheirChanges() {
    Sample original = new Bracket().sample();
    List<Revision> revisions = IntStream.rangeClosed(1, SEEDS).mapToObj(Revision::new).toList();
    List<String> texts = new ArrayList<>(List.of(original.text()));
    revisions.forEach(revision -> texts.add(revision.bracket.sample().text()));
    List<ModelGraph> models = TracedModels.ofTexts(texts);
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                dynamicTest(
                    "seed " + seed,
                    () ->
                        verify(
                            Differ.compare(models.get(0), models.get(seed)),
                            original,
                            revisions.get(seed - 1))));
  }

  private static void verify(DiffReport report, Sample original, Revision revision) {
    Sample revised = revision.bracket.sample();
    Map<List<Long>, List<What>> expected = new HashMap<>();
    revision.expected.forEach(
        (name, what) -> expected.put(List.of(original.id(name), revised.id(name)), what));
    assertThat(report.changes()).allMatch(change -> change.match() != null);
    assertThat(
            own(report).stream()
                .collect(
                    Collectors.toMap(
                        change -> List.of(change.before().id(), change.after().id()),
                        Change::what)))
        .isEqualTo(expected);
  }

  @Test
  void renumberingAndSplitCylindersChangeNothing() {
    DiffReport report = compare(new Bracket(), new Bracket().splitCylinders().seed(99));
    assertThat(report.changes()).isEmpty();
    assertThat(report.kept()).hasSize(32).noneMatch(kept -> kept.match().ambiguous());
  }

  @Test
  void revisionBReadsAsAnEngineerWouldSayIt() {
    List<Change> changes = own(compare(new Bracket(), Bracket.revisionB()));
    assertThat(changes.subList(0, 2)).allMatch(change -> change.severity() == Severity.ERROR);
    assertThat(changes.get(0).replacements()).isNotEmpty();
    assertThat(changes.stream().map(Change::sentence))
        .contains(
            "hole ⌀20 → ⌀22; its dimension still says ⌀20", "tolerance tightened ⌀0.25 → ⌀0.15");
  }

  @Test
  void aBrokenLinkIsOfferedTheFaceThatTookItsPlace() {
    Bracket broken = new Bracket().damage(Feature.TOP, Damage.FACE_REPLACED).seed(5);
    assertThat(own(compare(new Bracket(), broken)))
        .singleElement()
        .satisfies(
            change ->
                assertThat(change.replacements().stream().map(Change.Replacement::id))
                    .containsExactly(broken.sample().id("top face")));
  }

  @Test
  void mendingIsNoError() {
    assertThat(own(compare(Bracket.broken().bore(22, 20), new Bracket().seed(3))))
        .allMatch(change -> change.severity() == Severity.NOTE)
        .flatExtracting(Change::what)
        .containsOnly(What.LINK_REPAIRED, What.GEOMETRY);
  }

  @Test
  void identityOutlastsRenumberingButNotAnEdit() {
    List<Sample> samples =
        Stream.of(new Bracket(), new Bracket().seed(4), new Bracket().bore(22, 20))
            .map(Bracket::sample)
            .toList();
    List<ModelGraph> models = TracedModels.ofTexts(samples.stream().map(Sample::text).toList());
    for (String name : List.of("bore diameter", "bore position callout", "bore face")) {
      List<String> identities = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        long id = samples.get(i).id(name);
        identities.add(Identity.of(models.get(i).byId(List.of(id)).get(id)));
      }
      assertThat(identities.get(0)).isEqualTo(identities.get(1)).isNotEqualTo(identities.get(2));
    }
    assertThat(models.get(0).subjects().stream().map(Identity::of)).doesNotHaveDuplicates();
  }

  @Test
  void damagedInstancesLeaveEverySubjectAccountedFor() {
    StepFile sound = Part21Reader.parse(new Bracket().splitCylinders().sample().text(), "bracket");
    List<ModelGraph> models =
        TracedModels.ofFiles(
            IntStream.range(0, 8).mapToObj(seed -> Reexport.damaged(sound, seed)).toList());
    for (int i = 1; i < models.size(); i++) {
      DiffReport report = Differ.compare(models.get(i - 1), models.get(i));
      long changed = report.changes().stream().filter(change -> change.after() != null).count();
      assertThat(changed + report.unchanged()).isEqualTo(models.get(i).subjects().size());
      assertThat(report.changes()).noneMatch(change -> change.sentence().isBlank());
      assertThat(Differ.compare(models.get(i), models.get(i)).changes()).isEmpty();
    }
  }

  private static DiffReport compare(Bracket before, Bracket after) {
    List<ModelGraph> models =
        TracedModels.ofTexts(List.of(before.sample().text(), after.sample().text()));
    return Differ.compare(models.get(0), models.get(1));
  }

  private static List<Change> own(DiffReport report) {
    return report.changes().stream().filter(change -> change.follows() == null).toList();
  }
}
