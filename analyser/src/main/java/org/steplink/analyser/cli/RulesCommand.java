package org.steplink.analyser.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.catalogue.RuleList;
import org.steplink.analyser.report.catalogue.RuleListData;
import org.steplink.analyser.report.catalogue.RuleListText;
import org.steplink.analyser.report.catalogue.RuleLookup;
import org.steplink.analyser.report.catalogue.RuleReference;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink rules}. */
@Command(name = "rules", description = "List the rules that check runs.")
final class RulesCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "RULES",
      split = ",",
      description =
          "List these instead: ids, entities, globs such as 'link.*', or parts such as 520.")
  private List<String> patterns = new ArrayList<>();

  @Mixin private RuleOptions options;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    RuleCatalogue catalogue = options.catalogue(command.commandLine().getErr());
    RuleSelection selection = options.selection();
    options.mentionConfig(command.commandLine().getErr());
    output.write(
        new RuleList(chosen(catalogue, selection), selection, catalogue.rules().size()),
        Map.<Format, ReportWriter<RuleList>>of(
            Format.TEXT, RuleListText::write,
            Format.JSON, RuleListData::json,
            Format.CSV, RuleListData::csv,
            Format.MARKDOWN, RuleReference::write));
    return catalogue.faults().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
  }

  private List<Rule> chosen(RuleCatalogue catalogue, RuleSelection selection) {
    if (patterns.isEmpty()) {
      return selection.from(catalogue);
    }
    // Refuses a slip with suggestions, which the selection would refuse without.
    patterns.forEach(pattern -> RuleLookup.named(pattern, catalogue));
    return new RuleSelection(patterns, selection.ignore(), List.of()).from(catalogue);
  }
}
