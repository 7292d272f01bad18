package org.steplink.queries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.steplink.importer.store.Database;

/** Runs scripts on the models of a scope, and skips those that cannot find anything there. */
public final class ScriptRunner {
  private static final Script CONDITIONS = Scripts.bundled("read/conditions");

  private final Database database;
  private final Scope scope;
  private @Nullable Set<String> conditions;

  public ScriptRunner(Database database, Scope scope) {
    this.database = database;
    this.scope = scope;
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
      if (StepBatches.suit(script, this)) {
        new StepBatches(script, parameters, this).write();
      } else {
        Scope.Statement statement = scope.limit(script, parameters);
        database.write(statement.cypher(), statement.parameters());
      }
    }
  }

  /** The statements by which a script may run, whole or in batches. */
  List<Scope.Statement> everyForm(Script script, Map<String, Object> parameters) {
    List<Scope.Statement> statements = new ArrayList<>(List.of(scope.limit(script, parameters)));
    if (script.field("parallel").isPresent()) {
      statements.addAll(new StepBatches(script, parameters, this).statements());
    }
    return statements;
  }

  private boolean isWorthRunning(Script script) {
    return scope.concerns(script)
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
