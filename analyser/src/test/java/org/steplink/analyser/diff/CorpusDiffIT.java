package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.testing.PmiCorpus;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.queries.graph.ModelGraph;

class CorpusDiffIT {
  @ParameterizedTest
  @CsvSource({
    "ctc_01_ap242-e1, same-data/ctc_01_ap242-e1",
    "ctc_03_ap242-e2, same-data/ctc_03_ap242-e2",
    "ctc_05_ap242-e1_earlier, ctc_05_ap242-e1",
    "ctc_01_ap242-e1_2019, ctc_01_ap242-e1",
    "ftc_10_ap242-e2_earlier, ftc_10_ap242-e2"
  })
  void exportsOfOneDesignHaveNoChanges(String before, String after) {
    DiffReport report = compare(before, after);
    assertThat(report.changes()).isEmpty();
    assertThat(report.kept()).hasSameSizeAs(PmiCorpus.model(after).subjects());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftc_06_ap242-e2", "datakit2016_machine_part_pmi"})
  void aRenumberedShuffledCopyHasNoChanges(String name) {
    ModelGraph original = PmiCorpus.model(name);
    StepFile file = Part21Reader.read(Path.of(original.model().path()), ReadOptions.DEFAULTS);
    ModelGraph copy = TracedModels.ofFiles(List.of(Reexport.shuffled(file, 1))).get(0);
    assertThat(Differ.compare(original, copy).changes()).isEmpty();
    assertThat(copy.subjects().stream().map(Identity::of))
        .containsExactlyInAnyOrderElementsOf(
            original.subjects().stream().map(Identity::of).toList());
  }

  /** Of the smaller file's, since exporters differ in what they write at all. */
  @ParameterizedTest
  @CsvSource({
    "ctc_01_ap242_2015, ctc_01_ap242-e1",
    "ctc_02_ap242-e1, ctc_02_ap242-e2",
    "ctc_03_ap242-e1, ctc_03_ap242-e2",
    "ctc_05_ap242-1_2014, ctc_05_ap242-e1",
    "ftc_06_ap242-e1, ftc_06_ap242-e2",
    "ftc_06_ap242-e2, stc_06_ap242-e3",
    "ftc_11_ap242-e1, ftc_11_ap242-e2"
  })
  void nineInTenDimensionsAndTolerancesAreMatchedAcrossExporters(String before, String after) {
    DiffReport report = compare(before, after);
    long removed = count(having(report, What.REMOVED).map(Change::subject));
    long added = count(having(report, What.ADDED).map(Change::subject));
    long matched =
        count(report.kept().stream().map(DiffReport.Kept::after))
            + count(report.changes().stream().map(Change::subject))
            - removed
            - added;
    assertThat(matched).isPositive().isGreaterThanOrEqualTo(9 * Math.min(removed, added));
  }

  @Test
  void aPartTurnedByItsExporterKeepsItsDatums() {
    DiffReport report = compare("ftc_06_ap242-e2", "stc_06_ap242-e3");
    assertThat(report.remarks()).anyMatch(remark -> remark.contains("whole part turned"));
    assertThat(report.kept().stream().map(kept -> kept.after().caption()))
        .contains("datum A", "datum B", "datum C", "datum D", "datum E", "datum F");
  }

  @Test
  void aToleranceWrittenInTheWrongUnitShows() {
    assertThat(compare("ctc_03_ap242-e1", "ctc_03_ap242-e2").changes())
        .extracting(Change::sentence)
        .contains("tolerance loosened 0.04 (mm) → 0.04 (in)");
  }

  @Test
  void successiveExportsOfADesignShowWhatWasDone() {
    assertThat(compare("MBDTest01_AL", "MBDTest01_AM").changes())
        .extracting(change -> change.what() + change.subject().caption())
        .containsExactly("[ADDED]50.546–51.054");
    assertThat(having(compare("MBDTest01_AP", "MBDTest01_AR"), What.RELINKED))
        .singleElement()
        .extracting(Change::sentence)
        .asString()
        .matches("was on plane x=0 .* x=50.8 .*, now on plane y=0 .* y=50.8 .*");
  }

  private static Stream<Change> having(DiffReport report, What what) {
    return report.changes().stream().filter(change -> change.what().contains(what));
  }

  private static long count(Stream<Side> sides) {
    return sides
        .filter(
            side -> side.kind() == SubjectKind.DIMENSION || side.kind() == SubjectKind.TOLERANCE)
        .count();
  }

  private static DiffReport compare(String before, String after) {
    return Differ.compare(PmiCorpus.model(before), PmiCorpus.model(after));
  }
}
