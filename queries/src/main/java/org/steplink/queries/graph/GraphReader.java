package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Node;
import org.steplink.importer.graph.GraphNames;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/**
 * Fetches instances on demand and remembers them.
 *
 * <p>When one instance's neighbours are asked for, those of every known instance of its type come
 * along, in all the scope's models. Code can so walk one instance at a time and still make about
 * one round trip for each type on its way.
 */
public final class GraphReader {
  private static final Script REFERENCES = Scripts.bundled("read/references");
  private static final Script USERS = Scripts.bundled("read/users");
  private static final Script LEADS = Scripts.bundled("read/leads");
  private static final Script BY_ID = Scripts.bundled("read/instances");
  private static final String LINKED_TO = "LINKED_TO";
  private static final int BATCH = 5_000;
  private static final Comparator<Entity> BY_NUMBER = Comparator.comparingLong(Entity::id);
  private static final Comparator<Reference> FILE_ORDER =
      Comparator.comparing(Reference::type)
          .thenComparingInt(Reference::index)
          .thenComparing(Reference::end, BY_NUMBER);

  private final ScriptRunner runner;
  private final Map<String, String> labels = new ConcurrentHashMap<>();
  private final Map<Long, Map<String, Set<String>>> labelsByModelAndType = new HashMap<>();
  private final Map<String, Entity> byElementId = new HashMap<>();
  private final Map<Long, Map<Long, Entity>> byModelAndId = new HashMap<>();
  private final Map<String, List<Entity>> byType = new HashMap<>();
  private final Map<String, Map<Long, List<Entity>>> byLabelAndModel = new HashMap<>();
  private final Neighbours outgoing = new Neighbours(REFERENCES, Map.of());
  private final Neighbours leads = new Neighbours(LEADS, Map.of());
  private final Map<String, Neighbours> incoming = new HashMap<>();

  public GraphReader(Database database, Scope scope) {
    runner = new ScriptRunner(database, scope);
    for (StoredModel model : scope.models()) {
      Map<String, Set<String>> ofModel = new HashMap<>();
      model.labelsByType().forEach((type, ofType) -> ofModel.put(type, Set.copyOf(ofType)));
      labelsByModelAndType.put(model.id(), ofModel);
    }
  }

  /** The view of one of the scope's models. */
  public ModelGraph of(StoredModel model) {
    return new ModelGraph(this, model);
  }

  /** Fetches instances of several models in one scan, ahead of {@link ModelGraph#byId}. */
  public synchronized void prefetch(Map<Long, ? extends Collection<Long>> idsByModel) {
    List<Long> models = new ArrayList<>();
    List<List<Long>> pairs = new ArrayList<>();
    idsByModel.forEach(
        (model, ids) -> {
          models.add(model);
          ids.stream()
              .filter(id -> !known(model).containsKey(id))
              .forEach(id -> pairs.add(List.of(model, id)));
        });
    if (!pairs.isEmpty()) {
      List<Long> ids = pairs.stream().map(pair -> pair.get(1)).distinct().toList();
      runner
          .database()
          .read(BY_ID.cypher(), Map.of("models", models, "ids", ids, "pairs", pairs))
          .forEach(row -> entity(row.get(0), row.get(1)));
    }
  }

  /** Takes in an instance that another statement returned, which spares the scan for it. */
  public synchronized void remember(Node node) {
    if (node.hasLabel("Instance")) {
      entity(Values.value(node.elementId()), Values.value(node.asMap()));
    }
  }

  String label(String entity) {
    return labels.computeIfAbsent(entity, GraphNames::label);
  }

  synchronized Map<Long, Entity> byId(long model, Collection<Long> ids) {
    prefetch(Map.of(model, ids));
    Map<Long, Entity> found = new HashMap<>();
    for (long id : ids) {
      Entity entity = known(model).get(id);
      if (entity != null) {
        found.put(id, entity);
      }
    }
    return found;
  }

  synchronized List<Entity> labelled(String label, long model) {
    return byLabelAndModel.computeIfAbsent(label, this::scan).getOrDefault(model, List.of());
  }

  private Map<Long, List<Entity>> scan(String label) {
    String cypher =
        "MATCH (n:" + label + ") WHERE n.stepModel IN $models RETURN elementId(n), properties(n)";
    return runner.read(new Script(label, Map.of(), cypher)).stream()
        .map(row -> entity(row.get(0), row.get(1)))
        .sorted(BY_NUMBER)
        .collect(Collectors.groupingBy(Entity::model));
  }

  synchronized List<Reference> referencesFrom(Entity entity) {
    List<Reference> all = outgoing.of(entity);
    return entity.properties().containsKey("linkKind")
        ? all.stream().filter(reference -> !reference.type().equals(LINKED_TO)).toList()
        : all;
  }

  synchronized List<Entity> geometryOf(Entity subject) {
    return Reference.ends(outgoing.of(subject), LINKED_TO).stream().distinct().toList();
  }

  synchronized List<Entity> leadsOf(Entity aspect, String outcome) {
    return Reference.ends(leads.of(aspect), outcome);
  }

  synchronized List<Entity> users(Entity entity, String type) {
    return incoming
        .computeIfAbsent(type, key -> new Neighbours(USERS, Map.of("type", key)))
        .of(entity)
        .stream()
        .map(Reference::end)
        .distinct()
        .toList();
  }

  private Map<Long, Entity> known(long model) {
    return byModelAndId.computeIfAbsent(model, key -> new HashMap<>());
  }

  private Entity entity(Value elementId, Value properties) {
    Entity entity = byElementId.get(elementId.asString());
    if (entity == null) {
      Set<String> ofType =
          labelsByModelAndType
              .getOrDefault(properties.get("stepModel").asLong(), Map.of())
              .getOrDefault(properties.get("stepType").asString(), Set.of());
      entity = new Entity(this, elementId.asString(), ofType, properties.asMap());
      byElementId.put(entity.elementId(), entity);
      known(entity.model()).put(entity.id(), entity);
      byType.computeIfAbsent(entity.type(), key -> new ArrayList<>()).add(entity);
    }
    return entity;
  }

  /** The answers of one script, which gives the neighbours of a batch of nodes. */
  private final class Neighbours {
    private final Script script;
    private final Map<String, Object> parameters;
    private final Map<Entity, List<Reference>> answers = new HashMap<>();
    private final Map<String, Integer> answeredByType = new HashMap<>();

    Neighbours(Script script, Map<String, Object> parameters) {
      this.script = script;
      this.parameters = parameters;
    }

    List<Reference> of(Entity entity) {
      List<Entity> siblings = byType.getOrDefault(entity.type(), List.of());
      while (!answers.containsKey(entity)) {
        int from = answeredByType.getOrDefault(entity.type(), 0);
        int to = Math.min(siblings.size(), from + BATCH);
        fetch(List.copyOf(siblings.subList(from, to)));
        answeredByType.put(entity.type(), to);
      }
      return answers.getOrDefault(entity, List.of());
    }

    private void fetch(List<Entity> batch) {
      Map<String, Object> all = new HashMap<>(parameters);
      all.put("nodes", batch.stream().map(Entity::elementId).toList());
      List<List<Reference>> found = new ArrayList<>();
      batch.forEach(entity -> found.add(new ArrayList<>()));
      for (Record result : runner.database().read(script.cypher(), all)) {
        for (Value row : result.get(0).values()) {
          Entity end = entity(row.get(3), row.get(4));
          found
              .get(row.get(0).asInt())
              .add(new Reference(row.get(1).asString(), row.get(2).asInt(0), end));
        }
      }
      for (int i = 0; i < batch.size(); i++) {
        found.get(i).sort(FILE_ORDER);
        answers.put(batch.get(i), List.copyOf(found.get(i)));
      }
    }
  }
}
