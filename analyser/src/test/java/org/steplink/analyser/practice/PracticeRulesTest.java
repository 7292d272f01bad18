package org.steplink.analyser.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;

/** Each rule in Java finds exactly the cases that a test expects. All its other cases are clean. */
class PracticeRulesTest {
  private static final String ROUND = "cylindrical or circular";
  private static final double SQUARE_INCH = 25.4 * 25.4;

  private final DrilledBlock block = new DrilledBlock();
  private final LooseGeometry file = block.file;
  private final long[] bore = block.hole(20, 30, 8);
  private final long[] second = block.hole(50, 30, 8);
  private final long[] wide = block.hole(80, 30, 12);
  private final Map<Long, String> expected = new TreeMap<>();

  @Test
  void typeOnWrongSurface() {
    expect(
        block.tolerance("flatness", on(bore)),
        "is on cylinders (faces #%d, #%d), which it cannot control",
        bore[0],
        bore[1]);
    expect(block.tolerance("roundness", on(block.top)), "roundness 0.1 is on a plane");
    block.tolerance("flatness", on(block.top));
    block.tolerance("straightness", on(bore));
    block.tolerance("flatness", file.over("CENTRE_OF_SYMMETRY", on(bore)));
    assertFindings("type-on-wrong-surface");
  }

  @Test
  void sizeOnWrongSurface() {
    expect(
        file.diameter(8, block.top), "⌀8 is a diameter, but is on a plane (face #%d)", block.top);
    expect(file.size("spherical radius", on(bore), 4, MILLIMETRE), "is on cylinders");
    file.diameter(8, bore);
    file.size("spherical radius", on(block.ball()), 5, MILLIMETRE);
    file.size("thickness", on(block.top, block.bottom), 20, MILLIMETRE);
    assertFindings("size-on-wrong-surface");
  }

  @Test
  void zoneOnWrongSurface() {
    expect(block.zoned(ROUND, block.tolerance("position", on(block.top))), "no axis");
    expect(block.zoned(ROUND, block.tolerance("position", on(block.ball()))), "a sphere");
    expect(block.zoned("spherical", block.tolerance("position", on(block.top))), "no centre");
    block.zoned("spherical", block.tolerance("position", on(block.ball())));
    block.zoned(ROUND, block.tolerance("position", on(bore)));
    block.zoned(ROUND, block.tolerance("position", on(block.left, block.right)));
    assertFindings("zone-on-wrong-surface");
  }

  @Test
  void needsFeatureOfSize() {
    String most = "MAXIMUM_MATERIAL_REQUIREMENT";
    expect(block.modified("position", most, on(block.left)), "is on one plane");
    expect(block.tolerance("symmetry", on(block.left)), "needs a feature of size");
    block.modified("position", most, on(block.left, block.right));
    block.modified("flatness", "FREE_STATE", on(block.left));
    assertFindings("needs-feature-of-size");
  }

  @Test
  void frameDegenerate() {
    long a = block.datum("A", block.bottom);
    long b = block.datum("B", block.front);
    long c = block.datum("C", block.top);
    long tolerance = block.tolerance("position", on(bore), a, b, c);
    expect(tolerance, "cites the parallel planes A and C, so C fixes nothing");
    block.tolerance("position", on(bore), a, b, block.datum("D", second));
    assertThat(assertFindings("frame-degenerate").get(0).about()).containsExactly(a, c, tolerance);
  }

  @Test
  void orientationNotNominal() {
    long a = block.datum("A", block.bottom);
    expect(block.tolerance("parallelism", on(block.left), a), "at 90° to datum A");
    expect(block.tolerance("perpendicularity", on(bore), block.datum("B", block.front)), "at 0°");
    block.tolerance("perpendicularity", on(bore), a);
    block.tolerance("parallelism", on(block.left), a, block.datum("C", block.right));
    block.modified("parallelism", "LINE_ELEMENT", on(block.left), a);
    block.tolerance(
        "parallelism", file.aspectElsewhere(file.plane("0.,0.,0.", LooseGeometry.X)), a);
    assertFindings("orientation-not-nominal");
  }

  @Test
  void notCoaxial() {
    long a = block.datum("A", bore);
    long b = block.datum("B", block.bottom);
    expect(block.tolerance("coaxiality", on(second), a), "off the axis of datum A");
    expect(block.tolerance("total_runout", on(bore), b), "datum B is a plane");
    block.tolerance("circular_runout", on(block.hole(20, 30, 14)), b, a);
    block.tolerance("total_runout", on(block.top), a);
    assertFindings("not-coaxial");
  }

  @Test
  void dimensionsConflict() {
    long first = file.limit(file.diameter(8, bore), 0, 0.1);
    expect(file.limit(file.diameter(8, bore), -0.1, 0.1), "(#%d), which is also on", first);
    file.diameter(8, bore);
    file.limit(file.diameter(8, second), -0.2, 0.2);
    file.distance(on(block.left), on(block.right), 100);
    expect(file.distance(on(block.right), on(block.left), 101), "contradicts dimension 100");
    file.distance(on(bore), on(second), 30);
    file.distance(on(bore), on(second), 22);
    assertFindings("dimensions-conflict");
  }

  @Test
  void halfCylinder() {
    expect(
        file.diameter(8, bore[0]),
        "⌀8 covers half of its hole; face #%d is missing from it",
        bore[1]);
    expect(block.datum("A", bore[0], bore[1], second[1]), "datum A covers half of a hole");
    block.tolerance("position", on(bore));
    block.tolerance("surface_profile", on(bore[0]));
    file.size("radius", on(bore[0]), 4, MILLIMETRE);
    assertThat(assertFindings("half-cylinder").get(0).faces()).containsExactly(second[0]);
  }

  @Test
  void patternCount() {
    long[] both = {bore[0], bore[1], second[0], second[1]};
    expect(block.withText(file.diameter(8, both), "DIM|3X ⌀8"), "says 3X, but is on 2 holes");
    expect(block.withText(file.diameter(8, both), "DIM|1X ⌀8"), "says 1X, but is on 2 holes");
    long depth = file.distance(on(block.top), on(block.bottom), 20);
    block.withText(block.callout(List.of("0.,0.,50.", "9.,0.,50."), depth), "DIM|2X 20");
    expect(depth, "says 2X, but is on 1 face");
    block.withText(file.diameter(8, both), "DIM|2X ⌀8");
    block.withText(file.diameter(8, bore), "DIM|99999999999999999999X ⌀8");
    assertFindings("pattern-count");
  }

  @Test
  void statedArea() {
    long flatness = block.withArea(block.tolerance("flatness", on(block.left)), 6000 / SQUARE_INCH);
    expect(flatness, "is on 1,200 mm² (face #%d), but the exporter states 6,000 mm²", block.left);
    block.withArea(block.callout(List.of("0.,0.,50.", "9.,0.,50."), flatness), 6000 / SQUARE_INCH);
    block.withArea(block.tolerance("position", on(bore)), Math.PI * 160 / SQUARE_INCH);
    block.withArea(block.tolerance("flatness", on(block.top)), 0);
    block.withArea(block.tolerance("flatness", on(file.plane("0.,0.,0.", LooseGeometry.Z))), 9);
    assertFindings("stated-area");
  }

  @Test
  void statedAreaMisfit() {
    for (int i = 0; i < 4; i++) {
      block.withArea(block.tolerance("flatness", on(block.left)), 1200 / SQUARE_INCH);
    }
    block.withArea(block.tolerance("flatness", on(block.left, block.top)), 1200 / SQUARE_INCH);
    expect(
        block.withArea(block.tolerance("flatness", on(block.top)), 1200 / SQUARE_INCH),
        "is on 6,000 mm²");
    assertFindings("stated-area-misfit");
  }

  @Test
  void anExporterWhoseAreasMostlyDifferIsNotTrusted() {
    for (int i = 0; i < 6; i++) {
      block.withArea(
          block.tolerance("flatness", on(block.top)), (i < 3 ? 6000 : 600) / SQUARE_INCH);
    }
    assertFindings("stated-area-misfit");
  }

  @Test
  void statedLength() {
    long edge = block.edge("0.,0.,0.", "0.,60.,0.");
    expect(
        block.withLength(block.tolerance("straightness", on(edge)), 120),
        "is on 60 mm of edges, but the exporter states 120 mm");
    block.withLength(block.tolerance("straightness", on(edge)), 61);
    block.withLength(block.tolerance("straightness", on(block.top)), 120);
    assertFindings("stated-length");
  }

  @Test
  void statedText() {
    long a = block.datum("A", block.bottom);
    expect(block.withText(block.datum("B", block.front), "DTM|C"), "in its letter");
    expect(block.withText(block.tolerance("position", on(bore), a), "FCF|⊥|0.1|A"), "in its type");
    expect(block.withText(block.tolerance("position", on(bore), a), "FCF|⌖|0.3|A"), "in its value");
    expect(block.withText(block.tolerance("position", on(bore), a), "FCF|⌖|0.1|AB"), "its datums");
    expect(block.withText(file.diameter(8, bore), "DIM|⌀9 ±0.1"), "the exporter's text '⌀9 ±0.1'");
    block.withText(block.tolerance("position", on(bore), a), "FCF|⌖|.004|A");
    block.withText(file.diameter(8, bore), "DIM|⌀.315");
    block.withText(a, "DTM|A");
    assertFindings("stated-text");
  }

  @Test
  void coverageCountsNeitherDatumsNorReferenceDimensions() {
    file.diameter(8, bore);
    block.tolerance("flatness", on(block.top));
    block.datum("A", block.bottom);
    file.state(
        file.add("DIMENSIONAL_SIZE(#%d,'diameter')", on(wide)),
        file.add("DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','auxiliary')"));
    Breach coverage = breaches("coverage").get(0);
    assertThat(coverage.message()).contains("control 3 of the solid's 12 faces, and leave 9");
    assertThat(coverage.faces()).contains(block.bottom, wide[0]).doesNotContain(block.top);
  }

  @Test
  void aToleranceOnTheWholePartCoversEveryFace() {
    file.diameter(8, bore);
    block.tolerance("surface_profile", LooseGeometry.SHAPE);
    ModelGraph model = TracedModels.ofText(block.text());
    List<Rule> rules = List.of(new Coverage().rule());
    assertThat(PracticeRules.breaches(rules, model)).isEmpty();
    assertThat(FaceCoverage.of(model, rules)).contains(new FaceCoverage(12, List.of(), true));
    assertThat(FaceCoverage.of(model, List.of())).isEmpty();
  }

  @Test
  void strayFace() {
    expect(
        block.tolerance("position", on(bore[0], bore[1], second[0], block.left)),
        "includes face #%d, a plane, which does not belong with its other 3 faces",
        block.left);
    expect(file.diameter(8, bore[0], bore[1], second[0], wide[0]), "a ⌀12 cylinder");
    expect(block.datum("A", block.top, bore[0]), "which do not make one feature");
    long[] box = {block.top, block.bottom, block.left, block.right, block.front};
    long shelf = block.polygon("0.,0.,30.", "9.,0.,30.", "9.,9.,30.");
    expect(
        block.tolerance("surface_profile", on(box[0], box[1], box[2], box[3], box[4], shelf)),
        "includes face #%d",
        shelf);
    block.tolerance("surface_profile", on(box));
    block.tolerance("surface_profile", on(block.top, bore[0]));
    block.tolerance("position", on(bore[0], bore[1], wide[0], wide[1]));
    block.tolerance("perpendicularity", on(block.left, shelf));
    block.tolerance("total_runout", on(block.top, bore[0], bore[1]));
    block.datum("B", block.left, block.right);
    file.distance(on(block.left), on(bore), 20);
    block.tolerance("position", file.distance(on(block.left), on(bore), 20));
    assertFindings("stray-face");
  }

  @Test
  void aStrayFaceMayTouchTheOthers() {
    long[] pads = new long[3];
    Arrays.setAll(pads, i -> block.polygon(i + "0.,0.,30.", i + "5.,0.,30.", i + "5.,5.,30."));
    long wall = block.polygon("05.,0.,30.", "00.,0.,30.", "00.,0.,21.");
    expect(block.datum("A", pads[0], pads[1], pads[2], wall), "includes face #%d", wall);
    block.tolerance("surface_profile", on(pads[0], pads[1], pads[2], wall));
    assertFindings("stray-face");
  }

  @Test
  void aNoteHasAStrayFaceOnlyIfItLacksHalfAHoleToo() {
    List<String> line = List.of("0.,0.,50.", "9.,0.,50.");
    expect(
        block.callout(line, on(bore[0], bore[1], second[0], block.left)),
        "includes face #%d",
        block.left);
    block.callout(line, on(bore[0], bore[1], second[0], second[1], block.left));
    assertFindings("stray-face");
  }

  @Test
  void targetOffFace() {
    expect(
        block.target("10.,10.,20.", block.bottom),
        "datum target T1 lies 20 mm off face #%d",
        block.bottom);
    block.target("10.,10.,20.", block.top);
    block.target("20.,30.,10.", bore);
    block.target("10.,10.,5.");
    assertFindings("target-off-face");
  }

  @Test
  void annotationOffFace() {
    List<String> line = List.of("0.,0.,50.", "9.,0.,50.");
    long straightness = block.tolerance("straightness", on(block.edge("0.,0.,0.", "0.,60.,0.")));
    expect(block.callout(line, straightness, on(block.top)), "away from the edges that it shows");
    expect(block.callout(line, block.target("10.,10.,20."), on(block.left)), "from the target");
    block.callout(line, straightness, on(block.left));
    block.callout(line, block.target("10.,10.,20."), on(block.top));
    assertFindings("annotation-off-face");
  }

  @Test
  void leaderElsewhere() {
    for (int i = 0; i < 3; i++) {
      leader("40.,10.,20.", block.top);
    }
    expect(
        leader("40.,10.,20.", block.bottom),
        "points at face #%d, but is linked to face #%d",
        block.top,
        block.bottom);
    // An extension line, a frame with no leader, another hole of the pattern, and text on a face.
    leader("140.,10.,0.", block.bottom);
    leader("40.,10.,33.", block.bottom);
    leader("54.,30.,10.", bore);
    block.callout(List.of("10.,10.,20.", "30.,10.,20.", "30.,15.,20."), file.diameter(12, wide));
    assertThat(assertFindings("leader-elsewhere").get(0).faces()).containsExactly(block.top);
  }

  @Test
  void leadersCountOnlyWhereMostEndOnTheirFaces() {
    leader("40.,10.,20.", block.top);
    leader("40.,10.,20.", block.bottom);
    assertFindings("leader-elsewhere");
  }

  @Test
  void damagedInstancesAreNoFindingAndNoFailure() {
    long broken = file.add("ADVANCED_FACE('',(#9999,#1),#1,$)");
    file.item("SHELL_BASED_SURFACE_MODEL('',(#%d))", file.add("OPEN_SHELL('',(#%d))", broken));
    long ring = file.add("COMPOSITE_SHAPE_ASPECT('','',#6,.T.)");
    file.add("SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d)", ring, ring);
    for (long aspect : new long[] {on(broken), ring, 9999, 1}) {
      long tolerance = block.withArea(block.tolerance("parallelism", aspect, 9999, 1, aspect), 1);
      block.withText(file.distance(aspect, aspect, 1), "DIM|1X 1");
      block.withLength(block.callout(List.of("1.", "$"), tolerance, aspect), 1);
    }
    assertThat(
            PracticeRules.breaches(new PracticeRules().rules(), TracedModels.ofText(block.text())))
        .isEmpty();
  }

  private long leader(String tip, long... faces) {
    return block.callout(
        List.of(tip, "45.,10.,60.", "70.,10.,60."), block.tolerance("surface_profile", on(faces)));
  }

  private long on(long... items) {
    return file.aspect(items);
  }

  private void expect(long instance, String words, Object... arguments) {
    expected.put(instance, words.formatted(arguments));
  }

  private List<Breach> breaches(String name) {
    Rule rule = RuleCatalogue.bundled().find("pmi." + name).orElseThrow();
    return PracticeRules.breaches(List.of(rule), TracedModels.ofText(block.text()));
  }

  private List<Breach> assertFindings(String name) {
    List<Breach> breaches = breaches(name);
    Map<Long, String> found = new TreeMap<>();
    breaches.forEach(breach -> found.put(breach.instance().id(), breach.message()));
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.forEach((id, words) -> assertThat(found.get(id)).contains(words));
    return breaches;
  }
}
