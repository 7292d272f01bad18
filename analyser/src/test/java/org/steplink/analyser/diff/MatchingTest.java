package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.testing.LooseGeometry.INCH;
import static org.steplink.analyser.testing.LooseGeometry.X;
import static org.steplink.analyser.testing.LooseGeometry.Z;
import static org.steplink.analyser.testing.LooseGeometry.real;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.diff.Match.Method;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

class MatchingTest {
  private static final String HERE = "0.,0.,0.";
  private static final String THERE = "80.,0.,0.";

  private final LooseGeometry old = new LooseGeometry();
  private LooseGeometry now = new LooseGeometry();

  @Test
  void aUuidOrAnchorOutweighsAllElse() {
    String uuid = "V4_UUID_ATTRIBUTE('0f8fad5b-d9cb-469f-a165-70867728950e',UUID_SET_ITEM((#%d)))";
    old.add(uuid, old.diameter(10, old.hole(HERE, Z, 10)));
    old.anchor("pin", old.diameter(4, old.hole(THERE, Z, 4)));
    now.anchor("pin", now.diameter(10, now.hole(HERE, Z, 10)));
    now.add(uuid, now.diameter(4, now.hole(THERE, Z, 4)));
    assertThat(compare().changes())
        .allMatch(change -> change.what().equals(List.of(What.RELINKED, What.VALUE)))
        .extracting(change -> change.match().method())
        .containsExactlyInAnyOrder(Method.UUID, Method.ANCHOR);
  }

  @Test
  void unitsPlacementsAndNoiseAreNoChange() {
    old.limit(old.diameter(12.7, old.hole("25.4,0.,0.", Z, 12.7)), -0.254, 0.254);
    now = new LooseGeometry(INCH);
    now.limit(now.diameter(0.5, now.hole("1.000001,0.,7.", "0.,0.,-1.", 0.5)), -0.01, 0.01);
    DiffReport report = compare();
    assertThat(report.changes()).isEmpty();
    assertThat(report.kept()).singleElement().matches(k -> k.match().method() == Method.GEOMETRY);
    assertThat(report.remarks()).singleElement().asString().contains("from mm to in");
  }

  @Test
  void aDimensionOnAnotherFaceIsRelinked() {
    old.diameter(10, old.hole(HERE, Z, 10));
    old.hole(THERE, Z, 10);
    now.hole(HERE, Z, 10);
    now.diameter(10, now.hole(THERE, Z, 10));
    assertThat(compare().changes()).flatExtracting(Change::what).containsExactly(What.RELINKED);
  }

  @Test
  void aMovedWallMakesItsDistanceStale() {
    old.distance(old.aspect(old.plane(HERE, X)), old.aspect(old.plane(THERE, X)), 80);
    now.distance(now.aspect(now.plane(HERE, X)), now.aspect(now.plane("85.,0.,0.", X)), 80);
    assertThat(compare().changes())
        .extracting(Change::sentence)
        .containsExactly("plane x=80 → x=85; it now measures 85, but its dimension still says 80");
  }

  @Test
  void aDistanceThatFittedAndNoLongerCanIsStale() {
    old.distance(old.aspect(old.hole(HERE, Z, 2)), old.aspect(old.hole("30.,40.,0.", Z, 2)), 50);
    now.distance(now.aspect(now.hole(HERE, Z, 2)), now.aspect(now.hole("30.,42.,0.", Z, 2)), 50);
    assertThat(compare().changes())
        .flatExtracting(Change::what)
        .containsExactly(What.STALE, What.GEOMETRY);
  }

  @Test
  void unrelatedDimensionsAreRemovedAndAdded() {
    old.diameter(10, old.hole(HERE, Z, 10));
    old.hole(THERE, Z, 4);
    now.hole(HERE, Z, 10);
    now.diameter(5, now.hole(THERE, Z, 4));
    List<Change> changes = compare().changes();
    assertThat(changes).flatExtracting(Change::what).containsExactly(What.REMOVED, What.ADDED);
    assertThat(changes.get(1).severity()).isEqualTo(Severity.WARNING);
    assertThat(changes.get(1).sentence()).contains("states ⌀5 mm, but");
  }

  @Test
  void twoEquallyGoodCounterpartsMakeAMatchAmbiguous() {
    old.diameter(10, old.hole(HERE, Z, 10));
    long left = now.diameter(10, now.hole("-3.,0.,0.", Z, 10));
    long right = now.diameter(10, now.hole("3.,0.,0.", Z, 10));
    Change moved = compare().changes().get(0);
    assertThat(moved.match().ambiguous()).isTrue();
    assertThat(moved.match().alternatives())
        .containsExactly(moved.after().id() == left ? right : left);
  }

  @Test
  void eachHoleOfALargeShiftedGridFindsItself() {
    for (int i = 0; i < 400; i++) {
      old.diameter(4, old.hole("%d.,%d.,0.".formatted(i % 20 * 10, i / 20 * 10), Z, 4));
      int j = 399 - i;
      now.diameter(4, now.hole("%d.,%d.5,0.".formatted(j % 20 * 10, j / 20 * 10), Z, 4));
    }
    assertThat(compare().changes())
        .hasSize(400)
        .extracting(Change::sentence)
        .containsOnly("hole ⌀4 moved 0.5 mm");
  }

  @Test
  void aPartInOtherCoordinatesShowsOnlyItsRealEdit() {
    double[][] spots = {{0, 0}, {40, 0}, {40, 25}, {10, 60}, {-30, 15}, {-20, -45}};
    for (int i = 0; i < spots.length; i++) {
      double x = spots[i][0];
      double y = spots[i][1];
      old.diameter(3 + i, old.hole(real(x) + "," + real(y) + ",0.", Z, 3 + i));
      String turned = real(100 + 0.8 * x - 0.6 * y) + "," + real(0.6 * x + 0.8 * y) + ",0.";
      now.diameter(3 + i, now.hole(turned, Z, i == 5 ? 9 : 3 + i));
    }
    DiffReport report = compare();
    assertThat(report.remarks()).singleElement().asString().contains("turned by 36.8699°");
    assertThat(report.changes())
        .extracting(Change::sentence)
        .containsExactly("hole ⌀8 → ⌀9; its dimension still says ⌀8");
  }

  @Test
  void aCalloutsTextChanges() {
    note(old, "DEBURR");
    note(now, "POLISH");
    assertThat(compare().changes())
        .extracting(Change::sentence)
        .containsExactly("text \"DEBURR\" → \"POLISH\"");
  }

  private static void note(LooseGeometry part, String text) {
    long literal = part.add("TEXT_LITERAL('','%s',$,'baseline left',.RIGHT.,$)", text);
    long callout =
        part.add(
            "DRAUGHTING_CALLOUT('',(#%d))",
            part.add("ANNOTATION_TEXT_OCCURRENCE('',(),#%d)", literal));
    part.add(
        "DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#%d,#17,#%d)",
        part.aspect(part.plane(HERE, Z)), callout);
  }

  private DiffReport compare() {
    List<ModelGraph> models = TracedModels.ofTexts(List.of(old.text(), now.text()));
    return Differ.compare(models.get(0), models.get(1));
  }
}
