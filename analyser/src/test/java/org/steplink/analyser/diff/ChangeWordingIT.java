package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.steplink.analyser.testing.LooseGeometry.INCH;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

class ChangeWordingIT {
  private static final String HERE = "0.,0.,0.";
  private static final SampleText MODIFIERS = SampleText.of("modifiers.stp");

  private final LooseGeometry old = new LooseGeometry();
  private final LooseGeometry now = new LooseGeometry();

  @TestFactory
  Stream<DynamicTest> eachEditIsOneChangeInADrawingsWords() {
    List<List<String>> edits =
        List.of(
            List.of("ALL_AROUND_", "COMPOSITE_", "all around dropped"),
            List.of("'composite'", "''", "composite row 2 dropped"),
            List.of("'envelope requirement'", "''", "envelope requirement dropped"),
            List.of(
                "(0.0016)",
                "(0.0063)",
                "surface texture Ra 1.6 µm; manufacturing method ground → Ra 6.3 µm; manufacturing method ground"),
            List.of("(6.4)", "(7.)", "counterbore depth 6.4 → 7"),
            List.of(
                "'target',(10.",
                "'target',(12.",
                "target 1 moved from x=10 y=30 z=50 to x=12 y=30 z=50"),
            List.of("(0.6)", "(0.)", "tolerance lost: 0.6 → 0"),
            List.of(
                "CYLINDRICAL_SURFACE('',#57,2.5)",
                "CYLINDRICAL_SURFACE('',#57,3.5)",
                "hole ⌀5 → ⌀7; its hole feature still says ⌀5 +0.1/-0 ↧14"));
    List<ModelGraph> models =
        TracedModels.ofTexts(
            Stream.concat(
                    edits.stream().map(edit -> MODIFIERS.with(edit.get(0), edit.get(1))),
                    Stream.of(MODIFIERS))
                .map(SampleText::text)
                .toList());
    return IntStream.range(0, edits.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    edits.get(i).get(2),
                    () ->
                        assertThat(
                                Differ.compare(models.get(edits.size()), models.get(i)).changes())
                            .filteredOn(change -> change.follows() == null)
                            .extracting(Change::sentence)
                            .containsExactly(edits.get(i).get(2))));
  }

  @Test
  void aReportOutlastsItsWorkspace() {
    List<String> paths =
        Stream.of("bracket.stp", "bracket-rev-b.stp")
            .map(name -> ProjectFiles.testData(name).toString())
            .toList();
    DiffReport report;
    try (Workspace both = Workspace.ofFiles(paths, ImportSettings.defaults())) {
      report = Differ.compare(both);
      assertThatThrownBy(() -> Differ.compare(both, both)).isInstanceOf(InputException.class);
    }

    assertThat(report.changes())
        .flatExtracting(Change::what)
        .contains(What.STALE, What.LINK_BROKEN);
  }

  @Test
  void renumberingChangesNoClause() {
    StepFile file = Part21Reader.parse(MODIFIERS.text(), "modifiers.stp");
    List<ModelGraph> models = TracedModels.ofFiles(List.of(file, Reexport.shuffled(file, 3)));

    assertThat(Differ.compare(models.get(0), models.get(1)).changes()).isEmpty();
    assertThat(models.get(1).subjects().stream().map(Identity::of))
        .containsExactlyInAnyOrderElementsOf(
            models.get(0).subjects().stream().map(Identity::of).toList());
  }

  @Test
  void damagedClausesAreNoFault() {
    StepFile file = Part21Reader.parse(MODIFIERS.text(), "modifiers.stp");
    List<ModelGraph> models =
        TracedModels.ofFiles(
            IntStream.range(0, 12).mapToObj(seed -> Reexport.damaged(file, seed)).toList());

    for (int i = 1; i < models.size(); i++) {
      assertThat(Differ.compare(models.get(i - 1), models.get(i)).changes())
          .noneMatch(change -> change.sentence().isBlank());
      assertThat(Differ.compare(models.get(i), models.get(i)).changes()).isEmpty();
    }
  }

  @Test
  void valuesInMetresShowTheirHundredthsOfAMillimetre() {
    for (LooseGeometry part : List.of(old, now)) {
      long metre = part.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))");
      double size = part.equals(old) ? 4.12 : 4.14;
      part.size("diameter", part.aspect(part.hole(HERE, Z, size)), size / 1000, metre);
    }

    assertThat(compare(old, now))
        .extracting(Change::sentence)
        .containsExactly("value ⌀4.12 mm → ⌀4.14 mm; hole ⌀4.12 mm → ⌀4.14 mm");
  }

  @Test
  void aFormatHidesNoChange() {
    for (LooseGeometry part : List.of(old, now)) {
      long value =
          part.measure("nominal value", part.equals(old) ? 9.52 : 9.54, LooseGeometry.MILLIMETRE);
      part.add(
          "MEASURE_QUALIFICATION('','',#%d,(#%d))",
          value, part.add("VALUE_FORMAT_TYPE_QUALIFIER('NR2 1.1')"));
      part.state(
          part.add("DIMENSIONAL_SIZE(#%d,'diameter')", part.aspect(part.hole(HERE, Z, 9.53))),
          value);
    }

    Change change = compare(old, now).get(0);

    assertThat(change.sentence()).startsWith("value ⌀9.52 → ⌀9.54");
    assertThat(List.of(change.before().caption(), change.after().caption()))
        .containsExactly("⌀9.52", "⌀9.54");
  }

  @Test
  void roundingToFourDecimalsOfAnInchIsNoChangeButTheNextDigitIs() {
    LooseGeometry inches = new LooseGeometry(INCH);
    old.limit(old.diameter(12, old.hole(HERE, Z, 12)), -0.05, 0.2);
    inches.limit(inches.diameter(0.4724, inches.hole(HERE, Z, 12 / 25.4)), -0.002, 0.0079);
    old.limit(old.diameter(30, old.hole(HERE, Z, 30)), 0, 0.2);
    inches.limit(inches.diameter(1.1811, inches.hole(HERE, Z, 30 / 25.4)), 0, 0.008);

    assertThat(compare(old, inches))
        .extracting(Change::sentence)
        .containsExactly("tolerance loosened +0.2/-0 (mm) → +0.008/-0 (in)");
  }

  @Test
  void aLinkMovedToAnotherSizeIsNotStale() {
    old.diameter(10, old.hole(HERE, Z, 10));
    old.hole("50.,0.,0.", Z, 6);
    now.hole(HERE, Z, 10);
    now.diameter(10, now.hole("50.,0.,0.", Z, 6));

    assertThat(compare(old, now)).flatExtracting(Change::what).containsExactly(What.RELINKED);
  }

  @Test
  void obliquePlanesAreToldApartByTheirPlaces() {
    for (LooseGeometry part : List.of(old, now)) {
      long near = part.plane("3.,4.,0.", "0.6,0.8,0.");
      long far = part.plane("6.,8.,0.", "0.6,0.8,0.");
      part.add(
          "FLATNESS_TOLERANCE('','',#%d,#%d)",
          part.measure("", 0.1, LooseGeometry.MILLIMETRE),
          part.aspect(part.equals(old) ? near : far));
    }

    assertThat(compare(old, now).get(0).sentence())
        .matches("was on plane at x=3 y=4 z=0 .*, now on plane at x=6 y=8 z=0 .*");
  }

  @Test
  void aValueChangedAloneComesBeforeARemovedCallout() {
    old.add("DRAUGHTING_CALLOUT('Note',())");
    old.diameter(10, old.hole(HERE, Z, 10));
    now.diameter(13, now.hole(HERE, Z, 10));
    old.size("curve length", old.aspect(old.plane(HERE, Z)), 20, LooseGeometry.MILLIMETRE);
    now.size("curve length", now.aspect(now.plane(HERE, Z)), 25, LooseGeometry.MILLIMETRE);

    assertThat(compare(old, now))
        .allMatch(change -> change.severity() == Severity.WARNING)
        .flatExtracting(Change::what)
        .containsExactly(What.VALUE, What.VALUE, What.REMOVED);
  }

  private static List<Change> compare(LooseGeometry before, LooseGeometry after) {
    List<ModelGraph> models = TracedModels.ofTexts(List.of(before.text(), after.text()));
    return Differ.compare(models.get(0), models.get(1)).changes();
  }
}
