package org.steplink.analyser.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.report.Baseline;
import org.steplink.analyser.testing.Run;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.ModelGraph;

/** The baselines in test-data were written by release 0.1.0, and are never written again. */
class ReleasedBaselineIT {
  private static final SampleText MODIFIERS = SampleText.of("modifiers.stp");

  @Test
  void aCheckAcceptsEveryKnownFinding() {
    Run run =
        check(
            path("baselines/check.json"),
            path("modifiers.stp"),
            path("bracket-broken.stp"),
            path("drawing.stp"));

    assertThat(run.out())
        .contains("accepted by the baseline")
        .doesNotContain("house.every-subject");
    assertThat(run.code()).isZero();
  }

  @Test
  void onlyANewBaselineTellsAllAroundFromNot(@TempDir Path folder) throws IOException {
    Path edited =
        Files.writeString(
            folder.resolve("modifiers.stp"), MODIFIERS.with("ALL_AROUND_", "COMPOSITE_").text());
    String fresh = folder.resolve("fresh.json").toString();
    Run.of(
        "check",
        edited.toString(),
        "--rules",
        path("baselines/rules"),
        "--select",
        "user",
        "-o",
        fresh);

    Run run = check(fresh, path("modifiers.stp"));

    assertThat(run.out()).contains("2 errors");
  }

  @Test
  void aDiffAcceptsEveryKnownChangeAndNoOther() {
    SampleText revised =
        MODIFIERS
            .with("#202,#12,#51", "#202,#12,#55")
            .with("MASK", "COAT")
            .with("(0.3)", "(0.4)")
            .with("(0.02),#9", "(0.03),#9")
            .with("#45,4.)", "#45,4.5)");
    List<ModelGraph> models =
        TracedModels.ofTexts(
            Stream.of(
                    MODIFIERS,
                    revised,
                    revised.with("(0.6)", "(0.8)"),
                    SampleText.of("bracket.stp"),
                    SampleText.of("bracket-rev-b.stp"))
                .map(SampleText::text)
                .toList());

    assertThat(diff(models.get(0), models.get(1), "diff-modifiers.json"))
        .hasSizeGreaterThan(5)
        .allMatch(Change::accepted);
    assertThat(diff(models.get(0), models.get(2), "diff-modifiers.json"))
        .filteredOn(change -> !change.accepted())
        .extracting(Change::sentence)
        .containsExactly("tolerance loosened 0.6 → 0.8");
    assertThat(diff(models.get(3), models.get(4), "diff-bracket.json"))
        .isNotEmpty()
        .allMatch(Change::accepted);
  }

  private static List<Change> diff(ModelGraph before, ModelGraph after, String baseline) {
    Baseline known = Baseline.ofDiff(ProjectFiles.testData("baselines/" + baseline));
    return Differ.compare(before, after).accepting(known).changes();
  }

  private static Run check(String baseline, String... files) {
    Stream<String> options =
        Stream.of(
            "check",
            "--rules",
            path("baselines/rules"),
            "--select",
            "user,link.broken",
            "--baseline",
            baseline);
    return Run.of(Stream.concat(options, Stream.of(files)).toArray(String[]::new));
  }

  private static String path(String name) {
    return ProjectFiles.testData(name).toString();
  }
}
