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
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.report.catalogue.RuleLookup;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import org.steplink.queries.rules.Rule;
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
  private @Nullable RuleCatalogue catalogue;

  RuleCatalogue catalogue() {
    if (catalogue == null) {
      catalogue = catalogueWith(folders());
    }
    return catalogue;
  }

  private static RuleCatalogue catalogueWith(List<Path> ruleFolders) {
    RuleCatalogue rules = RuleCatalogue.bundled();
    for (Path folder : ruleFolders) {
      rules = rules.with(folder);
    }
    return rules;
  }

  /**
   * A checker with the chosen rules. A rule can make a server fetch any address and so send its
   * data out, so a config that merely lies in the working folder gets none of its rules run there.
   */
  Checker checker(boolean onServer) {
    RuleSelection selection = selection();
    if (!onServer || configFile != null || config().ruleFolders().isEmpty()) {
      return new Checker(catalogue(), selection);
    }
    RuleCatalogue asked = catalogueWith(folders);
    List<String> unasked =
        selection.from(catalogue()).stream()
            .map(Rule::id)
            .filter(id -> asked.find(id).isEmpty())
            .toList();
    List<String> faults = new ArrayList<>(catalogue().faults());
    if (!unasked.isEmpty()) {
      faults.add(
          "%s: its own rules are not run on a server unasked (%s); if you trust them, add --config %1$s"
              .formatted(DEFAULT_CONFIG, String.join(", ", unasked)));
    }
    return new Checker(
        new RuleCatalogue(catalogue().rules(), faults),
        new RuleSelection(
            selection.select(), joined(selection.ignore(), unasked), selection.severities()));
  }

  /** The catalogue, after a line for each of the user's rules that could not be read. */
  RuleCatalogue catalogue(PrintWriter err) {
    catalogue().faults().forEach(fault -> Failures.print(err, Words.safe(fault)));
    return catalogue();
  }

  RuleSelection selection() {
    RuleSelection configured = config().selection();
    requireKnown(joined(select, ignore), "");
    List<String> inConfig = new ArrayList<>(select.isEmpty() ? configured.select() : List.of());
    inConfig.addAll(configured.ignore());
    configured.severities().forEach(severity -> inConfig.add(severity.getKey()));
    requireKnown(inConfig, configFile().map(file -> file + ": ").orElse(""));
    return new RuleSelection(
        select.isEmpty() ? configured.select() : select,
        joined(configured.ignore(), ignore),
        configured.severities());
  }

  // The selection would refuse a slip too, but with no suggestion and no place.
  private void requireKnown(List<String> patterns, String place) {
    RuleCatalogue known = catalogue();
    try {
      patterns.forEach(pattern -> RuleLookup.named(pattern, known));
    } catch (InputException e) {
      throw new InputException(place + e.getMessage(), e);
    }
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

  /** Names the config, for a command whose report is not about rules' findings. */
  void mentionConfig(PrintWriter err) {
    configFile().ifPresent(file -> err.println(Words.safe("Config: " + file)));
  }

  /** The folders of the user's own rules. */
  List<Path> folders() {
    return joined(config().ruleFolders(), folders);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
