package org.steplink.analyser.cli;

import java.util.stream.Stream;
import org.steplink.queries.rules.Severity;
import picocli.CommandLine.Option;

/** {@code --fail-on}: which findings make the exit code 1. */
final class FailOnOption {
  private enum Threshold {
    ERROR,
    WARNING,
    NOTE,
    NEVER
  }

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "Exit with 1 at or above this severity: error (default), warning, note, never.")
  private Threshold threshold = Threshold.ERROR;

  boolean fails(Severity severity) {
    return Severity.named(threshold.name()).filter(severity::isAtLeast).isPresent();
  }

  int exitCode(Stream<Severity> found) {
    return found.anyMatch(this::fails) ? ExitCode.FINDINGS : ExitCode.OK;
  }
}
