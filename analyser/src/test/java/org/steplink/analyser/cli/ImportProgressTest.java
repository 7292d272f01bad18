package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

class ImportProgressTest {
  private static final String ERASE = "\r\u001b[K";

  private static String shown(boolean terminal) {
    List<StepSource> sources = StepSources.expand(List.of("a.stp", "b.stp"));
    StringWriter err = new StringWriter();
    try (ImportProgress progress = new ImportProgress(new PrintWriter(err), terminal)) {
      progress.started(sources);
      progress.finished(new FileOutcome.Failed(sources.get(0), "a.stp: bad \u001b[2J"));
      progress.loaded(sources.get(1));
    }
    return err.toString();
  }

  @Test
  void aLogGetsPlainLines() {
    assertThat(shown(false).lines())
        .containsExactly("Importing 2 files", "[1/2] failed a.stp: bad \\u001b[2J", "loaded b.stp");
  }

  @Test
  void aTerminalGetsABarThatKeepsErrorsAndIsErasedAtTheEnd() {
    assertThat(shown(true))
        .contains(ERASE + "[1/2] failed a.stp", "[##################------]  75%  2/2 files")
        .doesNotContain("loaded b.stp")
        .endsWith(ERASE);
  }
}
