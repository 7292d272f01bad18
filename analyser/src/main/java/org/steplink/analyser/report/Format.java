package org.steplink.analyser.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The forms that a report can take. */
public enum Format {
  TEXT(".txt", ".text", ".log"),
  // Before JSON, whose ending it shares.
  SARIF(".sarif", ".sarif.json"),
  JSON(".json"),
  HTML(".html", ".htm"),
  JUNIT(".xml"),
  MARKDOWN(".md", ".markdown"),
  CSV(".csv"),
  XLSX(".xlsx");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> endings;

  Format(String... endings) {
    this.endings = List.of(endings);
  }

  /** The format that a file's ending calls for. */
  public static Optional<Format> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.endings.stream().anyMatch(lower::endsWith))
        .findFirst();
  }

  public String ending() {
    return endings.get(0);
  }

  /** The name that {@code --format} takes. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
