package org.steplink.analyser.check;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Rule;

/**
 * The result of checking some files or stored models.
 *
 * @param files in the order in which they were given
 * @param rules the rules that were selected
 * @param ruleFaults rules that could not be read or run; their findings are missing
 */
@PublicApi
public record CheckReport(List<FileReport> files, List<Rule> rules, List<RuleFault> ruleFaults) {
  /**
   * A rule that gave no verdict.
   *
   * @param users whether it is a user's own rule
   */
  public record RuleFault(String message, boolean users) {}

  public Stream<Finding> findings() {
    return files.stream().flatMap(file -> file.findings().stream());
  }

  /** Moves the findings that a baseline knows to {@link FileReport#accepted}. */
  public CheckReport accepting(Baseline baseline) {
    return new CheckReport(
        files.stream()
            .map(file -> file.accepting(baseline.known(file.path(), files.size() == 1)))
            .toList(),
        rules,
        ruleFaults);
  }
}
