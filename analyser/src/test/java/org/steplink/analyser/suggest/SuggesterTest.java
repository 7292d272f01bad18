package org.steplink.analyser.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Suggestions on the sample bracket and on loose geometry. */
class SuggesterTest {
  private static List<Suggestion> suggest(
      ModelGraph graph, @Nullable ModelGraph earlier, long subject) {
    Suggester suggester =
        new Suggester(graph, earlier == null ? null : Differ.revision(earlier, graph));
    return suggester.suggestions(suggester.suspectedGaps(TracedModels.subject(graph, subject)));
  }

  private static List<Suggestion> suggest(String text, long subject) {
    return suggest(TracedModels.ofText(text), null, subject);
  }

  private static List<Suggestion> suggest(Sample sample, String subject) {
    return suggest(sample.text(), sample.id(subject));
  }

  private static void assertSure(List<Suggestion> ranked, Long... geometry) {
    assertThat(ranked).hasSize(1);
    assertThat(ranked.get(0).confidence()).isEqualTo(Confidence.SURE);
    assertThat(ranked.get(0).geometry()).containsExactlyInAnyOrder(geometry);
  }

  private static void assertNoneSure(List<Suggestion> ranked) {
    assertThat(ranked).isNotEmpty().noneMatch(each -> each.confidence() == Confidence.SURE);
  }

  /** A part whose faces are loose, with its representation tied to its shape. */
  private static String text(LooseGeometry file) {
    file.add("SHAPE_DEFINITION_REPRESENTATION(#6,#17)");
    return file.text();
  }

  @Test
  void eachBreakOfTheBracketHasItsOwnEvidence() {
    Sample sample = Bracket.broken().sample();
    ModelGraph graph = TracedModels.ofText(sample.text());
    Map.of(
            "height", List.of("top face", "left the shape"),
            "wall thickness", List.of("wall front face", "fits the stated 8"),
            "datum C", List.of("left face", "in line with it"),
            "pattern position", List.of("hole 4 face", "form and size of other members"))
        .forEach(
            (subject, expected) -> {
              List<Suggestion> ranked = suggest(graph, null, sample.id(subject));
              assertSure(ranked, sample.id(expected.get(0)));
              assertThat(ranked.get(0).evidence())
                  .anyMatch(words -> words.contains(expected.get(1)));
            });
  }

  @Test
  void twoPlanesAtTheStatedDistanceAreOnlyPossible() {
    LooseGeometry file = new LooseGeometry();
    long above = file.plane("0.,0.,10.", LooseGeometry.Z);
    long below = file.plane("0.,0.,-10.", LooseGeometry.Z);
    file.plane("0.,0.,25.", LooseGeometry.Z);
    long distance =
        file.distance(file.aspect(file.plane("0.,0.,0.", LooseGeometry.Z)), file.aspect(), 10);
    List<Suggestion> ranked = suggest(text(file), distance);
    assertThat(ranked)
        .extracting(Suggestion::geometry)
        .containsExactly(List.of(above), List.of(below));
    assertThat(ranked).extracting(Suggestion::confidence).containsOnly(Confidence.POSSIBLE);
  }

  @Test
  void oneClueAloneIsNotSure() {
    LooseGeometry file = new LooseGeometry();
    long hole = file.hole("0.,0.,0.", LooseGeometry.Z, 8);
    file.hole("30.,0.,0.", LooseGeometry.Z, 20);
    long diameter = file.diameter(8);
    Suggestion best = suggest(text(file), diameter).get(0);
    assertThat(best.geometry()).containsExactly(hole);
    assertThat(best.confidence()).isEqualTo(Confidence.LIKELY);
  }

  @Test
  void asManyHolesAsEmptyMembersFillThemAllButOneMoreDoesNot() {
    for (boolean spare : List.of(false, true)) {
      LooseGeometry file = new LooseGeometry();
      long kept = file.hole("0.,0.,0.", LooseGeometry.Z, 8);
      long second = file.hole("30.,0.,0.", LooseGeometry.Z, 8);
      long third = file.hole("60.,0.,0.", LooseGeometry.Z, 8);
      file.hole("90.,0.,0.", LooseGeometry.Z, spare ? 8 : 20);
      long pattern =
          file.over(
              "COMPOSITE_GROUP_SHAPE_ASPECT", file.aspect(kept), file.aspect(), file.aspect());
      long diameter = file.size("diameter", pattern, 8, LooseGeometry.MILLIMETRE);
      List<Suggestion> ranked = suggest(text(file), diameter);
      if (spare) {
        assertNoneSure(ranked);
        assertThat(ranked.get(0).geometry()).hasSize(2);
      } else {
        assertSure(ranked, second, third);
      }
    }
  }

  @Test
  void aHoleThatLostAHalfGetsItBackAndOneThatLostBothGetsBoth() {
    Sample whole = new Bracket().splitCylinders().sample();
    Long[] halves =
        TracedModels.subject(TracedModels.ofText(whole.text()), whole.id("bore diameter"))
            .geometry()
            .stream()
            .map(Entity::id)
            .toArray(Long[]::new);
    assertThat(halves).hasSize(2);
    Sample halved = Bracket.wrongFace().sample();
    assertSure(suggest(halved, "bore diameter"), halves[1]);
    Sample bare =
        new Bracket().splitCylinders().damage(Feature.BORE, Bracket.Damage.USAGE_LOST).sample();
    assertThat(suggest(bare, "bore diameter").get(0).geometry()).containsExactly(halves);
  }

  @Test
  void theEarlierRevisionSettlesWhatSymmetryLeavesOpen() {
    Bracket damaged = new Bracket().seed(5);
    Stream.of(Feature.HOLE_1, Feature.HOLE_2, Feature.HOLE_3)
        .forEach(hole -> damaged.damage(hole, Bracket.Damage.USAGE_LOST));
    Sample sample = damaged.sample();
    List<ModelGraph> graphs =
        TracedModels.ofTexts(List.of(sample.text(), new Bracket().seed(9).sample().text()));
    assertNoneSure(suggest(graphs.get(0), null, sample.id("hole spacing")));
    assertSure(
        suggest(graphs.get(0), graphs.get(1), sample.id("hole spacing")),
        sample.id("hole 1 face"),
        sample.id("hole 2 face"));
  }

  @Test
  void aFaceThatTheRevisionChangedOrRemovedIsNeverSure() {
    Sample sample = Bracket.revisionB().damage(Feature.BORE, Bracket.Damage.USAGE_LOST).sample();
    List<ModelGraph> graphs =
        TracedModels.ofTexts(List.of(sample.text(), new Bracket().sample().text()));
    assertNoneSure(suggest(graphs.get(0), graphs.get(1), sample.id("chamfer angle")));
    List<Suggestion> bore = suggest(graphs.get(0), graphs.get(1), sample.id("bore diameter"));
    assertNoneSure(bore);
    assertThat(bore.get(0).geometry()).containsExactly(sample.id("bore face"));
  }

  @Test
  void aTwinThatTheValueDoesNotFitIsNotSure() {
    Sample sample =
        new Bracket().bore(22, 20).damage(Feature.BORE, Bracket.Damage.FACE_REPLACED).sample();
    List<Suggestion> ranked = suggest(sample, "bore diameter");
    assertNoneSure(ranked);
    assertThat(ranked.get(0).evidence()).contains("but the stated value does not fit it");
  }

  @Test
  void aMemberThatLeftThePartDoesNotTakeAHoleWithADiameterOfItsOwn() {
    LooseGeometry file = new LooseGeometry();
    long kept = file.hole("0.,0.,0.", LooseGeometry.Z, 8);
    file.diameter(8, file.hole("30.,0.,0.", LooseGeometry.Z, 8));
    long pattern = file.over("COMPOSITE_GROUP_SHAPE_ASPECT", file.aspect(kept), file.aspect());
    long diameter = file.size("diameter", pattern, 8, LooseGeometry.MILLIMETRE);
    assertNoneSure(suggest(text(file), diameter));
  }

  @Test
  void aCalloutsOwnLinkTellsEqualHolesApart() {
    LooseGeometry file = new LooseGeometry();
    file.hole("0.,0.,0.", LooseGeometry.Z, 8);
    long meant = file.hole("30.,0.,0.", LooseGeometry.Z, 8);
    long diameter = file.diameter(8);
    long callout = file.add("DRAUGHTING_CALLOUT('diameter dimension',())");
    for (long shown : List.of(diameter, file.aspect(meant))) {
      file.add("DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#%d,#17,#%d)", shown, callout);
    }
    assertSure(suggest(text(file), diameter), meant);
  }
}
