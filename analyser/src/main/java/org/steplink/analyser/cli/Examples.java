package org.steplink.analyser.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The examples with which each command's help ends. */
final class Examples {
  private static final Map<String, List<String>> BY_COMMAND =
      Map.ofEntries(
          Map.entry("steplink", List.of("check part.stp -o report.html", "help check")),
          Map.entry(
              "check",
              List.of(
                  "check part.stp",
                  "check exports/ --fail-on warning -o report.html -o report.xlsx")),
          Map.entry("diff", List.of("diff part-a.stp part-b.stp -o changes.html")),
          Map.entry(
              "impact",
              List.of("impact part.stp '#854'", "impact part.stp --datum A -o impact.xlsx")),
          Map.entry(
              "repair",
              List.of(
                  "repair part-b.stp", "repair part-b.stp --from part-a.stp --write mended.stp")),
          Map.entry("import", List.of("import exports/ --db parts.db")),
          Map.entry("models", List.of("models --db parts.db --format csv")),
          Map.entry("remove", List.of("remove part.stp --db parts.db")),
          Map.entry(
              "query",
              List.of(
                  "query broken-links",
                  "query 'MATCH (d:Datum) RETURN d.identification' --format csv")),
          Map.entry("serve", List.of("serve --db parts.db")),
          Map.entry("daemon", List.of("daemon start")),
          Map.entry("rules", List.of("rules --select link")),
          Map.entry("explain", List.of("explain link.broken")),
          Map.entry("help", List.of("help check")));

  private Examples() {}

  /** A subcommand such as {@code daemon stop} takes no argument, and is its own example. */
  static void addTo(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    List<String> lines = BY_COMMAND.get(spec.name());
    String[] examples =
        lines == null
            ? new String[] {"  " + spec.qualifiedName()}
            : lines.stream().map(line -> "  steplink " + line).toArray(String[]::new);
    spec.usageMessage()
        .footerHeading(examples.length > 1 ? "%nExamples:%n" : "%nExample:%n")
        .footer(examples);
    command.getSubcommands().values().forEach(Examples::addTo);
  }
}
