package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.CheckConfig;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;
import picocli.CommandLine.Option;

/** The options that choose rules, on top of what the config file chooses. */
final class RuleOptions {
  private static final String DEFAULT_CONFIG = "steplink.toml";

  @Option(
      names = "--select",
      paramLabel = "RULES",
      split = ",",
      description = "Run only these rules: ids, globs such as 'link.*', or parts such as 520.")
  private List<String> select = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "RULES",
      split = ",",
      description = "Leave these rules out.")
  private List<String> ignore = new ArrayList<>();

  @Option(names = "--rules", paramLabel = "DIR", description = "Add the .cypher rules in DIR.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Rule choices and severities. Default: " + DEFAULT_CONFIG + ", if it exists.")
  private @Nullable Path configFile;

  private @Nullable CheckConfig config;

  RuleCatalogue catalogue() {
    RuleCatalogue catalogue = RuleCatalogue.bundled();
    for (Path folder : folders()) {
      catalogue = catalogue.with(folder);
    }
    return catalogue;
  }

  /** The catalogue, after a line for each of the user's rules that could not be read. */
  RuleCatalogue catalogue(PrintWriter err) {
    RuleCatalogue catalogue = catalogue();
    catalogue.faults().forEach(fault -> Failures.print(err, Words.safe(fault)));
    return catalogue;
  }

  RuleSelection selection() {
    RuleSelection configured = config().selection();
    return new RuleSelection(
        select.isEmpty() ? configured.select() : select,
        joined(configured.ignore(), ignore),
        configured.severities());
  }

  CheckConfig config() {
    if (config == null) {
      config = configFile().map(CheckConfig::read).orElse(CheckConfig.NONE);
    }
    return config;
  }

  /** The config in force: the one that was named, or else the one in the working folder. */
  Optional<Path> configFile() {
    return Optional.ofNullable(configFile)
        .or(() -> Optional.of(Path.of(DEFAULT_CONFIG)).filter(Files::exists));
  }

  /** The folders of the user's own rules. */
  List<Path> folders() {
    return joined(config().ruleFolders(), folders);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
