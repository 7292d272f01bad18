package org.steplink.analyser.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;

/**
 * The result of checking some files or stored models.
 *
 * @param files in the order in which they were given
 * @param rules the rules that were selected
 * @param ruleFaults rules that could not be read or run; their findings are missing
 * @param config the config file that was in force, or null
 */
@PublicApi
public record CheckReport(
    List<FileReport> files, List<Rule> rules, List<RuleFault> ruleFaults, @Nullable String config) {
  private static final int RULES_NAMED = 8;

  public CheckReport(List<FileReport> files, List<Rule> rules, List<RuleFault> ruleFaults) {
    this(files, rules, ruleFaults, null);
  }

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
        ruleFaults,
        config);
  }

  public CheckReport withConfig(@Nullable String file) {
    return new CheckReport(files, rules, ruleFaults, file);
  }

  /**
   * Names the config, if there is one, and the bundled rules that did not run: link rules first.
   */
  public Optional<String> configRemark() {
    if (config == null) {
      return Optional.empty();
    }
    Set<String> selected = rules.stream().map(Rule::id).collect(Collectors.toSet());
    List<String> off =
        RuleCatalogue.bundled().rules().stream()
            .map(Rule::id)
            .filter(id -> !selected.contains(id))
            .sorted(Comparator.comparing(id -> !id.startsWith("link.")))
            .toList();
    String named = off.stream().limit(RULES_NAMED).collect(Collectors.joining(", "));
    String more = off.size() > RULES_NAMED ? " and " + (off.size() - RULES_NAMED) + " more" : "";
    return Optional.of(
        "Config: " + config + (off.isEmpty() ? "" : ". Switched off: " + named + more));
  }
}
