package org.steplink.importer.store.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.StoredModel;

/** The complete models of a store. Those that are being written or deleted are never shown. */
public final class Catalogue {
  private static final String AS_ENTRIES =
      """
      RETURN m {.stepModel, .path, .revision, .checksum, .readWith, .schema, .exporter,
                .instances, .imported} AS model
      ORDER BY m.path, m.stepModel
      """;
  private static final String ENTRIES = "MATCH (m:StepModel {complete: true}) " + AS_ENTRIES;
  // The paths are read from their index, so no other model's node is touched.
  private static final String CANDIDATES =
      """
      CALL () {
        MATCH (m:StepModel) WHERE m.stepModel IN $ids RETURN m
        UNION
        MATCH (m:StepModel) WHERE m.path IS NOT NULL
        WITH m, m.path AS path WHERE any(ending IN $endings WHERE path ENDS WITH ending) RETURN m
      }
      WITH m WHERE m.complete = true
      """
          + AS_ENTRIES;

  private static final String MODELS =
      """
      UNWIND range(0, size($ids) - 1) AS position
      MATCH (m:StepModel {stepModel: $ids[position], complete: true})
      RETURN properties(m) AS model ORDER BY position
      """;

  private static final String COUNT =
      "MATCH (m:StepModel {complete: true}) WHERE m.stepModel IN $ids RETURN count(m)";

  private final Database database;
  private final String place;

  public Catalogue(Database database, String place) {
    this.database = database;
    this.place = place;
  }

  /** Every model, by path and then by age. */
  public List<CatalogueEntry> entries() {
    return database.read(ENTRIES, Map.of()).stream().map(Catalogue::entry).toList();
  }

  private static CatalogueEntry entry(Record row) {
    Value node = row.get("model");
    return new CatalogueEntry(
        node.get("stepModel").asLong(),
        ModelNode.origin(node),
        node.get("schema").asString(),
        node.get("exporter").asString(),
        node.get("instances").asLong(),
        node.get("imported").asZonedDateTime().toInstant());
  }

  public List<StoredModel> all() {
    return withIds(entries().stream().map(CatalogueEntry::id).toList());
  }

  /**
   * One model for each name, in order: an id, a name or a path, with or without {@code @revision}.
   *
   * @throws org.steplink.importer.InputException if a name fits no model, or several
   */
  public List<StoredModel> named(List<String> names) {
    Map<String, Object> parameters =
        Map.of("ids", ModelNames.ids(names), "endings", ModelNames.pathEndings(names));
    ModelNames known =
        new ModelNames(
            database.read(CANDIDATES, parameters).stream().map(Catalogue::entry).toList(), place);
    return withIds(names.stream().map(known::resolve).map(CatalogueEntry::id).toList());
  }

  /** These models, in order. It fails if one has gone. */
  public List<StoredModel> withIds(List<Long> ids) {
    List<StoredModel> models = present(database, ids);
    if (models.size() < ids.size()) {
      throw changed();
    }
    return models;
  }

  /** Those of these models that a database has, in order. */
  public static List<StoredModel> present(Database database, List<Long> ids) {
    return ids.isEmpty()
        ? List.of()
        : database.read(MODELS, Map.of("ids", ids)).stream()
            .map(row -> ModelNode.read(row.get("model")))
            .toList();
  }

  /**
   * Fails unless these models are still complete. A model is hidden before its first node is
   * deleted, and its id never returns, so all that was read of them until now was whole.
   */
  public void requireUnchanged(Set<Long> ids) {
    long left = database.read(COUNT, Map.of("ids", List.copyOf(ids))).get(0).get(0).asLong();
    if (left < ids.size()) {
      throw changed();
    }
  }

  private StoreException changed() {
    return new StoreException(
        "a model in %s was replaced or removed while it was read: run the command again"
            .formatted(place));
  }
}
