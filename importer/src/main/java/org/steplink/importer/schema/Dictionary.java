package org.steplink.importer.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;

/** One edition of a schema, with others standing in for what it lacks. Safe for several threads. */
@PublicApi
public final class Dictionary {
  private static final int LONGEST_ALIAS_CHAIN = 100;

  private final List<Edition> editions;
  private final Map<String, Optional<EntityDeclaration>> entities = new ConcurrentHashMap<>();
  private final Map<String, Optional<DataType>> types = new ConcurrentHashMap<>();
  private final Map<String, Choices> selects = new ConcurrentHashMap<>();
  private final Map<List<String>, Set<String>> kinds = new ConcurrentHashMap<>();

  Dictionary(List<Edition> editions) {
    this.editions = editions;
  }

  /** The name of the edition that comes first, such as {@code ap242e2}. */
  public String name() {
    return editions.get(0).tag();
  }

  /** Whether this edition or one that stands in declares an entity. */
  public boolean knows(String entity) {
    return entity(entity).isPresent();
  }

  /** Whether this edition declares an entity itself. */
  public boolean declares(String entity) {
    return editions.get(0).entity(entity) != null;
  }

  /** The entities and all their supertypes, in the order in which a record lists attributes. */
  public List<String> lineage(Collection<String> entities) {
    Set<String> lineage = new LinkedHashSet<>();
    Set<String> entered = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(entities);
    while (!pending.isEmpty()) {
      String name = pending.element();
      if (!entered.add(name)) {
        lineage.add(pending.pop());
        continue;
      }
      List<String> supertypes = entity(name).map(EntityDeclaration::supertypes).orElse(List.of());
      for (int i = supertypes.size() - 1; i >= 0; i--) {
        if (!entered.contains(supertypes.get(i))) {
          pending.push(supertypes.get(i));
        }
      }
    }
    return List.copyOf(lineage);
  }

  /** The lineage as a set, remembered. */
  public Set<String> kinds(List<String> entities) {
    Set<String> known = kinds.get(entities);
    return known != null ? known : kinds.computeIfAbsent(entities, key -> Set.copyOf(lineage(key)));
  }

  /** What the SELECT type of this name admits. */
  public Choices choices(String select) {
    Choices known = selects.get(select);
    return known != null ? known : selects.computeIfAbsent(select, key -> Choices.of(key, this));
  }

  /** Whether a defined type is one of these, or is declared as one of them under another name. */
  public boolean isOneOf(String definedType, Set<String> names) {
    DataType type = new DataType.Named(definedType);
    for (int i = 0; i < LONGEST_ALIAS_CHAIN && type instanceof DataType.Named named; i++) {
      if (names.contains(named.name())) {
        return true;
      }
      type = definedType(named.name());
    }
    return false;
  }

  /** Every explicit attribute of an instance of these entities, in the order of their lineage. */
  public List<Attribute> attributes(Collection<String> entities) {
    List<Attribute> attributes = new ArrayList<>();
    for (String owner : lineage(entities)) {
      EntityDeclaration entity = entity(owner).orElse(null);
      if (entity == null) {
        continue;
      }
      for (EntityDeclaration.Redeclared redeclared : entity.redeclared()) {
        List<String> above = lineage(List.of(redeclared.supertype()));
        attributes.replaceAll(
            a ->
                a.name().equals(redeclared.name()) && above.contains(a.owner())
                    ? narrowed(a, redeclared)
                    : a);
      }
      for (EntityDeclaration.Explicit own : entity.attributes()) {
        attributes.add(
            new Attribute(owner, own.name(), own.optional(), false, List.of(own.type())));
      }
    }
    return attributes;
  }

  /** What a type comes down to. It stays {@link DataType.Named} if it is an entity or unknown. */
  public DataType resolve(DataType type) {
    DataType resolved = type;
    for (int i = 0; i < LONGEST_ALIAS_CHAIN && resolved instanceof DataType.Named named; i++) {
      DataType underlying = definedType(named.name());
      if (underlying == null) {
        break;
      }
      resolved = underlying;
    }
    return resolved;
  }

  /** The right-hand side of a TYPE declaration, or null for an entity or an unknown name. */
  public @Nullable DataType definedType(String name) {
    Optional<DataType> type = types.get(name);
    if (type == null) {
      // A name can be an entity in one edition and a type in another: the nearer edition decides.
      type =
          first(
                  edition ->
                      edition.entity(name) != null || edition.type(name) != null ? edition : null)
              .map(edition -> edition.type(name));
      types.put(name, type);
    }
    return type.orElse(null);
  }

  private static Attribute narrowed(Attribute attribute, EntityDeclaration.Redeclared redeclared) {
    List<DataType> types = new ArrayList<>(attribute.types());
    DataType narrower = redeclared.type();
    if (narrower != null) {
      types.add(narrower);
    }
    return new Attribute(
        attribute.owner(),
        attribute.name(),
        attribute.optional() && redeclared.optional(),
        attribute.derived() || narrower == null,
        List.copyOf(types));
  }

  private Optional<EntityDeclaration> entity(String name) {
    return entities.computeIfAbsent(name, key -> first(edition -> edition.entity(key)));
  }

  private <T> Optional<T> first(Function<Edition, @Nullable T> lookUp) {
    for (Edition edition : editions) {
      T found = lookUp.apply(edition);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }
}
