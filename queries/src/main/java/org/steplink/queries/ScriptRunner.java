package org.steplink.queries;

import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.steplink.importer.store.Database;

/** Runs scripts on the models of a scope, and skips those that cannot find anything there. */
public record ScriptRunner(Database database, Scope scope) {
  public List<Record> read(Script script) {
    return read(script, Map.of());
  }

  public List<Record> read(Script script, Map<String, Object> parameters) {
    if (!scope.concerns(script)) {
      return List.of();
    }
    Scope.Statement statement = scope.limit(script, parameters);
    return database.read(statement.cypher(), statement.parameters());
  }

  void write(Script script, Map<String, Object> parameters) {
    if (scope.concerns(script)) {
      Scope.Statement statement = scope.limit(script, parameters);
      database.write(statement.cypher(), statement.parameters());
    }
  }
}
