package org.steplink.importer.store.load;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.ModelNode;
import org.steplink.importer.store.engine.KernelWriter;

/**
 * Adds models to a database and takes them out, so that each is visible whole or not at all. A
 * model is written as incomplete, and one small transaction shows it and hides what it replaces.
 * Every transaction may be retried. Safe to use from several threads.
 */
public final class Importer implements AutoCloseable {
  private static final int NODES_PER_DELETE = 5_000;

  // Setting a property takes the node's lock. That is a statement of its own, because within one
  // the planner may read a property early, and so act on what it was before the lock.
  private static final String LOCK_MODELS =
      "MATCH (m:StepModel) WHERE m.stepModel IN $models SET m.locked = true REMOVE m.locked";

  // Takes the store's lock too. The count tells readers at a glance that its models are not the
  // same.
  private static final String COUNT_CHANGE =
      "MATCH (s:StepStore) SET s.changes = coalesce(s.changes, 0) + 1";

  private static final String BEGIN =
      """
      MATCH (s:StepStore {name: 'steplink'})
      SET s.lastModel = s.lastModel + 1
      MERGE (m:Model:StepModel {attempt: $attempt})
      ON CREATE SET m += $properties, m.stepModel = s.lastModel,
                    m.complete = false, m.importer = $importer
      RETURN m.stepModel AS id
      """;

  // A commit whose answer was lost is retried; its token on the models shows that it went through.
  private static final String CLAIM_WRITE =
      """
      MATCH (m:StepModel) WHERE m.stepModel IN $models AND m.importer = $importer
      WITH m, coalesce(m.lastWrite, '') <> $token AS due
      SET m.lastWrite = $token
      RETURN due
      """;

  private static final String PUBLISH =
      """
      MATCH (m:StepModel {stepModel: $model}) WHERE m.importer = $importer OR m.complete = true
      WITH m SKIP 0
      OPTIONAL MATCH (old:StepModel {path: m.path, revision: m.revision})
      WHERE old <> m AND (old.replacedBy = $model OR (old.complete = true AND m.complete = false))
      WITH m, collect(old) AS replaced
      FOREACH (old IN replaced |
        SET old.complete = false, old.importer = $importer, old.replacedBy = $model)
      SET m.complete = true REMOVE m.importer, m.attempt, m.lastWrite
      RETURN [old IN replaced | old.stepModel] AS replaced
      """;

  private static final String HIDE =
      """
      MATCH (m:StepModel {complete: true}) WHERE m.stepModel IN $models
      SET m.complete = false, m.importer = $importer
      """;

  private static final String FIND_REMAINS =
      """
      MATCH (m:StepModel {complete: false})
      WHERE NOT EXISTS { MATCH (i:StepImporter) WHERE i.id = m.importer }
      RETURN m.stepModel AS id
      """;

  private static final String ADOPT_REMAINS =
      """
      MATCH (m:StepModel {complete: false}) WHERE m.stepModel IN $models
        AND (m.importer = $importer
             OR NOT EXISTS { MATCH (i:StepImporter) WHERE i.id = m.importer })
      SET m.importer = $importer
      RETURN m.stepModel AS id
      """;

  private static final String DELETE_NODES =
      """
      MATCH (n:%s {stepModel: $model}) WHERE n.stepId IS NOT NULL
      WITH n LIMIT $limit
      DETACH DELETE n
      RETURN count(*) AS deleted
      """;

  private static final String DELETE_FINDINGS =
      """
      MATCH (:StepModel {stepModel: $model})-[:HAS_FINDING {derived: true}]->(n)
      WITH n LIMIT $limit
      DETACH DELETE n
      RETURN count(*) AS deleted
      """;

  private static final String DELETE_MODEL =
      "MATCH (m:StepModel {stepModel: $model, complete: false}) DETACH DELETE m";

  private final Database database;
  private final Lease lease;
  private final @Nullable KernelWriter kernel;
  private final Runnable beforePublishing;

  /**
   * Announces an importer to a database that has been prepared.
   *
   * @param kernel the writer of a store in this process, whose lock rules out other importers
   */
  public Importer(
      Database database, String id, @Nullable KernelWriter kernel, Runnable beforePublishing) {
    this.beforePublishing = beforePublishing;
    this.database = database;
    this.lease = Lease.take(database, id, kernel != null);
    this.kernel = kernel;
  }

  private static StoreException takenOver() {
    return new StoreException(
        "this import was silent for over %d minutes, so another one cleared its work: run it again"
            .formatted(Lease.TERM.toMinutes()));
  }

  /**
   * Deletes what dead importers left.
   *
   * @return the number of unfinished models cleared
   */
  public int clearRemains() {
    lease.endDeadLeases();
    List<Long> found = ids(database.write(FIND_REMAINS, Map.of()));
    if (found.isEmpty()) {
      return 0;
    }
    Map<String, Object> parameters = Map.of("models", found, "importer", lease.id());
    List<Long> adopted = ids(writeLocked(List.of(LOCK_MODELS), ADOPT_REMAINS, parameters));
    adopted.forEach(this::delete);
    return adopted.size();
  }

  private static List<Long> ids(List<Record> models) {
    return models.stream().map(model -> model.get("id").asLong()).toList();
  }

  private List<Record> writeLocked(
      List<String> locks, String statement, Map<String, Object> parameters) {
    return database.write(
        tx -> {
          locks.forEach(lock -> tx.run(lock, parameters).consume());
          return tx.run(statement, parameters).list();
        });
  }

  /** Writes a model, which stays hidden until it is published. */
  public WrittenModel write(NewModel model) {
    Map<String, Object> properties = ModelNode.properties(model);
    Map<String, Object> parameters =
        Map.of(
            "properties", properties,
            "importer", lease.id(),
            "attempt", UUID.randomUUID().toString());
    long id = database.write(BEGIN, parameters).get(0).get("id").asLong();
    StoredModel stored = ModelNode.read(id, properties);
    InstanceGraph graph = model.graph();
    long relationships =
        kernel == null
            ? BoltWriter.write(writingTo(List.of(stored)), id, graph)
            : kernel.write(id, graph);
    return new WrittenModel(stored, new GraphSize(graph.size(), relationships));
  }

  /**
   * The database for further work on unpublished models, from one thread. Each write happens once
   * however often it is retried, and fails if the models are no longer this importer's.
   */
  public Database writingTo(List<StoredModel> models) {
    if (kernel != null) {
      // In this process no answer is lost, and nobody else can take a model over.
      return database;
    }
    List<Long> ids = models.stream().map(StoredModel::id).toList();
    return database.guardedBy(
        () -> {
          Map<String, Object> parameters =
              Map.of("models", ids, "importer", lease.id(), "token", UUID.randomUUID().toString());
          return tx -> {
            tx.run(LOCK_MODELS, parameters).consume();
            List<Record> owned = tx.run(CLAIM_WRITE, parameters).list();
            if (owned.size() < ids.size()) {
              throw takenOver();
            }
            return owned.stream().allMatch(model -> model.get("due").asBoolean());
          };
        });
  }

  /**
   * Makes a model visible, in place of any with the same path and revision.
   *
   * @return whether it replaced one
   */
  public boolean publish(StoredModel model) {
    beforePublishing.run();
    Map<String, Object> parameters =
        Map.of("model", model.id(), "models", List.of(model.id()), "importer", lease.id());
    List<Record> rows = writeLocked(List.of(COUNT_CHANGE, LOCK_MODELS), PUBLISH, parameters);
    if (rows.isEmpty()) {
      throw takenOver();
    }
    List<Long> replaced = rows.get(0).get("replaced").asList(id -> id.asLong());
    replaced.forEach(this::delete);
    return !replaced.isEmpty();
  }

  /** Hides models all at once, then deletes them. */
  public void remove(List<StoredModel> models) {
    List<Long> ids = models.stream().map(StoredModel::id).toList();
    writeLocked(List.of(COUNT_CHANGE), HIDE, Map.of("models", ids, "importer", lease.id()));
    ids.forEach(this::delete);
  }

  private void delete(long model) {
    Map<String, Object> parameters = Map.of("model", model, "limit", NODES_PER_DELETE);
    Stream<String> nodes =
        Stream.of("Instance", "Dangling", "External").map(DELETE_NODES::formatted);
    for (String statement : Stream.concat(Stream.of(DELETE_FINDINGS), nodes).toList()) {
      long deleted;
      do {
        deleted = database.write(statement, parameters).get(0).get("deleted").asLong();
      } while (deleted == NODES_PER_DELETE);
    }
    database.write(DELETE_MODEL, parameters);
  }

  @Override
  public void close() {
    lease.close();
  }
}
