package org.steplink.analyser.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.testing.ProjectFiles;

class PivotTest {
  @Test
  void committedFilesAreWhatTheGeneratorWrites(@TempDir Path temp) {
    Pivot.main(new String[] {temp.toString()});
    for (String folder : List.of("pivot/", "pivot-rev-b/")) {
      for (String name : List.of("pivot.stp", "base.stp", "pin.stp")) {
        assertThat(ProjectFiles.testData(folder + name))
            .hasSameTextualContentAs(temp.resolve(folder + name));
      }
    }
  }
}
