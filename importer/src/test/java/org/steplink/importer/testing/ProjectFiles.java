package org.steplink.importer.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where tests find the project's own data and the reference material beside it. */
public final class ProjectFiles {
  private ProjectFiles() {}

  public static Path root() {
    return Path.of(System.getProperty("steplink.root", "..")).toAbsolutePath().normalize();
  }

  public static Path testData(String name) {
    return root().resolve("test-data").resolve(name);
  }

  /**
   * A path under {@code ../shared}. Where that is absent the calling test is skipped, or fails if
   * the variable STEPLINK_REQUIRE_CORPUS is set.
   */
  public static Path shared(String name) {
    Path path = root().resolveSibling("shared").resolve(name);
    if (System.getenv("STEPLINK_REQUIRE_CORPUS") != null && !Files.exists(path)) {
      throw new AssertionError("the reference material has no " + path);
    }
    assumeTrue(Files.exists(path), () -> "skipped: the reference material has no " + path);
    return path;
  }

  public static Path corpus(String name) {
    return shared("corpus/" + name);
  }

  /** The rows of a table in {@code corpus/expected}, without its heading. */
  public static List<List<String>> expected(String table) {
    try {
      return Files.readAllLines(corpus("expected/" + table)).stream()
          .skip(1)
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
