package org.steplink.analyser.scene.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** How a model's representations hang together: side by side, or one placed in another. */
public final class RepresentationTree {
  private final Map<Entity, List<Entity>> beside = new HashMap<>();
  private final Map<Entity, List<Entity>> groups = new HashMap<>();
  private final Map<Entity, List<Component>> components = new HashMap<>();
  private final Set<Entity> placed = new HashSet<>();

  /** A representation that a relationship places in another. */
  record Component(Entity relationship, Entity representation) {}

  public RepresentationTree(ModelGraph model) {
    for (Entity relationship : model.all("representation_relationship")) {
      Entity first = relationship.ref("rep_1");
      Entity second = relationship.ref("rep_2");
      if (first == null || second == null) {
        continue;
      }
      if (relationship.is("representation_relationship_with_transformation")) {
        boolean reversed = isOuter(first, relationship);
        Entity inner = reversed ? second : first;
        components
            .computeIfAbsent(reversed ? first : second, key -> new ArrayList<>())
            .add(new Component(relationship, inner));
        placed.add(inner);
      } else if (relationship.is("shape_representation_relationship")
          && isShape(first)
          && isShape(second)
          && Block.isFlat(first) == Block.isFlat(second)) {
        beside.computeIfAbsent(first, key -> new ArrayList<>()).add(second);
        beside.computeIfAbsent(second, key -> new ArrayList<>()).add(first);
      }
    }
    for (Entity item : model.all("mapped_item")) {
      Entity inner = MappingReader.mapped(item);
      if (inner != null
          && item.usedBy("representation", "items").stream()
              .anyMatch(RepresentationTree::isShape)) {
        placed.add(inner);
      }
    }
  }

  public static boolean isShape(Entity representation) {
    return representation.is("shape_representation")
        && !representation.isAny("draughting_model", "shape_dimension_representation");
  }

  // rep_2 should be the assembly, but exporters write both orders. The product structure tells.
  private static boolean isOuter(Entity first, Entity relationship) {
    if (relationship.isAny(
        "presentation_representation_relationship", "symbol_representation_relationship")) {
      return true;
    }
    Set<Entity> owners = new HashSet<>();
    properties(first).forEach(shape -> owners.addAll(shape.refs("definition")));
    return relationship
        .usedBy("context_dependent_shape_representation", "representation_relation")
        .stream()
        .flatMap(use -> use.refs("represented_product_relation").stream())
        .flatMap(shape -> shape.refs("definition").stream())
        .flatMap(usage -> usage.refs("relating_product_definition").stream())
        .anyMatch(owners::contains);
  }

  private static Stream<Entity> properties(Entity representation) {
    return representation
        .usedBy("property_definition_representation", "used_representation")
        .stream()
        .flatMap(use -> use.refs("definition").stream());
  }

  /** The representations that share this one's space, itself included, by instance number. */
  public List<Entity> groupOf(Entity representation) {
    List<Entity> known = groups.get(representation);
    if (known != null) {
      return known;
    }
    List<Entity> group = new ArrayList<>(List.of(representation));
    groups.put(representation, group);
    for (int i = 0; i < group.size(); i++) {
      for (Entity other : beside.getOrDefault(group.get(i), List.of())) {
        if (groups.putIfAbsent(other, group) == null) {
          group.add(other);
        }
      }
    }
    group.sort(Comparator.comparingLong(Entity::id));
    return group;
  }

  List<Component> componentsOf(Entity representation) {
    return components.getOrDefault(representation, List.of());
  }

  /** Whether it shows a product, and not just a feature or some property. */
  public boolean isProductShape(Entity representation) {
    List<Entity> properties =
        groupOf(representation).stream().flatMap(RepresentationTree::properties).toList();
    return properties.isEmpty()
        || properties.stream().anyMatch(property -> property.is("product_definition_shape"));
  }

  public boolean isPlaced(Entity representation) {
    return groupOf(representation).stream().anyMatch(placed::contains);
  }
}
