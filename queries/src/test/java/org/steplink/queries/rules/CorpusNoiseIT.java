package org.steplink.queries.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.DerivedStore;

/** What mainstream exporters do with styles and units gives notes, and buries no warning on PMI. */
class CorpusNoiseIT {
  @Test
  void theNistFilesHaveNoWarningButOnPmi() {
    DerivedStore corpus = DerivedStore.corpus();
    List<Violation> inNist =
        notOnPmi(corpus).filter(found -> corpus.nameOf(found.model()).startsWith("nist/")).toList();
    assertThat(inNist).filteredOn(found -> found.severity() != Severity.NOTE).isEmpty();
    assertThat(inNist).anyMatch(found -> found.rule().id().equals("annotation_plane.wr3"));
  }

  @Test
  void filesWithoutPmiHaveOnlyNotes() throws IOException {
    try (Stream<Path> files = Files.list(ProjectFiles.corpus("ordinary"));
        DerivedStore ordinary =
            new DerivedStore(
                files.map(Path::toString).toList(),
                name -> Part21Reader.read(Path.of(name), ReadOptions.DEFAULTS))) {
      assertThat(notOnPmi(ordinary).map(Violation::severity)).containsOnly(Severity.NOTE);
    }
  }

  private static Stream<Violation> notOnPmi(DerivedStore store) {
    RuleRunner runner = new RuleRunner(store.runner());
    return RuleCatalogue.bundled().rules().stream()
        .filter(rule -> rule.part().matches("\\d+|structure|cycle"))
        .flatMap(rule -> runner.violations(rule).stream());
  }
}
