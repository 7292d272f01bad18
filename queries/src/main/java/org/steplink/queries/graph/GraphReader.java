package org.steplink.queries.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.Catalogue;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;

/**
 * Joins each model's instances with what link tracing derived. The latter is read once for the
 * whole scope; the instances come from the parsed file, or else from the store.
 */
@PublicApi
public final class GraphReader {

  private final ScriptRunner runner;
  private final Function<StoredModel, InstanceTable> tables;
  private final Map<Long, Optional<ModelGraph>> reached = new HashMap<>();
  private @Nullable Map<Long, Tracing> tracings;

  public GraphReader(Database database, Scope scope) {
    this(new ScriptRunner(database, scope));
  }

  public GraphReader(ScriptRunner runner) {
    this.runner = runner;
    tables = this::fetch;
  }

  /** A reader that asks for the instances of a model when a reference first leads into it. */
  public GraphReader(ScriptRunner runner, Function<StoredModel, InstanceTable> tables) {
    this.runner = runner;
    this.tables = tables;
  }

  /** Those of these models that a database has, in this order. */
  public static List<StoredModel> models(Database database, List<Long> ids) {
    return Catalogue.present(database, ids.stream().distinct().toList());
  }

  /** Any model of the database, by its id. Every call gives the same graph. */
  public synchronized Optional<ModelGraph> reached(long id) {
    return reached.computeIfAbsent(
        id,
        key ->
            runner.scope().models().stream()
                .filter(model -> model.id() == id)
                .findFirst()
                .or(() -> models(runner.database(), List.of(id)).stream().findFirst())
                .map(model -> of(model, tables.apply(model))));
  }

  /** One of the scope's models, which the store has to hold whole. Each call fetches it anew. */
  public ModelGraph of(StoredModel model) {
    return of(model, fetch(model));
  }

  /** One of the scope's models, whose instances are at hand. */
  public ModelGraph of(StoredModel model, InstanceTable instances) {
    Map<Long, Tracing> traced =
        runner.scope().contains(model.id())
            ? tracings()
            : Tracing.byModel(new ScriptRunner(runner.database(), runner.scope().only(model)));
    return new ModelGraph(
        model,
        instances,
        traced.getOrDefault(model.id(), new Tracing()),
        id -> elementId(model, id),
        this::reached);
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
    return StoredTable.fetch(new ScriptRunner(runner.database(), runner.scope().only(model)));
  }

  /** Reads now what link tracing derived, which the first graph would otherwise wait for. */
  public void readLinks() {
    tracings();
  }

  private synchronized Map<Long, Tracing> tracings() {
    if (tracings == null) {
      tracings = Tracing.byModel(runner);
    }
    return tracings;
  }
}
