package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;

/** The manual's links, in the sources and by what the archive is told to hold. */
class ManualLinksTest {
  private static final Pattern AT_THE_TOP =
      Pattern.compile("(?s)<outputDirectory>\\.</outputDirectory>(.*?)</fileSet>");
  private static final Pattern INCLUDE = Pattern.compile("<include>(.*?)</include>");

  private final Path root = ProjectFiles.root().toAbsolutePath().normalize();

  @Test
  void leadToAFileAndAHeading() throws IOException {
    assertThat(Manual.references(root)).hasSizeGreaterThan(50);
    assertThat(Manual.deadReferences(root)).isEmpty();
  }

  @Test
  void leadOnlyToWhatTheArchiveHoldsInTheSamePlace() throws IOException {
    List<PathMatcher> packed =
        AT_THE_TOP
            .matcher(Files.readString(root.resolve("analyser/src/assembly/archive.xml")))
            .results()
            .flatMap(set -> INCLUDE.matcher(set.group(1)).results())
            .map(include -> FileSystems.getDefault().getPathMatcher("glob:" + include.group(1)))
            .toList();

    assertThat(Manual.references(root))
        .extracting(reference -> root.relativize(reference.target()))
        .allMatch(target -> packed.stream().anyMatch(pattern -> pattern.matches(target)));
  }
}
