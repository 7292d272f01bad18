package org.steplink.queries;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.ModelAnalysis.Instances;

/**
 * Keeps what is derived for stored models in step with this build: traced links, and the answers of
 * the {@link ModelAnalysis}. A model that another build derived is cleared and derived again in one
 * transaction, so a kill leaves it as it was.
 */
public final class StoredDerivation {
  // There is one provider, and a search for more would open every jar of Neo4j.
  private static final Optional<ModelAnalysis> ANALYSIS =
      ServiceLoader.load(ModelAnalysis.class, ModelAnalysis.class.getClassLoader()).findFirst();

  static final DerivationStamp CURRENT = DerivationStamp.current(ANALYSIS);

  private static final String STAMP =
      """
      MATCH (m:StepModel) WHERE m.stepModel IN $models
      SET m.derivation = $version, m.derivedNames = $names,
        m.analysisFault = $faults[toString(m.stepModel)]
      """;

  private static final String OUTDATED =
      """
      MATCH (m:StepModel {complete: true}) WHERE coalesce(m.derivation, '') <> $version
      RETURN m.stepModel AS id, coalesce(m.derivedNames, []) AS names ORDER BY id
      """;

  private static final String LOCK =
      "MATCH (m:StepModel {stepModel: $model}) SET m.locked = true REMOVE m.locked";

  private static final String OUTDATED_AMONG =
      "MATCH (m:StepModel) WHERE m.stepModel IN $ids WITH m SKIP 0 " + OUTDATED;

  /** Opens a statement with each node {@code n} of {@code $model}. */
  public static final String NODES =
      """
      CALL () {
        MATCH (n:Instance {stepModel: $model}) WHERE n.stepId IS NOT NULL RETURN n
        UNION ALL MATCH (n:Dangling {stepModel: $model}) RETURN n
        UNION ALL MATCH (n:External {stepModel: $model}) RETURN n
        UNION ALL MATCH (n:StepModel {stepModel: $model}) RETURN n
      }
      """;

  // The ties between models come before tracing, and outlast it.
  private static final String CLEAR_EDGES_AND_NODES =
      NODES
          + """
          MATCH (n)-[edge {derived: true}]-(other)
          WHERE NOT type(edge) IN ['REFERS_TO', 'NAMES_FILE', 'RESOLVES_TO']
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

  /**
   * Analyses fresh models on which {@link Derivation} has run, and records on each which build did.
   *
   * @return by model, why the analysis failed
   */
  public static Map<Long, String> finish(
      Database database, List<StoredModel> models, Instances instances) {
    Map<Long, String> faults = new HashMap<>();
    analyseApart(database, models, instances, faults);
    stamp(database, models, faults);
    return faults;
  }

  // One odd model must not cost the others of its group their answers.
  private static void analyseApart(
      Database database, List<StoredModel> models, Instances instances, Map<Long, String> faults) {
    try {
      analyse(database, models, instances);
    } catch (ModelAnalysis.Failed e) {
      if (models.size() == 1) {
        faults.put(models.get(0).id(), String.valueOf(e.getMessage()));
      } else {
        models.forEach(model -> analyseApart(database, List.of(model), instances, faults));
      }
    }
  }

  private static void analyse(Database database, List<StoredModel> models, Instances instances) {
    ANALYSIS.ifPresent(analysis -> analysis.store(database, Scope.of(models), instances));
  }

  /** Records that models are up to date, and why the analysis failed on any of them. */
  public static void stamp(Database database, List<StoredModel> models, Map<Long, String> faults) {
    Map<String, String> byKey = new HashMap<>();
    faults.forEach((model, why) -> byKey.put(model.toString(), why));
    List<Long> ids = models.stream().map(StoredModel::id).toList();
    database.write(
        STAMP,
        Map.of(
            "models",
            ids,
            "version",
            CURRENT.version(),
            "names",
            CURRENT.names(),
            "faults",
            byKey));
  }

  /** Brings every model of a store up to date, and names each before the work on it starts. */
  public static void refreshAll(Store store, Consumer<StoredModel> starting) {
    refresh(store, store.database().read(OUTDATED, Map.of("version", CURRENT.version())), starting);
  }

  /** Brings the models with these ids up to date. If they are, nothing is written. */
  public static void refresh(Store store, Collection<Long> ids) {
    Map<String, Object> parameters = Map.of("version", CURRENT.version(), "ids", List.copyOf(ids));
    refresh(store, store.database().read(OUTDATED_AMONG, parameters), model -> {});
  }

  private static void refresh(Store store, List<Record> outdated, Consumer<StoredModel> starting) {
    List<Long> ids = outdated.stream().map(row -> row.get("id").asLong()).toList();
    for (StoredModel model : store.catalogue().withIds(ids)) {
      starting.accept(model);
      refresh(store.database(), model);
    }
  }

  /** Brings one model up to date. */
  public static void refresh(Database database, StoredModel model) {
    try {
      database.inOneTransaction(transaction -> deriveAgain(transaction, model));
    } catch (ModelAnalysis.Failed e) {
      // A statement that fails takes its transaction with it.
      Map<Long, String> fault = Map.of(model.id(), String.valueOf(e.getMessage()));
      database.inOneTransaction(transaction -> deriveAgain(transaction, model, fault));
    } catch (ClientException e) {
      if (!e.code().matches(".*(Forbidden|ReadOnly|AccessMode).*")) {
        throw e;
      }
      throw new StoreException(
          model.name()
              + " was stored by another version of steplink, and must be traced and checked again:"
              + " run this command once as a user who can write to the database",
          e);
    }
  }

  /** Derives one model again if it is outdated, within the caller's transaction. */
  public static void deriveAgain(Database transaction, StoredModel model) {
    deriveAgain(transaction, model, Map.of());
  }

  private static void deriveAgain(
      Database transaction, StoredModel model, Map<Long, String> fault) {
    Map<String, Object> parameters =
        Map.of("model", model.id(), "ids", List.of(model.id()), "version", CURRENT.version());
    // Another process may have done the work, or removed the model, before this one had the lock.
    transaction.write(LOCK, parameters);
    for (Record outdated : transaction.read(OUTDATED_AMONG, parameters)) {
      clear(transaction, model, outdated.get("names").asList(Value::asString));
      List<StoredModel> alone = List.of(model);
      Derivation.run(transaction, Scope.of(alone));
      if (fault.isEmpty()) {
        analyse(transaction, alone, Instances.NOT_AT_HAND);
      }
      stamp(transaction, alone, fault);
    }
  }

  /** Takes away all that was derived. A model without a stamp has no names but today's. */
  static void clear(Database database, StoredModel model, List<String> recordedNames) {
    database.write(CLEAR_EDGES_AND_NODES, Map.of("model", model.id()));
    database.write(CLEAR_NAMES, Map.of("model", model.id(), "names", names(recordedNames)));
  }

  /** The labels and properties that may have been derived for a model which records these. */
  public static List<String> names(List<String> recordedNames) {
    return Stream.concat(recordedNames.stream(), CURRENT.names().stream()).toList();
  }
}
