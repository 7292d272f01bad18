package org.steplink.analyser.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.catalogue.Explanation;
import org.steplink.analyser.report.catalogue.RuleList;
import org.steplink.analyser.report.catalogue.RuleListData;
import org.steplink.analyser.report.catalogue.RuleLookup;
import org.steplink.queries.rules.RuleCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink explain}. */
@Command(name = "explain", description = "Show a rule's clause, reason, remedy and Cypher.")
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "RULE",
      description = "An id such as link.broken, or an entity or a glob for several rules.")
  private String name = "";

  @Mixin private RuleOptions options;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    RuleCatalogue catalogue = options.catalogue(command.commandLine().getErr());
    output.write(
        new RuleList(
            RuleLookup.named(name, catalogue), options.selection(), catalogue.rules().size()),
        Map.<Format, ReportWriter<RuleList>>of(
            Format.TEXT, Explanation::write, Format.JSON, RuleListData::json));
    return ExitCode.OK;
  }
}
