package org.steplink.analyser.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;

class LibraryExampleIT {
  private static final String SOURCE =
      "analyser/src/test/java/org/steplink/analyser/example/BrokenLinks.java";

  @Test
  void listsTheBrokenLinks() {
    assertThat(BrokenLinks.in(ProjectFiles.testData("bracket-broken.stp").toString()))
        .hasSize(8)
        .anyMatch(link -> link.endsWith(" datum C"))
        .anyMatch(link -> link.endsWith(" dimension 50 ±0.2"));
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    String source = Files.readString(ProjectFiles.root().resolve(SOURCE));
    String method = source.substring(source.indexOf("  static List"), source.lastIndexOf("\n}"));
    assertThat(Files.readString(ProjectFiles.root().resolve("docs/library.md")))
        .contains(method.stripIndent());
  }
}
