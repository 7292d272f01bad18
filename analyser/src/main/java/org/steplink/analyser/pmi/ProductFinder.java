package org.steplink.analyser.pmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.queries.graph.Entity;

/** Climbs from an instance to its product by the surest way first, and remembers each way. */
public final class ProductFinder {
  /** The attributes that name what an instance is about, the surest first. */
  private static final List<String> OWNERS =
      List.of(
          "of_product",
          "formation",
          "relating_product_definition",
          "of_shape",
          "applies_to",
          "toleranced_shape_aspect",
          "relating_shape_aspect",
          "related_shape_aspect",
          "definition",
          "dimension",
          "toleranced_dimension",
          "datum_system",
          "referenced_datum",
          "zone",
          "represented_product_relation");

  private final Map<Entity, Entity> known = new HashMap<>();
  private final Set<Entity> ownerless = new HashSet<>();

  /** The {@code product} of an instance, or null. */
  public @Nullable Entity of(Entity instance) {
    Entity product = known.get(instance);
    if (product == null && !ownerless.contains(instance)) {
      product = search(instance);
    }
    return product;
  }

  private @Nullable Entity search(Entity start) {
    Set<Entity> seen = new HashSet<>();
    Deque<Entity> way = new ArrayDeque<>();
    Deque<Iterator<Entity>> choices = new ArrayDeque<>(List.of(List.of(start).iterator()));
    while (!choices.isEmpty()) {
      if (!choices.element().hasNext()) {
        choices.pop();
        way.poll();
        continue;
      }
      Entity next = choices.element().next();
      if (ownerless.contains(next) || !seen.add(next)) {
        continue;
      }
      Entity product = next.is("product") ? next : known.get(next);
      product = product == null && next.is("dimensional_location") ? spanned(next) : product;
      if (product != null) {
        for (Entity passed : way) {
          known.put(passed, product);
        }
        return product;
      }
      way.push(next);
      choices.push(towardsProduct(next).iterator());
    }
    ownerless.addAll(seen);
    return null;
  }

  /** The nearest assembly that holds both ends, if they are aspects of two parts. */
  private @Nullable Entity spanned(Entity location) {
    Entity one = ofShape(location.ref("relating_shape_aspect"));
    Entity other = ofShape(location.ref("related_shape_aspect"));
    if (one == null || other == null || one.equals(other)) {
      return null;
    }
    Set<Entity> above = withAssemblies(other);
    return withAssemblies(one).stream().filter(above::contains).findFirst().orElse(null);
  }

  private static @Nullable Entity ofShape(@Nullable Entity aspect) {
    return Stream.ofNullable(aspect)
        .flatMap(each -> each.refs("of_shape").stream())
        .flatMap(shape -> shape.refs("definition").stream())
        .flatMap(ProductFinder::ofDefinition)
        .findFirst()
        .orElse(null);
  }

  private static Stream<Entity> ofDefinition(Entity definition) {
    return definition.refs("formation").stream().flatMap(each -> each.refs("of_product").stream());
  }

  private static Set<Entity> withAssemblies(Entity product) {
    Set<Entity> all = new LinkedHashSet<>(List.of(product));
    Deque<Entity> pending = new ArrayDeque<>(all);
    while (!pending.isEmpty()) {
      pending.remove().usedBy("product_definition_formation", "of_product").stream()
          .flatMap(version -> version.usedBy("product_definition", "formation").stream())
          .flatMap(
              each ->
                  each.usedBy("assembly_component_usage", "related_product_definition").stream())
          .flatMap(usage -> usage.refs("relating_product_definition").stream())
          .flatMap(ProductFinder::ofDefinition)
          .filter(all::add)
          .forEach(pending::add);
    }
    return all;
  }

  private static List<Entity> towardsProduct(Entity instance) {
    if (instance.is("representation")) {
      return fromRepresentation(instance);
    }
    List<Entity> next = new ArrayList<>();
    if (instance.is("representation_context")) {
      // A context that several parts share says nothing.
      List<Entity> shapes =
          instance.usedBy("shape_representation", "context_of_items").stream()
              .flatMap(ProductFinder::productShapes)
              .distinct()
              .limit(2)
              .toList();
      return shapes.size() == 1 ? shapes : List.of();
    } else if (instance.is("representation_item")) {
      next.addAll(instance.ties());
    } else {
      OWNERS.forEach(attribute -> next.addAll(instance.refs(attribute)));
    }
    if (instance.is("styled_item") && !instance.is("annotation_occurrence")) {
      next.addAll(instance.refs("item"));
    }
    // What holds an item knows its part. What merely names it may be an assembly's.
    List<Entity> users = instance.users();
    users.stream().filter(ProductFinder::holds).forEach(next::add);
    users.stream().filter(user -> !holds(user)).forEach(next::add);
    if (instance.is("dimensional_characteristic_representation")) {
      next.addAll(instance.refs("representation"));
    } else if (instance.is("representation_relationship")) {
      next.addAll(instance.refs("rep_2"));
    }
    return next;
  }

  private static boolean holds(Entity user) {
    return user.isAny("representation", "representation_item")
        && (!user.is("styled_item") || user.is("annotation_occurrence"));
  }

  private static List<Entity> fromRepresentation(Entity representation) {
    List<Entity> next = new ArrayList<>(productShapes(representation).toList());
    if (!next.isEmpty()) {
      return next;
    }
    for (List<String> ends : List.of(List.of("rep_1", "rep_2"), List.of("rep_2", "rep_1"))) {
      representation.usedBy("representation_relationship", ends.get(0)).stream()
          .filter(link -> !link.is("representation_relationship_with_transformation"))
          .forEach(link -> next.addAll(link.refs(ends.get(1))));
    }
    next.addAll(representation.usedBy("property_definition_representation", "used_representation"));
    next.addAll(
        representation.usedBy("dimensional_characteristic_representation", "representation"));
    if (representation.isAny("draughting_model", "presentation_representation")) {
      representation.refs("items").stream()
          .flatMap(item -> Stream.ofNullable(MappingReader.mapped(item)))
          .forEach(next::add);
    }
    next.addAll(representation.refs("context_of_items"));
    next.addAll(representation.users());
    return next;
  }

  private static Stream<Entity> productShapes(Entity representation) {
    return representation.usedBy("shape_definition_representation", "used_representation").stream()
        .flatMap(link -> link.refs("definition").stream())
        .filter(shape -> shape.is("product_definition_shape"));
  }
}
