package org.steplink.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.StoredModel;

/**
 * Keeps what is derived for stored models in step with this build's Cypher. A model that other
 * steps derived is cleared and derived again in one transaction, so a kill leaves it as it was.
 */
public final class StoredDerivation {
  private static final String STAMP =
      """
      MATCH (m:StepModel) WHERE m.stepModel IN $models
      SET m.derivation = $version, m.derivedNames = $names
      """;

  private static final String OUTDATED =
      """
      MATCH (m:StepModel {complete: true}) WHERE coalesce(m.derivation, '') <> $version
      RETURN m.stepModel AS id, coalesce(m.derivedNames, []) AS names ORDER BY id
      """;

  private static final String LOCK =
      "MATCH (m:StepModel {stepModel: $model}) SET m.locked = true REMOVE m.locked";

  private static final String STILL_OUTDATED =
      "MATCH (m:StepModel {stepModel: $model}) WITH m " + OUTDATED;

  private static final String NODES =
      """
      CALL () {
        MATCH (n:Instance {stepModel: $model}) WHERE n.stepId IS NOT NULL RETURN n
        UNION ALL MATCH (n:Dangling {stepModel: $model}) RETURN n
        UNION ALL MATCH (n:External {stepModel: $model}) RETURN n
        UNION ALL MATCH (n:StepModel {stepModel: $model}) RETURN n
      }
      """;

  private static final String CLEAR_EDGES_AND_NODES =
      NODES
          + """
          MATCH (n)-[edge {derived: true}]-(other)
          WITH collect(DISTINCT edge) AS edges,
            collect(DISTINCT CASE WHEN other.derived = true AND NOT other:Instance THEN other END) AS made
          FOREACH (edge IN edges | DELETE edge)
          FOREACH (node IN made | DETACH DELETE node)
          """;

  private static final String CLEAR_NAMES =
      NODES
          + """
          WITH n, [key IN keys(n) WHERE key IN $names] AS keys,
            [label IN labels(n) WHERE label IN $names] AS labels
          WHERE keys <> [] OR labels <> []
          FOREACH (key IN keys | REMOVE n[key])
          REMOVE n:$(labels)
          """;

  private StoredDerivation() {}

  /** Derives freshly loaded models, and records on each which steps did. */
  public static void run(Database database, List<StoredModel> models) {
    Derivation.run(database, Scope.of(models));
    DerivationStamp stamp = DerivationStamp.CURRENT;
    List<Long> ids = models.stream().map(StoredModel::id).toList();
    database.write(
        STAMP, Map.of("models", ids, "version", stamp.version(), "names", stamp.names()));
  }

  /** Brings every model of a store up to date. */
  public static void refresh(Store store) {
    refresh(store, model -> true);
  }

  /** Brings the models with the wanted ids up to date. If they are, nothing is written. */
  public static void refresh(Store store, LongPredicate wanted) {
    List<String> outdated =
        store
            .database()
            .read(OUTDATED, Map.of("version", DerivationStamp.CURRENT.version()))
            .stream()
            .map(row -> row.get("id").asLong())
            .filter(wanted::test)
            .map(String::valueOf)
            .toList();
    if (!outdated.isEmpty()) {
      store.catalogue().named(outdated).forEach(model -> refresh(store.database(), model));
    }
  }

  private static void refresh(Database database, StoredModel model) {
    try {
      database.inOneTransaction(transaction -> deriveAgain(transaction, model));
    } catch (ClientException e) {
      if (!e.code().matches(".*(Forbidden|ReadOnly|AccessMode).*")) {
        throw e;
      }
      throw new StoreException(
          model.name()
              + " was traced by another version of steplink, and must be traced again: run this"
              + " command once as a user who can write to the database",
          e);
    }
  }

  /** Derives one model again if it is outdated, within the caller's transaction. */
  public static void deriveAgain(Database transaction, StoredModel model) {
    Map<String, Object> parameters =
        Map.of("model", model.id(), "version", DerivationStamp.CURRENT.version());
    // Another process may have done the work, or removed the model, before this one had the lock.
    transaction.write(LOCK, parameters);
    for (Record outdated : transaction.read(STILL_OUTDATED, parameters)) {
      clear(transaction, model, outdated.get("names").asList(Value::asString));
      run(transaction, List.of(model));
    }
  }

  /** Takes away all that was derived. A model without a stamp has no names but today's. */
  static void clear(Database database, StoredModel model, List<String> recordedNames) {
    List<String> names = new ArrayList<>(recordedNames);
    names.addAll(DerivationStamp.CURRENT.names());
    database.write(CLEAR_EDGES_AND_NODES, Map.of("model", model.id()));
    database.write(CLEAR_NAMES, Map.of("model", model.id(), "names", names));
  }
}
