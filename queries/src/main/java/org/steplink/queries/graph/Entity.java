package org.steplink.queries.graph;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.ReferenceTable;
import org.steplink.queries.graph.Tracing.Hop;

/**
 * One instance. Entities and attributes go by their EXPRESS names. An attribute that is unset,
 * dangling or of another kind than asked for reads as null or empty. Each instance has one object
 * in its {@link ModelGraph}, so identity is equality.
 */
@PublicApi
public final class Entity {
  private static final int FEW_REFERENCES = 24;
  private static final Comparator<Reference> FILE_ORDER =
      Comparator.comparing(Reference::type)
          .thenComparingInt(Reference::index)
          .thenComparingLong(reference -> reference.end().id());

  private final ModelGraph graph;
  private final int position;
  private final EntityType type;
  private final long id;
  // Two threads may each make these, which does no harm.
  private @Nullable Map<String, Object> properties;
  private @Nullable List<Reference> references;

  Entity(ModelGraph graph, int position, EntityType type) {
    this.graph = graph;
    this.position = position;
    this.type = type;
    id = graph.table().id(position);
  }

  public long id() {
    return id;
  }

  /** The element id that its node has now. It needs the database, open and holding this node. */
  public String elementId() {
    return graph.elementId(id);
  }

  public long model() {
    return graph.model().id();
  }

  /** The model that it is an instance of. */
  public ModelGraph modelGraph() {
    return graph;
  }

  public long line() {
    return graph.table().line(position);
  }

  /** Its {@code stepType}. */
  public String type() {
    return type.name();
  }

  /** One entity name for people: of a complex instance, the record that says most. */
  public String mainType() {
    return type.mainName();
  }

  /** The same for any {@code stepType}. */
  public static String mainType(String stepType) {
    return EntityType.mainName(stepType);
  }

  /** Whether it is an instance of this entity or of a subtype. */
  public boolean is(String entity) {
    return type.is(entity);
  }

  public boolean isAny(String... candidates) {
    for (String entity : candidates) {
      if (is(entity)) {
        return true;
      }
    }
    return false;
  }

  /** The properties of its node, with a subject's kind and status. Arrays are lists. */
  public Map<String, Object> properties() {
    Map<String, Object> known = properties;
    if (known == null) {
      Map<String, Object> all = new HashMap<>(graph.table().properties(position));
      all.replaceAll((name, value) -> value.getClass().isArray() ? list(value) : value);
      all.putAll(graph.tracing().properties(id));
      known = Map.copyOf(all);
      properties = known;
    }
    return known;
  }

  /** A string or an enumeration item, or the empty string. */
  public String text(String attribute) {
    return property(attribute) instanceof String text ? text : "";
  }

  public @Nullable Double number(String attribute) {
    return property(attribute) instanceof Number number ? number.doubleValue() : null;
  }

  public @Nullable Boolean flag(String attribute) {
    return property(attribute) instanceof Boolean flag ? flag : null;
  }

  /** The numbers of a list; of a nested list, row after row, with sizes in {@code <attr>Sizes}. */
  public double[] numbers(String attribute) {
    Object value = property(attribute);
    if (value instanceof double[] reals) {
      return reals.clone();
    } else if (value instanceof long[] integers) {
      double[] numbers = new double[integers.length];
      Arrays.setAll(numbers, i -> integers[i]);
      return numbers;
    }
    return list(value).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(member -> ((Number) member).doubleValue())
        .toArray();
  }

  /** The plain members of a list, as strings. */
  public List<String> texts(String attribute) {
    return list(property(attribute)).stream().map(String::valueOf).toList();
  }

  public @Nullable Entity ref(String attribute) {
    String wanted = graph.relationshipType(attribute);
    List<Entity> ends = fewEnds(wanted);
    if (ends == null) {
      return Reference.firstEnd(references(), wanted);
    }
    return ends.isEmpty() ? null : ends.get(0);
  }

  /** The instances that an attribute names, in the file's order. */
  public List<Entity> refs(String attribute) {
    String wanted = graph.relationshipType(attribute);
    List<Entity> ends = fewEnds(wanted);
    return ends == null ? Reference.ends(references(), wanted) : ends;
  }

  // Null where sorted references are needed. Keeping those for every edge would double the heap.
  private @Nullable List<Entity> fewEnds(String relationshipType) {
    ReferenceTable table = graph.table().references();
    int first = table.first(position);
    int past = table.first(position + 1);
    if (past - first > FEW_REFERENCES) {
      return null;
    }
    List<Entity> ends = new ArrayList<>(past - first);
    int latest = -1;
    for (int reference = first; reference < past; reference++) {
      if (table.relationshipType(reference).equals(relationshipType)) {
        if (table.index(reference) <= latest) {
          return null;
        }
        latest = table.index(reference);
        ends.add(graph.at(table.target(reference)));
      }
    }
    return ends;
  }

  /**
   * As {@link #refs}, with the instances of other models that the attribute names through the
   * REFERENCE section. Reading another model for the first time needs the database open.
   */
  public List<Entity> refsAcross(String attribute) {
    List<Crossings.Use> uses = graph.tracing().crossings().uses(id);
    if (uses.isEmpty()) {
      return refs(attribute);
    }
    List<Reference> all = new ArrayList<>(references());
    for (Crossings.Use use : uses) {
      graph
          .counterparts(use.proxy())
          .forEach(end -> all.add(new Reference(use.type(), use.index(), end)));
    }
    all.sort(FILE_ORDER);
    return Reference.ends(all, graph.relationshipType(attribute));
  }

  /** The first of {@link #refsAcross}. */
  public @Nullable Entity refAcross(String attribute) {
    List<Entity> ends = refsAcross(attribute);
    return ends.isEmpty() ? null : ends.get(0);
  }

  /** For a proxy, the instances of other models that it stands for. */
  public List<Entity> counterparts() {
    return graph.counterparts(id);
  }

  /**
   * For a subject or an aspect, where its ways go on towards geometry of other models: at a proxy,
   * or at what a number of the REFERENCE section stands for.
   */
  public List<Entity> waysElsewhere() {
    List<Entity> next = new ArrayList<>();
    for (Hop hop :
        graph.reachesOtherModels() ? List.of(Hop.ELSEWHERE, Hop.TIED_TO) : List.<Hop>of()) {
      for (long end : graph.tracing().ends(id, hop)) {
        Entity proxy = graph.find(end);
        next.addAll(
            proxy == null
                ? graph.counterparts(end)
                : hop == Hop.ELSEWHERE ? List.of(proxy) : List.of());
      }
    }
    return next;
  }

  /** All that it refers to, by attribute and then in the file's order. */
  public List<Reference> references() {
    List<Reference> known = references;
    if (known == null) {
      List<Reference> found = new ArrayList<>();
      ReferenceTable table = graph.table().references();
      for (int i = table.first(position); i < table.first(position + 1); i++) {
        found.add(
            new Reference(table.relationshipType(i), table.index(i), graph.at(table.target(i))));
      }
      found.sort(FILE_ORDER);
      known = List.copyOf(found);
      references = known;
    }
    return known;
  }

  /** The instances of an entity that name this one in an attribute, by instance number. */
  public List<Entity> usedBy(String entity, String attribute) {
    return graph.users(position, entity, attribute);
  }

  /** Every instance that names this one, by instance number. */
  public List<Entity> users() {
    return graph.users(position);
  }

  /** For a subject, the geometry that link tracing found, by instance number. */
  public List<Entity> geometry() {
    return traced(Hop.LINKED_TO);
  }

  /** For a subject, the aspects, subjects and items at which its ways start. */
  public List<Entity> ties() {
    return traced(Hop.TIED_TO);
  }

  /** For a callout, the callouts that are its direct components. */
  public List<Entity> components() {
    return traced(Hop.HAS_COMPONENT);
  }

  /** For an aspect, the members and sources that link tracing goes on to. */
  public List<Entity> memberAspects() {
    return traced(Hop.ASPECT);
  }

  /** For an aspect, the geometry that it has itself, and not through a member. */
  public List<Entity> ownGeometry() {
    return traced(Hop.GEOMETRY);
  }

  /** For a subject, its ways that do not arrive. */
  public Trouble trouble() {
    return Objects.requireNonNullElse(graph.tracing().trouble(id), Trouble.NONE);
  }

  private List<Entity> traced(Hop hop) {
    return graph.numbered(graph.tracing().ends(id, hop));
  }

  private @Nullable Object property(String name) {
    return name.equals("linkKind") || name.equals("linkStatus")
        ? graph.tracing().properties(id).get(name)
        : graph.table().property(position, name);
  }

  private static List<?> list(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return value instanceof List<?> list ? list : List.of();
    }
    // Reflection is slow for a mesh's many numbers.
    IntFunction<Object> members =
        value instanceof double[] reals
            ? index -> reals[index]
            : value instanceof long[] integers
                ? index -> integers[index]
                : index -> Array.get(value, index);
    int size = Array.getLength(value);
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return members.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public String toString() {
    return "#" + id + " " + type();
  }
}
