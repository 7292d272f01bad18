package org.steplink.queries.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.steplink.importer.input.WrittenPath;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.references.ExternalReference.Kind;

/** Writes the relationships between models. Link tracing comes afterwards, and builds on them. */
public final class ModelLinker {
  private static final String FILE = "externalFile";
  private static final String ELEMENT = "externalElement";
  private static final String STATE = "externalState";

  /** What it sets on a proxy. */
  static final List<String> PROPERTIES = List.of(FILE, ELEMENT, STATE);

  private static final String UNLINK =
      """
      MATCH (model:StepModel) WHERE model.stepModel IN $models
      MATCH (model)-[edge:REFERS_TO|NAMES_FILE]->(end)
      FOREACH (resolved IN [(end)-[r:RESOLVES_TO]->() | r] | DELETE resolved)
      REMOVE end.%s, end.%s, end.%s
      DELETE edge
      """
          .formatted(ELEMENT, FILE, STATE);

  private static final String LINK_MODELS =
      """
      UNWIND $rows AS row
      MATCH (model:StepModel) WHERE elementId(model) = row.model
      MATCH (target:StepModel) WHERE elementId(target) = row.target
      CREATE (model)-[:REFERS_TO {derived: true, file: row.file}]->(target)
      """;

  private static final String LINK_INSTANCES =
      """
      UNWIND $rows AS row
      MATCH (model:StepModel) WHERE elementId(model) = row.model
      MATCH (proxy) WHERE elementId(proxy) = row.proxy
      CREATE (model)-[:NAMES_FILE {derived: true, file: row.file, condition: row.condition, why: row.why, first: row.first,
        target: row.targetModel}]->(proxy)
      SET proxy += row.properties
      WITH proxy, row
      UNWIND row.targets AS node
      MATCH (target) WHERE elementId(target) = node AND target.stepModel = row.targetModel
      CREATE (proxy)-[:RESOLVES_TO {derived: true}]->(target)
      """;

  private final Database database;
  private final Function<List<StoredModel>, Scope> scopes;
  private final List<Referrer> referrers;
  private final Map<List<Long>, String> nodes = new HashMap<>();
  private final Map<Long, String> modelNodes = new HashMap<>();
  private final Map<Long, List<Record>> definitions;
  private final ElementIndex elements;

  private ModelLinker(
      Database database, Function<List<StoredModel>, Scope> scopes, List<Referrer> referrers) {
    this.database = database;
    this.scopes = scopes;
    this.referrers = referrers;
    definitions =
        runner(targets(Kind.PART)).read(Scripts.bundled("read/definitions")).stream()
            .collect(Collectors.groupingBy(row -> row.get("model").asLong()));
    elements =
        new ElementIndex(
            runner(targets(Kind.ELEMENT)),
            references()
                .filter(each -> each.kind() == Kind.ELEMENT)
                .map(ExternalReference::element)
                .toList());
  }

  /**
   * Replaces whatever these models were tied to.
   *
   * @param scopes makes the scope of some models, as suits the store
   */
  public static void link(
      Database database, Function<List<StoredModel>, Scope> scopes, List<Referrer> referrers) {
    if (!referrers.isEmpty()) {
      new ModelLinker(database, scopes, referrers).write();
    }
  }

  private void write() {
    List<StoredModel> own = referrers.stream().map(Referrer::model).toList();
    findNodes(own);
    List<Map<String, Object>> between = new ArrayList<>();
    List<Map<String, Object>> proxies = new ArrayList<>();
    referrers.forEach(referrer -> addRows(referrer, between, proxies));
    database.write(UNLINK, Map.of("models", own.stream().map(StoredModel::id).toList()));
    database.write(LINK_MODELS, Map.of("rows", between));
    database.write(LINK_INSTANCES, Map.of("rows", proxies));
  }

  private void findNodes(List<StoredModel> own) {
    Map<String, Object> ids =
        Map.of("ids", references().map(ExternalReference::id).distinct().toList());
    for (String script : List.of("read/nodes", "read/external-nodes")) {
      for (Record row : runner(own).read(Scripts.bundled(script), ids)) {
        nodes.put(
            List.of(row.get("model").asLong(), row.get("id").asLong()), row.get("node").asString());
      }
    }
    List<StoredModel> all = new ArrayList<>(own);
    Stream.of(Kind.values()).forEach(kind -> all.addAll(targets(kind)));
    for (Record row : runner(all).read(Scripts.bundled("read/model-nodes"))) {
      modelNodes.put(row.get("model").asLong(), row.get("node").asString());
    }
  }

  private void addRows(
      Referrer referrer, List<Map<String, Object>> between, List<Map<String, Object>> proxies) {
    String model = modelNodes.getOrDefault(referrer.model().id(), "");
    Set<Object> told = new HashSet<>();
    for (ExternalReference reference : referrer.references()) {
      ReferencedFile file = referrer.fileOf(reference);
      StoredModel target = file.model();
      boolean first = told.add(target == null ? WrittenPath.key(reference.file()) : target.id());
      // An element of the file itself makes no ring.
      if (first
          && target != null
          && (target.id() != referrer.model().id() || reference.kind() != Kind.ELEMENT)) {
        between.add(
            Map.of(
                "model",
                model,
                "target",
                modelNodes.getOrDefault(target.id(), ""),
                "file",
                reference.file()));
      }
      List<String> targets = target == null ? List.of() : resolve(reference, target);
      proxies.add(
          Map.of(
              "model",
              model,
              "proxy",
              nodes.getOrDefault(List.of(referrer.model().id(), reference.id()), ""),
              "file",
              reference.file(),
              "condition",
              target == null ? "absent-file" : "found-file",
              "why",
              file.why(),
              "first",
              first,
              "properties",
              properties(reference, target != null, !targets.isEmpty()),
              "targets",
              targets,
              "targetModel",
              target == null ? 0L : target.id()));
    }
  }

  private static Map<String, Object> properties(
      ExternalReference reference, boolean atHand, boolean resolved) {
    return reference.kind() != Kind.ELEMENT
        ? Map.of()
        : Map.of(
            FILE, reference.file(),
            ELEMENT, reference.element(),
            STATE, resolved ? "found" : atHand ? "no-element" : "no-file");
  }

  private List<String> resolve(ExternalReference reference, StoredModel target) {
    return switch (reference.kind()) {
      case FILE -> List.of();
      case ELEMENT ->
          elements.find(target, reference.element()).stream().map(ElementIndex.Hit::node).toList();
      case PART ->
          definitions.getOrDefault(target.id(), List.of()).stream()
              .min(
                  Comparator.comparing(
                          (Record row) -> !reference.element().equals(row.get("part").asObject()))
                      .thenComparing(row -> row.get("used").asBoolean())
                      .thenComparing(row -> !row.get("shaped").asBoolean())
                      .thenComparingLong(row -> row.get("id").asLong()))
              .map(row -> List.of(row.get("node").asString()))
              .orElse(List.of());
    };
  }

  private Stream<ExternalReference> references() {
    return referrers.stream().flatMap(referrer -> referrer.references().stream());
  }

  private List<StoredModel> targets(Kind kind) {
    Map<Long, StoredModel> targets = new LinkedHashMap<>();
    for (Referrer referrer : referrers) {
      referrer.references().stream()
          .filter(reference -> reference.kind() == kind)
          .flatMap(reference -> Stream.ofNullable(referrer.fileOf(reference).model()))
          .forEach(target -> targets.putIfAbsent(target.id(), target));
    }
    return List.copyOf(targets.values());
  }

  private ScriptRunner runner(List<StoredModel> models) {
    return new ScriptRunner(database, scopes.apply(models));
  }
}
