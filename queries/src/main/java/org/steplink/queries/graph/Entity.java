package org.steplink.queries.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.graph.GraphNames;

/**
 * One stored instance. Entities and attributes go by their EXPRESS names. An attribute that is
 * unset, dangling or of another kind than asked for reads as null or empty. Each instance has one
 * object for each {@link GraphReader}, so identity is equality.
 */
public final class Entity {
  // Roots and add-ons say less than a leaf: position_tolerance beats modified_geometric_tolerance.
  private static final Pattern GENERAL =
      Pattern.compile(
          ".*(representation_item|geometric_tolerance|_with_[a-z_]*reference|_with_modifiers)"
              + "|geometric_tolerance_with.*|characterized_.*|.*styled_item|representation"
              + "|shape_aspect(_relationship)?|(draughting_)?annotation_occurrence"
              + "|draughting_(callout|elements)");
  private static final Comparator<String> MOST_TELLING_FIRST =
      Comparator.<String, Boolean>comparing(name -> GENERAL.matcher(name).matches())
          .thenComparing(name -> -name.length());

  private final GraphReader reader;
  private final String elementId;
  private final Set<String> entities;
  private final Map<String, Object> properties;
  private final long id;
  private final String type;

  Entity(GraphReader reader, String elementId, Set<String> labels, Map<String, Object> properties) {
    this.reader = reader;
    this.elementId = elementId;
    this.entities = labels;
    this.properties = properties;
    this.id = whole("stepId");
    this.type = String.valueOf(properties.get("stepType"));
  }

  public long id() {
    return id;
  }

  public long model() {
    return whole("stepModel");
  }

  public long line() {
    return whole("stepLine");
  }

  /** Its {@code stepType}. */
  public String type() {
    return type;
  }

  /** One entity name for people: of a complex instance, the record that says most. */
  public String mainType() {
    return mainType(type);
  }

  /** The same for any {@code stepType}. */
  public static String mainType(String stepType) {
    List<String> records = List.of(stepType.split("\\+", -1));
    return records.stream().min(MOST_TELLING_FIRST).orElse(stepType);
  }

  public String elementId() {
    return elementId;
  }

  /** Whether it is an instance of this entity or of a subtype. */
  public boolean is(String entity) {
    return entities.contains(reader.label(entity));
  }

  public boolean isAny(String... candidates) {
    for (String entity : candidates) {
      if (is(entity)) {
        return true;
      }
    }
    return false;
  }

  /** Every property of its node, derived ones included. Arrays are lists. */
  public Map<String, Object> properties() {
    return properties;
  }

  /** A string or an enumeration item, or the empty string. */
  public String text(String attribute) {
    return properties.get(attribute) instanceof String text ? text : "";
  }

  public @Nullable Double number(String attribute) {
    return properties.get(attribute) instanceof Number number ? number.doubleValue() : null;
  }

  public @Nullable Boolean flag(String attribute) {
    return properties.get(attribute) instanceof Boolean flag ? flag : null;
  }

  /** The numbers of a list; of a nested list, row after row, with sizes in {@code <attr>Sizes}. */
  public double[] numbers(String attribute) {
    return list(attribute).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(member -> ((Number) member).doubleValue())
        .toArray();
  }

  /** The plain members of a list, as strings. */
  public List<String> texts(String attribute) {
    return list(attribute).stream().map(String::valueOf).toList();
  }

  public @Nullable Entity ref(String attribute) {
    List<Entity> targets = refs(attribute);
    return targets.isEmpty() ? null : targets.get(0);
  }

  /** The instances that an attribute names, in the file's order. */
  public List<Entity> refs(String attribute) {
    return Reference.ends(references(), GraphNames.relationshipType(attribute));
  }

  /** All that it refers to, by attribute and then in the file's order. */
  public List<Reference> references() {
    return reader.referencesFrom(this);
  }

  /** The instances of an entity that name this one in an attribute, by instance number. */
  public List<Entity> usedBy(String entity, String attribute) {
    return reader.users(this, GraphNames.relationshipType(attribute)).stream()
        .filter(user -> user.is(entity))
        .toList();
  }

  /** For a subject, the geometry that link tracing found, by instance number. */
  public List<Entity> geometry() {
    return reader.geometryOf(this);
  }

  /** For an aspect, the members and sources that link tracing goes on to. */
  public List<Entity> memberAspects() {
    return reader.leadsOf(this, "aspect");
  }

  /** For an aspect, the geometry that it has itself, and not through a member. */
  public List<Entity> ownGeometry() {
    return reader.leadsOf(this, "geometry");
  }

  private List<?> list(String attribute) {
    return properties.get(attribute) instanceof List<?> list ? list : List.of();
  }

  private long whole(String property) {
    return properties.get(property) instanceof Long value ? value : 0;
  }

  @Override
  public String toString() {
    return "#" + id + " " + type;
  }
}
