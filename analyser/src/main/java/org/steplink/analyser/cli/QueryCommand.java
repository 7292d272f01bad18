package org.steplink.analyser.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.query.NamedQuery;
import org.steplink.analyser.query.QueryRunner;
import org.steplink.analyser.query.Question;
import org.steplink.analyser.query.Rows;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.query.QueryList;
import org.steplink.analyser.report.query.RowsJson;
import org.steplink.analyser.report.query.RowsTable;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.catalogue.Catalogue;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import org.steplink.queries.StoredDerivation;
import org.steplink.queries.references.StoredReferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink query}. */
@Command(name = "query", description = "Run a named query, or your own Cypher, on the store.")
final class QueryCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME-OR-CYPHER",
      description = "A query's name, or a Cypher statement. With neither: the list of names.")
  private @Nullable String text;

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME=VALUE",
      description = "A parameter: #854, a JSON value such as [1,2], or plain text. Repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--write", description = "Let the query change the store.")
  private boolean write;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit (default: 60).")
  private int seconds = 60;

  @Option(names = "--show", description = "Print the Cypher, ready to paste, and do not run it.")
  private boolean show;

  @Mixin private StoreOptions address;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (text == null) {
      output.write(
          NamedQuery.all(),
          Map.of(
              Format.TEXT,
              QueryList::writeText,
              Format.JSON,
              QueryList::writeJson,
              Format.CSV,
              QueryList::writeCsv));
    } else if (show) {
      List<String> lines =
          Question.of(text, parameters).standalone().lines().map(Words::safe).toList();
      output.write(lines, Map.of(Format.TEXT, (cypher, to) -> cypher.forEach(to::line)));
    } else {
      run(Question.of(text, parameters), Question.isName(text));
    }
    return ExitCode.OK;
  }

  private void run(Question asked, boolean named) {
    if (seconds < 1) {
      throw new InputException("--timeout takes a number of seconds from 1 up");
    }
    Map<Format, ReportWriter<Rows>> writers =
        Map.of(
            Format.TEXT,
            RowsTable::writeText,
            Format.JSON,
            RowsJson::write,
            Format.CSV,
            RowsTable::writeCsv);
    output.validate(writers.keySet());
    Surroundings.of(command).progress("Running the query");
    try (Store store = Store.open(address.address())) {
      StoredReferences.refresh(store);
      StoredDerivation.refreshAll(store, model -> {});
      Object name = named ? asked.parameters().get(NamedQuery.MODEL) : null;
      Catalogue catalogue = store.catalogue();
      Set<Long> models;
      Question question = asked;
      if (name == null) {
        models = catalogue.entries().stream().map(CatalogueEntry::id).collect(Collectors.toSet());
      } else {
        long id = catalogue.named(List.of(name.toString())).get(0).id();
        models = Set.of(id);
        question = asked.with(NamedQuery.MODEL, id);
      }
      QueryRunner runner = new QueryRunner(store.database(), Duration.ofSeconds(seconds));
      output.write(
          write
              ? runner.write(question)
              : runner.read(question, () -> catalogue.requireUnchanged(models)),
          writers);
    }
  }
}
