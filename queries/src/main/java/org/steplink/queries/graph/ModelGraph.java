package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.GraphNames;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.graph.Referrers;
import org.steplink.importer.store.StoredModel;

/**
 * The instances of one model with their traced links, in memory. It needs no open database. Lists
 * are by instance number.
 */
@PublicApi
public final class ModelGraph {
  /** Up to so many references to an instance, a search is quicker than remembering its result. */
  private static final int FEW_REFERRERS = 32;

  private static final Comparator<Entity> BY_NUMBER = Comparator.comparingLong(Entity::id);

  private final StoredModel model;
  private final InstanceTable table;
  private final Tracing tracing;
  private final LongFunction<String> elementIds;
  private final LongFunction<Optional<ModelGraph>> others;
  private final AtomicReferenceArray<@Nullable Entity> entities;
  private final Map<String, EntityType> types = new HashMap<>();
  private final Map<String, String> relationshipTypes = new ConcurrentHashMap<>();
  private final Map<String, List<Entity>> byEntity = new ConcurrentHashMap<>();
  private final Map<List<Object>, List<Entity>> manyUsers = new ConcurrentHashMap<>();
  private final List<Entity> subjects;
  private @Nullable Map<String, int[]> positionsByType;

  ModelGraph(
      StoredModel model,
      InstanceTable table,
      Tracing tracing,
      LongFunction<String> elementIds,
      LongFunction<Optional<ModelGraph>> others) {
    this.others = others;
    this.elementIds = elementIds;
    this.model = model;
    this.table = table;
    this.tracing = tracing;
    entities = new AtomicReferenceArray<>(table.instances());
    model.labelsByType().forEach((type, labels) -> types.put(type, new EntityType(type, labels)));
    subjects = numbered(tracing.subjects());
  }

  /** A model's instances alone: it has no subjects, and no node in a database. */
  public static ModelGraph untraced(StoredModel model, InstanceTable table) {
    return new ModelGraph(model, table, new Tracing(), id -> "", id -> Optional.empty());
  }

  /** Whether some instance of it stands for one of another model that is at hand. */
  public boolean reachesOtherModels() {
    return !tracing.crossings().isEmpty();
  }

  /** What an instance, or a number of the REFERENCE section, stands for in other models. */
  List<Entity> counterparts(long proxy) {
    return tracing.crossings().targets(proxy).stream()
        .flatMap(
            target -> others.apply(target.model()).map(other -> other.find(target.id())).stream())
        .toList();
  }

  public StoredModel model() {
    return model;
  }

  /** Its dimensions, tolerances, datums and annotations. */
  public List<Entity> subjects() {
    return subjects;
  }

  /** The instances of an entity and its subtypes. */
  public List<Entity> all(String entity) {
    return byEntity.computeIfAbsent(entity, this::scan);
  }

  /** Every instance, in no particular order. */
  public List<Entity> all() {
    return IntStream.range(0, table.instances()).mapToObj(this::at).toList();
  }

  public @Nullable Entity find(long id) {
    int position = table.position(id);
    return position == InstanceTable.ABSENT ? null : at(position);
  }

  /** Those of these instances that exist. */
  public Map<Long, Entity> byId(Collection<Long> ids) {
    Map<Long, Entity> found = new HashMap<>();
    numbered(ids).forEach(entity -> found.put(entity.id(), entity));
    return found;
  }

  private List<Entity> scan(String entity) {
    List<Entity> found = new ArrayList<>();
    for (EntityType type : types.values()) {
      if (type.is(entity)) {
        for (int position : positionsByType().getOrDefault(type.name(), new int[0])) {
          found.add(at(position));
        }
      }
    }
    return sorted(found);
  }

  private synchronized Map<String, int[]> positionsByType() {
    if (positionsByType == null) {
      Map<String, IntStream.Builder> lists = new HashMap<>();
      for (int position = 0; position < table.instances(); position++) {
        lists.computeIfAbsent(table.type(position), type -> IntStream.builder()).add(position);
      }
      Map<String, int[]> arrays = new HashMap<>();
      lists.forEach((type, list) -> arrays.put(type, list.build().toArray()));
      positionsByType = arrays;
    }
    return positionsByType;
  }

  InstanceTable table() {
    return table;
  }

  String elementId(long id) {
    return elementIds.apply(id);
  }

  Tracing tracing() {
    return tracing;
  }

  String relationshipType(String attribute) {
    String known = relationshipTypes.get(attribute);
    return known != null
        ? known
        : relationshipTypes.computeIfAbsent(attribute, GraphNames::relationshipType);
  }

  Entity at(int position) {
    Entity known = entities.get(position);
    if (known == null) {
      EntityType type = Objects.requireNonNull(types.get(table.type(position)));
      entities.compareAndSet(position, null, new Entity(this, position, type));
      known = Objects.requireNonNull(entities.get(position));
    }
    return known;
  }

  List<Entity> numbered(Collection<Long> ids) {
    List<Entity> found = new ArrayList<>(ids.size());
    for (long id : ids) {
      Entity entity = find(id);
      if (entity != null) {
        found.add(entity);
      }
    }
    return sorted(found);
  }

  List<Entity> users(int position) {
    List<Entity> users = new ArrayList<>();
    referrers().forEach(position, user -> users.add(at(user)));
    return sorted(users);
  }

  List<Entity> users(int position, String entity, String attribute) {
    return referrers().count(position) <= FEW_REFERRERS
        ? findUsers(position, entity, attribute)
        : manyUsers.computeIfAbsent(
            List.of(position, entity, attribute), key -> findUsers(position, entity, attribute));
  }

  private Referrers referrers() {
    return table.references().reversed();
  }

  private List<Entity> findUsers(int position, String entity, String attribute) {
    List<Entity> users = new ArrayList<>();
    referrers().forEach(position, relationshipType(attribute), user -> users.add(at(user)));
    users.removeIf(user -> !user.is(entity));
    return sorted(users);
  }

  /** Each once. */
  private static List<Entity> sorted(List<Entity> some) {
    some.sort(BY_NUMBER);
    List<Entity> distinct = new ArrayList<>(some.size());
    for (Entity entity : some) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).id() != entity.id()) {
        distinct.add(entity);
      }
    }
    return List.copyOf(distinct);
  }
}
