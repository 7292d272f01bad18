package org.steplink.analyser.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.impact.ImpactReport.ViewKind;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.StoredSample;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.InputException;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;

class ImpactIT {
  private final StoredSample bracket = StoredSample.bracket();
  private final StoredSample drawing = StoredSample.drawing();

  @Test
  void faceAffectsItsOwnSubjectsAndNoOtherFaces() {
    ImpactReport report = impact(bracket, "bore face");

    assertAffects(
        report,
        bracket,
        "bore diameter",
        "bore height",
        "bore position",
        "bore diameter callout",
        "bore height callout",
        "bore position callout");
    assertThat(affected(report, bracket.id("bore diameter callout")).viaIds())
        .startsWith(
            bracket.id("bore face"),
            bracket.id("bore usage"),
            bracket.id("bore aspect"),
            bracket.id("bore diameter"))
        .hasSize(6);
    assertThat(affected(report, bracket.id("bore diameter")).caption()).startsWith("⌀20");
  }

  @Test
  void surfaceUsageAndAspectAffectWhatTheirFaceDoes() {
    List<Long> ofFace = ids(impact(bracket, "bore face"));

    for (String start : List.of("bore surface", "bore usage", "bore aspect")) {
      assertThat(ids(impact(bracket, start))).as(start).isEqualTo(ofFace);
    }
  }

  @Test
  void pointAffectsTheFacesThatMeetAtIt() {
    long corner =
        number(
            "MATCH (:VertexPoint {stepModel: $model})-[:VERTEX_GEOMETRY]->(n)"
                + " WHERE n.coordinates = [80.0, 52.0, 50.0] RETURN n.stepId");

    assertAffects(
        impact(bracket.model(), Selection.ofInstances(corner)),
        bracket,
        "length",
        "height",
        "wall thickness",
        "length callout",
        "height callout",
        "wall thickness callout");
  }

  @Test
  void memberOfPatternAffectsThePatternsDimensionAndItsTolerance() {
    assertAffects(
        impact(bracket, "hole 4 face"),
        bracket,
        "pattern diameter",
        "pattern position",
        "pattern diameter callout",
        "pattern position callout");
  }

  @Test
  void datumAffectsItsLabelAndTheTolerancesThatCiteIt() {
    ImpactReport report =
        impact(bracket.model(), new Selection(List.of(), List.of("a"), List.of()));

    assertAffects(
        report,
        bracket,
        "datum A callout",
        "perpendicularity",
        "bore position",
        "pattern position",
        "perpendicularity callout",
        "bore position callout",
        "pattern position callout");
  }

  @Test
  void datumsFaceReachesTheTolerancesThroughTheDatum() {
    ImpactReport report = impact(bracket, "left face");

    assertAffects(
        report,
        bracket,
        "datum C",
        "length",
        "bore position",
        "pattern position",
        "datum C callout",
        "length callout",
        "bore position callout",
        "pattern position callout");
    assertThat(affected(report, bracket.id("bore position")).viaIds())
        .contains(bracket.id("datum C"));
  }

  @Test
  void valueAndLimitAffectTheirDimension() {
    for (String path :
        List.of(
            "<-[:DIMENSION]-()-[:REPRESENTATION]->()-[:ITEMS]->",
            "<-[:TOLERANCED_DIMENSION]-()-[:RANGE]->()-[:UPPER_BOUND]->")) {
      long value =
          number(
              "MATCH (:Instance {stepModel: $model, stepId: %d})%s(n) RETURN n.stepId"
                  .formatted(bracket.id("length"), path));

      assertAffects(
          impact(bracket.model(), Selection.ofInstances(value)),
          bracket,
          "length",
          "length callout");
    }
  }

  @Test
  void containerAffectsAllThatItHolds() {
    for (String start : List.of("shape representation", "solid", "shell")) {
      assertThat(impact(bracket, start).affected()).as(start).hasSize(32);
    }
    assertThat(impact(bracket, "saved view").affected())
        .hasSize(16)
        .allMatch(one -> one.kind() == SubjectKind.ANNOTATION);
  }

  @Test
  void nothingSpreadsThroughUnitsContextsOrStyles() {
    for (String label : List.of("LengthUnit", "RepresentationContext", "CurveStyle", "Colour")) {
      long shared = number("MATCH (n:" + label + " {stepModel: $model}) RETURN n.stepId");

      assertThat(impact(bracket.model(), Selection.ofInstances(shared)).affected())
          .as(label)
          .isEmpty();
    }
  }

  @Test
  void faceWithoutPmiAffectsNothingButIsShown() {
    ImpactReport report = impact(bracket, "front face");

    assertThat(report.affected()).isEmpty();
    assertThat(report.views())
        .extracting(View::kind)
        .containsExactly(ViewKind.SAVED_VIEW, ViewKind.DRAUGHTING_MODEL);
  }

  @Test
  void replacedFaceStillLeadsToItsBrokenDimension() {
    StoredSample broken = StoredSample.of(Bracket.broken().sample());

    assertAffects(impact(broken, "top old face"), broken, "height", "height callout");
    assertThat(impact(broken, "top face").affected()).isEmpty();
  }

  @Test
  void drawingEdgeReachesItsCalloutItsPairTheViewAndTheSheet() {
    for (String side : List.of("left", "right")) {
      ImpactReport report = impact(drawing, side + " edge");

      assertAffects(report, drawing, "left distance", "right distance");
      assertThat(affected(report, drawing.id(side + " distance")).shownIn())
          .containsExactlyInAnyOrderElementsOf(drawing.ids("view", "sheet"));
      assertThat(report.views())
          .extracting(View::id)
          .isEqualTo(drawing.ids("sheet", "view", "draughting model"));
    }
  }

  @Test
  void drawingPointReachesEveryKindOfAssociation() {
    assertAffects(
        impact(drawing, "centre"),
        drawing,
        "hole diameter",
        "hole size",
        "left distance",
        "right distance",
        "centre note");
  }

  @Test
  void namesSelectAndUnknownChoicesAreExplained() {
    StoredModel model = bracket.model();

    assertThat(ids(impact(model, new Selection(List.of(), List.of(), List.of("bore")))))
        .isEqualTo(ids(impact(bracket, "bore aspect")));
    assertThatThrownBy(
            () -> impact(model, Selection.parse(List.of("#1", "99999"), List.of(), List.of())))
        .isInstanceOf(InputException.class)
        .hasMessage("sample.stp: has no instance #99999");
    assertThatThrownBy(() -> impact(model, new Selection(List.of(), List.of("Z"), List.of())))
        .hasMessage("sample.stp: has no datum Z; it has A, B, C");
    assertThatThrownBy(() -> Selection.parse(List.of("face"), List.of(), List.of()))
        .hasMessageContaining("'face' is not an instance number");
  }

  @Test
  void realFilesFacesAffectEveryLinkThatTheReferenceGivesThem() {
    String file = "nist/nist_ctc_01_asme1_ap242-e1.stp";
    StoredModel model = TestDatabase.get().load(ProjectFiles.corpus(file));
    Derivation.run(TestDatabase.get().database(), Scope.of(List.of(model)));
    List<List<String>> links =
        ProjectFiles.expected("links.tsv").stream().filter(row -> row.get(0).equals(file)).toList();
    List<Long> faces = links.stream().flatMap(row -> geometry(row).stream()).distinct().toList();

    assertThat(faces).hasSizeGreaterThan(30);
    for (long face : faces) {
      ImpactReport report = impact(model, Selection.ofInstances(face));
      List<Long> linked =
          links.stream()
              .filter(row -> geometry(row).contains(face))
              .map(row -> Long.valueOf(row.get(1)))
              .toList();
      assertThat(ids(report)).containsAll(linked);
      assertThat(report.affected())
          .filteredOn(
              one ->
                  one.kind() == SubjectKind.DIMENSION
                      && one.relation() == ImpactReport.Relation.DIRECT)
          .extracting(Affected::id)
          .isSubsetOf(linked);
    }
  }

  private static List<Long> geometry(List<String> link) {
    return List.of(link.get(4).split(" ")).stream()
        .filter(id -> !id.isEmpty())
        .map(Long::valueOf)
        .toList();
  }

  private long number(String cypher) {
    return TestDatabase.get()
        .database()
        .read(cypher, Map.of("model", bracket.model().id()))
        .get(0)
        .get(0)
        .asLong();
  }

  @Test
  void aViewWithTwoNamesGoesByThatOfItsRepresentation() {
    StoredModel model = TracedModels.load(SampleText.of("modifiers.stp").text(), "modifiers.stp");

    assertThat(impact(model, Selection.ofInstances(27L)).views())
        .extracting(View::name)
        .containsExactly("Detail A");
  }

  private static ImpactReport impact(StoredSample sample, String start) {
    return impact(sample.model(), Selection.ofInstances(sample.id(start)));
  }

  private static ImpactReport impact(StoredModel model, Selection selection) {
    return Impact.of(TestDatabase.get().database(), Scope.of(List.of(model)), selection);
  }

  private static List<Long> ids(ImpactReport report) {
    return report.affected().stream().map(Affected::id).toList();
  }

  private static Affected affected(ImpactReport report, long id) {
    return report.affected().get(ids(report).indexOf(id));
  }

  private static void assertAffects(ImpactReport report, StoredSample sample, String... names) {
    assertThat(ids(report)).containsExactlyInAnyOrderElementsOf(sample.ids(names));
    assertThat(report.affected())
        .allSatisfy(
            one ->
                assertThat(one.viaIds())
                    .startsWith(report.starts().get(0).id())
                    .endsWith(one.id()));
  }
}
