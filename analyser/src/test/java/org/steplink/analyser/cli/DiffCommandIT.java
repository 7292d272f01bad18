package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.testing.ProjectFiles;

class DiffCommandIT {
  private static final String BRACKET = ProjectFiles.testData("bracket.stp").toString();
  private static final String REVISION = ProjectFiles.testData("bracket-rev-b.stp").toString();

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  @Test
  void twoFilesGiveErrorsFirstInEachFormat() {
    Path json = folder.resolve("diff.json");
    Path sarif = folder.resolve("diff.sarif");
    assertThat(run("diff", BRACKET, REVISION, "-o", "-", "-o", "" + json, "-o", "" + sarif))
        .isEqualTo(ExitCode.FINDINGS);
    assertThat(out.toString())
        .containsSubsequence(
            "error [link-broken] dimension 45° ±0.5°",
            "  Try #",
            "error [stale, geometry] dimension ⌀20",
            "note [tolerance]",
            "5 changes (2 errors, 3 notes), and 4 callouts with them; 23 unchanged.");
    assertThat(json)
        .content()
        .contains("\"formatVersion\": 1", "\"unchanged\": 23", "\"stale\", \"geometry\"");
    assertThat(sarif).content().contains("diff.stale");
  }

  @Test
  void aStoredModelIsComparedWithAFile() {
    String store = folder.resolve("store").toString();
    assertThat(run("import", "--db", store, BRACKET)).isEqualTo(ExitCode.OK);
    assertThat(run("diff", "--db", store, "bracket.stp", REVISION, "--fail-on", "never"))
        .isEqualTo(ExitCode.OK);
    assertThat(out.toString()).contains("hole ⌀20 → ⌀22; its dimension still says ⌀20");
  }

  @Test
  void aMissingFileIsNamed() {
    String missing = folder.resolve("missing.stp").toString();
    assertThat(run("diff", missing, missing)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("missing.stp").doesNotContain("Exception");
  }

  private int run(String... arguments) {
    return Steplink.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
