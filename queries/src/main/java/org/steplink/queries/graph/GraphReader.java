package org.steplink.queries.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;

/**
 * Joins each model's instances with what link tracing derived. The latter is read once for the
 * whole scope; the instances come from the parsed file, or else from the store.
 */
@PublicApi
public final class GraphReader {
  private final ScriptRunner runner;
  private @Nullable Map<Long, Tracing> tracings;

  public GraphReader(Database database, Scope scope) {
    this(new ScriptRunner(database, scope));
  }

  public GraphReader(ScriptRunner runner) {
    this.runner = runner;
  }

  /** One of the scope's models, which the store has to hold whole. Each call fetches it anew. */
  public ModelGraph of(StoredModel model) {
    return of(model, fetch(model));
  }

  /** One of the scope's models, whose instances are at hand. */
  public ModelGraph of(StoredModel model, InstanceTable instances) {
    return new ModelGraph(
        model,
        instances,
        tracings().getOrDefault(model.id(), new Tracing()),
        id -> elementId(model, id));
  }

  private String elementId(StoredModel model, long id) {
    return runner
        .database()
        .read(
            "MATCH (n:Instance {stepModel: $model, stepId: $id}) RETURN elementId(n)",
            Map.of("model", model.id(), "id", id))
        .stream()
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the database does not hold #" + id))
        .get(0)
        .asString();
  }

  /** A model's instances, in one pass over the store. */
  public InstanceTable fetch(StoredModel model) {
    return new StoredTable(new ScriptRunner(runner.database(), runner.scope().only(model)));
  }

  private synchronized Map<Long, Tracing> tracings() {
    if (tracings == null) {
      tracings = Tracing.byModel(runner);
    }
    return tracings;
  }
}
