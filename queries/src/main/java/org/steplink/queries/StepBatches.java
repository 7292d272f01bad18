package org.steplink.queries;

import java.util.List;
import java.util.Map;
import org.steplink.importer.Slices;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;

/**
 * Runs a derive step on large input in many small transactions, a few at a time. What a small
 * transaction holds dies young, and costs the garbage collector nothing.
 */
final class StepBatches {
  private static final long LEAST_INSTANCES = 100_000;
  private static final int STARTS_PER_BATCH = 4_000;

  private final Script step;
  private final Map<String, Object> parameters;
  private final Database database;
  private final Scope scope;
  private final String start;

  StepBatches(Script step, Map<String, Object> parameters, ScriptRunner runner) {
    this.step = step;
    this.parameters = parameters;
    database = runner.database();
    scope = runner.scope();
    start = step.anchor().orElseThrow().variable();
  }

  /** Whether the step allows batches, the database takes them, and there is enough to divide. */
  static boolean suit(Script step, ScriptRunner runner) {
    return step.field("parallel").isPresent()
        && runner.database().takesParallelWrites()
        && runner.scope().models().stream().mapToLong(StoredModel::instances).sum()
            >= LEAST_INSTANCES;
  }

  void write() {
    Scope.Statement listing = starts();
    List<Long> starts =
        database
            .read(listing.cypher(), listing.parameters())
            .get(0)
            .get(0)
            .asList(id -> id.asLong())
            .stream()
            .sorted()
            .toList();
    // Neighbours in a file mostly have close ids, so threads far apart seldom want the same lock.
    int share = Math.max(STARTS_PER_BATCH, starts.size() / Threads.AT_ONCE + 1);
    Threads.map(
        "derive",
        Slices.of(starts, share).iterator(),
        own -> {
          Slices.of(own, STARTS_PER_BATCH).stream()
              .map(this::batch)
              .forEach(batch -> database.write(batch.cypher(), batch.parameters()));
          return own;
        });
  }

  /** One of each kind that {@link #write} sends. */
  List<Scope.Statement> statements() {
    return List.of(starts(), batch(List.of()));
  }

  private Scope.Statement starts() {
    return scope.fromStarts(step, Map.of(), "RETURN collect(id(%s))".formatted(start));
  }

  // No node is deleted while its model is derived, so its id holds from one transaction to the
  // next.
  private Scope.Statement batch(List<Long> starts) {
    Map<String, Object> all = scope.with(parameters);
    all.put("starts", starts);
    return new Scope.Statement(
        "MATCH (%1$s) WHERE id(%1$s) IN $starts WITH %1$s SKIP 0 ".formatted(start) + step.cypher(),
        all);
  }
}
