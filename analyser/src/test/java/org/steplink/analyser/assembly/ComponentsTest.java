package org.steplink.analyser.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.impact.FaceDependants;
import org.steplink.analyser.impact.Impact;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.Relation;
import org.steplink.analyser.impact.Selection;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.samples.AssemblyFile;
import org.steplink.analyser.samples.AssemblyFile.Occurrence;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Parts, measurement and impact in an assembly that is one file. */
class ComponentsTest {
  private static final AssemblyFile FILE = new AssemblyFile("stack.stp");
  private static final Part TOP = FILE.part("TOP");
  private static final Part SUB = FILE.partInInches("SUB");
  private static final Part DISC = FILE.part("DISC");
  private static final Part PIN = FILE.partInInches("PIN");
  private static final Solid PLATE = FILE.cylinder(DISC, 60, 20, 10);
  private static final Solid STUD = FILE.cylinder(PIN, 0.5, 0, 1);
  private static final Occurrence LOW = FILE.place(TOP, DISC, 0, 0, 0);
  private static final Occurrence HIGH = FILE.place(TOP, DISC, 100, 0, 25);
  // Upside down at z = 200, so the pin runs from 200 - 50.8 down to 200 - 76.2.
  private static final Occurrence FLIPPED =
      FILE.place(TOP, SUB, FILE.placement(0, 0, 200, "0.,0.,-1."));
  private static final Occurrence NESTED = FILE.place(SUB, PIN, 0, 0, 2);
  private static final long DISC_TOP = FILE.aspect(DISC, PLATE.top());
  private static final long PIN_TOP = FILE.aspect(PIN, STUD.top());
  private static final long PITCH =
      FILE.distance(TOP, FILE.through(DISC_TOP, LOW), FILE.through(DISC_TOP, HIGH), 25);
  private static final long BORES =
      FILE.distance(TOP, FILE.chain(PLATE.bore(), LOW), FILE.chain(PLATE.bore(), HIGH), 100);
  private static final long DEEP =
      FILE.distance(
          TOP, FILE.through(DISC_TOP, LOW), FILE.through(PIN_TOP, FLIPPED, NESTED), 113.8);
  private static final long WRONG =
      FILE.distance(
          TOP, FILE.chain(PLATE.top(), HIGH), FILE.chain(STUD.top(), FLIPPED, NESTED), 50);
  private static final long UNSPELT =
      FILE.distance(
          TOP, FILE.through(DISC_TOP, LOW), FILE.aspectOn(TOP, PIN, STUD.bottom()), 139.2);
  private static final long AMBIGUOUS =
      FILE.distance(
          TOP, FILE.aspectOn(TOP, DISC, PLATE.bottom()), FILE.aspectOn(TOP, PIN, STUD.bottom()), 7);
  private static final long THICKNESS =
      FILE.distance(DISC, FILE.aspect(DISC, PLATE.bottom()), DISC_TOP, 10);
  private static final long RIM = FILE.diameter(DISC, FILE.aspect(DISC, PLATE.rim()), 60, 0.1);
  private static final long DATUM = FILE.datum(DISC, "A", PLATE.top());
  private static final long BORE = FILE.diameter(DISC, FILE.aspect(DISC, PLATE.bore()), 20, 0.1);
  private static final long SQUARE =
      FILE.perpendicularity(DISC, FILE.aspect(DISC, PLATE.bore()), DATUM);
  private static final long PIN_DATUM = FILE.datum(PIN, "A", STUD.bottom());
  private static final long LOST = FILE.diameter(PIN, 99_999, 0.5, 0.01);
  private static final ModelGraph MODEL = TracedModels.ofText(FILE.text());

  @Test
  void everyInstanceHasItsPart() {
    Parts parts = Parts.of(MODEL);
    assertThat(
            Stream.of(
                    PITCH,
                    WRONG,
                    AMBIGUOUS,
                    LOW.usage(),
                    THICKNESS,
                    SQUARE,
                    PLATE.rim(),
                    PIN_DATUM,
                    LOST,
                    STUD.top())
                .map(parts::nameOf))
        .containsExactly("TOP", "TOP", "TOP", "TOP", "DISC", "DISC", "DISC", "PIN", "PIN", "PIN");
  }

  @Test
  void dimensionsAreMeasuredThroughTheirPaths() {
    assertThat(Stream.of(PITCH, BORES, DEEP, UNSPELT, THICKNESS).map(id -> measure(id).verdict()))
        .containsOnly(Verdict.AGREES);
    assertThat(measure(WRONG).verdict()).isEqualTo(Verdict.MISMATCH);
    assertThat(measure(WRONG).measured()).isBetween(88.799, 88.801);
  }

  @Test
  void aPartThatOccursTwiceIsNotGuessedAt() {
    assertThat(measure(AMBIGUOUS).verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
  }

  @Test
  void aFaceAffectsItsBoundaryAndWhatIsMeasuredFromIt() {
    ImpactReport report = impact(Selection.ofInstances(PLATE.top()));
    assertThat(report.affected())
        .extracting(Affected::id, Affected::relation)
        .containsExactly(
            tuple(PITCH, Relation.DIRECT),
            tuple(DEEP, Relation.DIRECT),
            tuple(WRONG, Relation.DIRECT),
            tuple(UNSPELT, Relation.DIRECT),
            tuple(THICKNESS, Relation.DIRECT),
            tuple(DATUM, Relation.DIRECT),
            tuple(RIM, Relation.BOUNDARY),
            tuple(SQUARE, Relation.INDIRECT));
    assertThat(report.usedIn())
        .extracting(ImpactReport.Use::sentence)
        .containsExactly("TOP has 2× DISC");
  }

  @Test
  void thePagesAnswerForEachFaceIsThatOfImpact() {
    FaceDependants all = new FaceDependants(MODEL);
    for (Entity face : MODEL.all("face")) {
      Map<Long, Relation> expected =
          impact(Selection.ofInstances(face.id())).affected().stream()
              .collect(Collectors.toMap(Affected::id, Affected::relation));
      assertThat(
              all.of(face).entrySet().stream()
                  .collect(Collectors.toMap(each -> each.getKey().id(), Map.Entry::getValue)))
          .isEqualTo(expected);
    }
  }

  @Test
  void anOccurrenceAffectsWhatPassesThroughIt() {
    assertThat(affected(Selection.ofInstances(HIGH.usage()))).containsExactly(PITCH, BORES, WRONG);
    assertThat(affected(Selection.ofInstances(NESTED.usage())))
        .containsExactly(DEEP, WRONG, UNSPELT, AMBIGUOUS);
  }

  @Test
  void aPartAffectsAllThatLiesOnIt() {
    ImpactReport report = impact(choose(List.of(), List.of(), "pin"));
    assertThat(report.affected())
        .extracting(Affected::id)
        .containsExactly(DEEP, WRONG, UNSPELT, AMBIGUOUS, PIN_DATUM);
    assertThat(report.unjudged()).containsExactly(LOST);
    assertThat(report.usedIn())
        .extracting(ImpactReport.Use::sentence)
        .containsExactly("SUB has 1× PIN", "TOP has 1× SUB");
  }

  @Test
  void facesAreChosenByPointOrCaption() {
    assertThat(starts(choose(List.of("100,0,30"), List.of())))
        .containsExactly("hole ⌀20 at (0, 0, 0) of DISC, #" + PLATE.bore());
    assertThat(starts(choose(List.of("120,0,35"), List.of())))
        .containsExactly("plane z=10 around (0, 0, 10) of DISC, #" + PLATE.top());
    assertThat(starts(choose(List.of("0,0,1"), List.of(), "PIN")))
        .containsExactly("plane z=1 around (0, 0, 1) of PIN, #" + STUD.top());
    assertThat(affected(choose(List.of(), List.of("Ø 20")))).containsExactly(BORES, BORE, SQUARE);
    assertThat(affected(choose(List.of(), List.of("datum A"), "PIN")))
        .containsExactly(UNSPELT, AMBIGUOUS, PIN_DATUM);
  }

  @Test
  void choicesThatFindNothingAreExplained() {
    assertThatThrownBy(() -> impact(choose(List.of("0,500,0"), List.of())))
        .hasMessageContaining("has no face at 0,500,0; the nearest is cylinder ⌀60");
    assertThatThrownBy(() -> impact(choose(List.of(), List.of("⌀2"))))
        .hasMessageContaining("says '⌀2'; it has");
    assertThatThrownBy(() -> impact(choose(List.of(), List.of(), "NUT")))
        .hasMessageEndingWith("has no part 'NUT'; it has DISC, PIN, SUB, TOP");
    assertThatThrownBy(() -> choose(List.of("1,2"), List.of()))
        .hasMessageContaining("is not a point");
  }

  private static Measurement measure(long id) {
    return Measurement.of(TracedModels.subject(MODEL, id)).orElseThrow();
  }

  private static Selection choose(List<String> points, List<String> captions, String... parts) {
    return Selection.parse(List.of(), List.of(), List.of(), points, captions, List.of(parts));
  }

  private static ImpactReport impact(Selection selection) {
    return Impact.of(TestDatabase.get().database(), Scope.of(List.of(MODEL.model())), selection);
  }

  private static List<Long> affected(Selection selection) {
    return impact(selection).affected().stream().map(Affected::id).toList();
  }

  private static List<String> starts(Selection selection) {
    return impact(selection).starts().stream().map(ImpactReport.Step::title).toList();
  }
}
