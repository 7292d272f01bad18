package org.steplink.importer.store.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.DatabaseException;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoreException;

/** The version of the graph model, and the indexes that a lasting store or a server needs. */
public final class StoreFormat {
  /** Raised when a change to the graph model would mislead an older steplink. */
  public static final int VERSION = 1;

  private static final int INDEX_WAIT_SECONDS = 24 * 60 * 60;
  private static final int LONGEST_KEY = 8_000;

  /** A database has none until it is prepared for models, and some if an earlier build did that. */
  public enum Indexes {
    NONE,
    SOME,
    ALL
  }

  private record Index(String name, String label, String properties) {
    String create() {
      return "CREATE RANGE INDEX %s IF NOT EXISTS FOR (n:%s) ON (%s)"
          .formatted(name, label, properties);
    }
  }

  private static final List<Index> INDEXES =
      List.of(
          new Index("steplink_model", "StepModel", "n.stepModel"),
          new Index("steplink_model_path", "StepModel", "n.path"),
          new Index("steplink_subject", "Subject", "n.stepModel"),
          new Index("steplink_malformed", "Malformed", "n.stepModel"),
          new Index("steplink_dangling", "Dangling", "n.stepModel"),
          new Index("steplink_external", "External", "n.stepModel"),
          new Index("steplink_instance_type", "Instance", "n.stepModel, n.stepType"),
          new Index("steplink_instance_id", "Instance", "n.stepModel, n.stepId"));

  // Without the constraint, two first importers could each create a store node.
  private static final String ONE_STORE_NODE =
      """
      CREATE CONSTRAINT steplink_store IF NOT EXISTS
      FOR (s:StepStore) REQUIRE s.name IS UNIQUE
      """;

  private static final String AWAIT_INDEXES =
      """
      SHOW INDEXES YIELD name, state
      WHERE name STARTS WITH 'steplink_' AND state <> 'ONLINE'
      RETURN name
      """;

  private static final String RECORD_VERSION =
      """
      OPTIONAL MATCH (m:StepModel)
      WITH coalesce(max(m.stepModel), 0) AS lastModel
      MERGE (s:StepStore {name: 'steplink'})
      ON CREATE SET s.formatVersion = $version, s.lastModel = lastModel
      SET s.indexes = $indexes
      """;

  private StoreFormat() {}

  /**
   * Refuses a database that a newer steplink wrote.
   *
   * @param place the store as messages name it
   * @return what it has of this build's indexes
   */
  public static Indexes check(Database database, String place) {
    List<Record> stores =
        database.read(
            "MATCH (s:StepStore) RETURN s.formatVersion AS version, s.indexes AS indexes",
            Map.of());
    stores.forEach(store -> requireKnown(store.get("version").asLong(VERSION), place));
    if (stores.isEmpty()) {
      return Indexes.NONE;
    }
    return stores.get(0).get("indexes").asLong(0) < INDEXES.size() ? Indexes.SOME : Indexes.ALL;
  }

  public static void requireKnown(long version, String place) {
    if (version > VERSION) {
      throw new StoreException(
          "%s has format version %d, and this steplink reads version %d: use a newer steplink"
              .formatted(place, version, VERSION));
    }
  }

  /**
   * Refuses a model with a path or a type name that would not fit into an index, and so would break
   * it.
   */
  public static void requireIndexable(NewModel model, String fileName) {
    if (model.origin().path().getBytes(StandardCharsets.UTF_8).length > LONGEST_KEY) {
      throw new InputException(
          "%s: its path has over %d bytes, too many to index".formatted(fileName, LONGEST_KEY));
    }
    if (model.graph().labelsByType().keySet().stream().anyMatch(t -> t.length() > LONGEST_KEY)) {
      throw new InputException(
          "%s: an instance's entity names have over %d characters in all, too many to index"
              .formatted(fileName, LONGEST_KEY));
    }
  }

  /** Creates the indexes and records the version, unless that has been done. */
  public static void prepare(Database database, String place) {
    Indexes present = check(database, place);
    try {
      if (present != Indexes.ALL) {
        createSchema(database);
        awaitSchema(database);
      }
    } catch (ClientException | DatabaseException e) {
      // A later index only saves time, so a store in which it cannot be made does without.
      if (present == Indexes.NONE) {
        throw e;
      }
    }
  }

  /** Waits for the indexes that {@link #createSchema} started, and records the version. */
  public static void awaitSchema(Database database) {
    for (Record index : database.write(AWAIT_INDEXES, Map.of())) {
      database.write(
          "CALL db.awaitIndex($name, $seconds)",
          Map.of("name", index.get("name").asString(), "seconds", INDEX_WAIT_SECONDS));
    }
    database.write(RECORD_VERSION, Map.of("version", VERSION, "indexes", INDEXES.size()));
  }

  /** Starts the indexes, in one transaction so that one scan of the store fills them all. */
  public static void createSchema(Database database) {
    try {
      database.write(
          tx -> {
            tx.run(ONE_STORE_NODE).consume();
            INDEXES.forEach(index -> tx.run(index.create()).consume());
            return List.of();
          });
    } catch (ClientException e) {
      // IF NOT EXISTS does not cover another importer creating the same at this moment.
      if (!e.code().endsWith("AlreadyExists")) {
        throw e;
      }
    }
  }
}
