package org.steplink.queries;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;

/** Runs scripts on the models of a scope, and skips those that cannot find anything there. */
public final class ScriptRunner {
  private static final Script CONDITIONS = Scripts.bundled("read/conditions");

  private final Database database;
  private final Scope scope;
  private final Screening screening;
  private @Nullable Set<String> conditions;

  public ScriptRunner(Database database, Scope scope) {
    this.database = database;
    this.scope = scope;
    screening = new Screening(scope, this::read);
  }

  public Database database() {
    return database;
  }

  public Scope scope() {
    return scope;
  }

  public List<Record> read(Script script) {
    return read(script, Map.of());
  }

  public List<Record> read(Script script, Map<String, Object> parameters) {
    if (!isWorthRunning(script)) {
      return List.of();
    }
    Scope.Statement statement = scope.limit(script, parameters);
    return database.read(statement.cypher(), statement.parameters());
  }

  /** See {@link Database#stream}. */
  public void stream(Script script, Runnable restart, Consumer<Record> rows) {
    Scope.Statement statement = scope.limit(script, Map.of());
    database.stream(statement.cypher(), statement.parameters(), restart, rows);
  }

  void write(Script script, Map<String, Object> parameters) {
    if (isWorthRunning(script)) {
      Threads.forEach(
          "derive",
          writes(script, parameters),
          statement -> database.write(statement.cypher(), statement.parameters()));
    }
  }

  private List<Scope.Statement> writes(Script script, Map<String, Object> parameters) {
    return database.takesParallelWrites()
        ? scope.divide(script, parameters)
        : List.of(scope.limit(script, parameters));
  }

  /** Has Neo4j plan a writing script without running it, so that the run finds the plan cached. */
  void plan(Script script, Map<String, Object> parameters) {
    if (scope.concerns(script)) {
      Scope.Statement statement = writes(script, parameters).get(0);
      try (Session session = database.session()) {
        session.run("EXPLAIN " + statement.cypher(), statement.parameters()).consume();
      }
    }
  }

  private boolean isWorthRunning(Script script) {
    return scope.concerns(script)
        && !screening.rulesOut(script)
        && script
            .field("when")
            .map(any -> Arrays.stream(any.split("\\s*,\\s*", -1)).anyMatch(conditions()::contains))
            .orElse(true);
  }

  private synchronized Set<String> conditions() {
    if (conditions == null) {
      Scope.Statement statement = scope.limit(CONDITIONS, Map.of());
      conditions =
          database.read(statement.cypher(), statement.parameters()).stream()
              .map(row -> row.get("condition").asString())
              .collect(Collectors.toSet());
    }
    return conditions;
  }
}
