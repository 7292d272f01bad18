package org.steplink.queries.references;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.StoredDerivation;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.references.ExternalReference.Kind;

/**
 * Keeps the relationships between stored models true while models come and go. A model is tied and
 * traced again when any file that it reaches has become another model.
 */
public final class StoredReferences {
  // Any import or removal changes this list, even by a build that does not count its changes.
  private static final String STATE =
      """
      MATCH (m:StepModel) WITH count(m) AS count
      MATCH (s:StepStore) WITH s, [count, s.lastModel, coalesce(s.changes, 0)] AS models
      RETURN models, coalesce(s.linkedModels = models, false) AS linked
      """;

  private static final String UNREAD =
      """
      MATCH (m:StepModel {complete: true}) WHERE m.referenceFiles IS NULL
        AND (any(type IN m.types WHERE any(entity IN $entities WHERE type CONTAINS entity))
          OR EXISTS { MATCH (n:External) WHERE n.stepModel = m.stepModel })
      RETURN m.stepModel AS id
      """;

  private static final String RECORD =
      """
      MATCH (m:StepModel {stepModel: $model})
      SET m.referenceKinds = $kinds, m.referenceIds = $ids, m.referenceFiles = $files, m.referenceElements = $elements
      """;

  private static final String REFERRERS =
      """
      MATCH (m:StepModel {complete: true}) WHERE size(m.referenceFiles) > 0
      RETURN m.stepModel AS id, m.referenceKinds AS kinds, m.referenceIds AS ids, m.referenceFiles AS files,
        m.referenceElements AS elements, coalesce(m.linkedWith, '') AS linkedWith
      """;

  // Without its stamp a model is traced again, even if this process is killed before it gets there.
  private static final String MARK =
      "MATCH (m:StepModel {stepModel: $model}) SET m.linkedWith = $signature, m.derivation = ''";

  private static final String BELOW =
      """
      MATCH (m:StepModel) WHERE m.stepModel IN $models WITH m SKIP 0
      MATCH (m)-[:REFERS_TO*]->(other) WITH DISTINCT other WHERE other.complete = true
      RETURN other.stepModel AS id
      """;

  private final Store store;
  private final Database database;
  private final Map<Long, List<ExternalReference>> references = new TreeMap<>();
  private final Map<Long, Map<String, List<Long>>> meant = new HashMap<>();

  private StoredReferences(Store store) {
    this.store = store;
    database = store.database();
  }

  /** Brings the ties between all models up to date. If they are, nothing is written. */
  public static void refresh(Store store) {
    for (Record state : store.database().read(STATE, Map.of())) {
      if (!state.get("linked").asBoolean()) {
        new StoredReferences(store).update(state.get("models"));
      }
    }
  }

  /** The further models that these refer to, at any depth, by path. */
  public static List<StoredModel> below(Database database, List<StoredModel> models) {
    Set<Long> own = models.stream().map(StoredModel::id).collect(Collectors.toSet());
    List<Long> ids =
        database.read(BELOW, Map.of("models", List.copyOf(own))).stream()
            .map(row -> row.get("id").asLong())
            .filter(id -> !own.contains(id))
            .toList();
    return GraphReader.models(database, ids).stream()
        .sorted(Comparator.comparing(StoredModel::path))
        .toList();
  }

  private void update(Value state) {
    try {
      List<Long> unread =
          database.read(UNREAD, Map.of("entities", ReferenceReader.ENTITIES)).stream()
              .map(row -> row.get("id").asLong())
              .toList();
      GraphReader.models(database, unread).forEach(this::record);
      relinkOutdated();
      database.write("MATCH (s:StepStore) SET s.linkedModels = $models", Map.of("models", state));
    } catch (ClientException e) {
      // Someone who may only read gets the ties that the last writer left.
      if (!e.code().matches(".*(Forbidden|ReadOnly|AccessMode).*")) {
        throw e;
      }
    }
  }

  private void record(StoredModel model) {
    ScriptRunner runner = new ScriptRunner(database, Scope.of(List.of(model)));
    Map<Long, String> addresses = new HashMap<>();
    for (Record row : runner.read(Scripts.bundled("read/external-nodes"))) {
      addresses.put(row.get("id").asLong(), row.get("uri").asString(""));
    }
    List<ExternalReference> found =
        ReferenceReader.of(model, new GraphReader(runner).fetch(model), addresses);
    database.write(
        RECORD,
        Map.of(
            "model", model.id(),
            "kinds", found.stream().map(each -> each.kind().name()).toList(),
            "ids", found.stream().map(ExternalReference::id).toList(),
            "files", found.stream().map(ExternalReference::file).toList(),
            "elements", found.stream().map(ExternalReference::element).toList()));
  }

  private void relinkOutdated() {
    List<Record> rows = database.read(REFERRERS, Map.of());
    if (rows.isEmpty()) {
      return;
    }
    StoredFiles files = new StoredFiles(store.catalogue().entries());
    rows.forEach(row -> read(row, files));
    List<Long> outdated = new ArrayList<>();
    for (Record row : rows) {
      long id = row.get("id").asLong();
      if (!signature(id).equals(row.get("linkedWith").asString())) {
        relink(id);
        outdated.add(id);
      }
    }
    // An assembly is measured through its sub-assemblies, so those come first.
    outdated.sort(Comparator.comparingInt(id -> reach(id).size()));
    Set<Long> parts =
        outdated.stream()
            .flatMap(id -> reach(id).stream())
            .collect(Collectors.toCollection(HashSet::new));
    outdated.forEach(parts::remove);
    StoredDerivation.refresh(store, parts);
    GraphReader.models(database, outdated)
        .forEach(model -> StoredDerivation.refresh(database, model));
  }

  private void read(Record row, StoredFiles files) {
    long model = row.get("id").asLong();
    List<ExternalReference> own = new ArrayList<>();
    Map<String, List<Long>> targets = new TreeMap<>();
    for (int i = 0; i < row.get("ids").size(); i++) {
      String file = row.get("files").get(i).asString();
      own.add(
          new ExternalReference(
              Kind.valueOf(row.get("kinds").get(i).asString()),
              row.get("ids").get(i).asLong(),
              file,
              row.get("elements").get(i).asString()));
      targets.computeIfAbsent(file, written -> files.meant(model, written));
    }
    references.put(model, own);
    meant.put(model, targets);
  }

  /** A model and all that its names may mean, at any depth. */
  private Set<Long> reach(long model) {
    Set<Long> reached = new TreeSet<>(List.of(model));
    Deque<Long> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      meant.getOrDefault(pending.remove(), Map.of()).values().stream()
          .flatMap(List::stream)
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }

  private String signature(long model) {
    String ties =
        reach(model).stream()
            .map(id -> id + "=" + meant.getOrDefault(id, Map.of()))
            .collect(Collectors.joining());
    return UUID.nameUUIDFromBytes(ties.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private void relink(long id) {
    Map<String, List<Long>> targets = meant.getOrDefault(id, Map.of());
    List<Long> ids =
        Stream.concat(Stream.of(id), targets.values().stream().flatMap(List::stream))
            .distinct()
            .toList();
    Map<Long, StoredModel> models =
        GraphReader.models(database, ids).stream()
            .collect(Collectors.toMap(StoredModel::id, model -> model));
    StoredModel own = models.get(id);
    if (own == null) {
      return;
    }
    Map<String, ReferencedFile> files = new HashMap<>();
    targets.forEach(
        (file, fitting) ->
            files.put(
                file,
                outcome(fitting.stream().map(models::get).filter(Objects::nonNull).toList())));
    Referrer referrer = new Referrer(own, references.getOrDefault(id, List.of()), files);
    database.inOneTransaction(
        transaction -> {
          transaction.write(MARK, Map.of("model", id, "signature", signature(id)));
          ModelLinker.link(transaction, Scope::of, List.of(referrer));
        });
  }

  private static ReferencedFile outcome(List<StoredModel> fitting) {
    if (fitting.size() == 1) {
      return ReferencedFile.found(fitting.get(0));
    }
    return fitting.isEmpty()
        ? ReferencedFile.absent("is not in the store")
        : ReferencedFile.ambiguous(fitting.stream().map(StoredModel::path));
  }
}
