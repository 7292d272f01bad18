package org.steplink.analyser.repair;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.Value;
import org.steplink.queries.graph.Entity;

/** Writes the instances that tie one aspect to one proposal's geometry. */
final class AspectWriter {
  static final Value NO_TEXT = new Value.Text("");
  private static final String USAGE = "item_identified_representation_usage";
  private static final String PLAIN_USAGE = "geometric_item_specific_usage";

  private final InstanceEdits edits;
  private final LinkStyle style;
  private final Function<Entity, Entity> representationOf;

  AspectWriter(InstanceEdits edits, LinkStyle style, Function<Entity, Entity> representationOf) {
    this.edits = edits;
    this.style = style;
    this.representationOf = representationOf;
  }

  /** A new aspect of a product's shape. */
  long aspect(String entity, Entity shape, boolean onPart) {
    return edits.add(
        entity,
        NO_TEXT,
        NO_TEXT,
        InstanceEdits.ref(shape.id()),
        new Value.Enumeration(onPart ? "t" : "f"));
  }

  /** Gives geometry to an aspect of the file, through what it has for that if it can. */
  void extend(Entity aspect, List<Entity> items) {
    if (!style.usages()
        || !aspect.usedBy("shape_aspect_associativity", "relating_shape_aspect").isEmpty()) {
      long property =
          aspect.usedBy("property_definition", "definition").stream()
              .filter(
                  each -> each.usedBy("property_definition_representation", "definition").isEmpty())
              .map(Entity::id)
              .findFirst()
              .orElseGet(() -> property(aspect.id()));
      edits.add(
          "shape_definition_representation",
          InstanceEdits.ref(property),
          InstanceEdits.ref(representation(ids(items), items.get(0))));
      return;
    }
    aspect.usedBy(USAGE, "definition").stream()
        .filter(
            usage ->
                mayHoldSet(usage, items)
                    && representationOf
                        .apply(items.get(0))
                        .equals(usage.ref("used_representation")))
        .findFirst()
        .ifPresentOrElse(usage -> rename(usage, null, items), () -> use(aspect.id(), items));
  }

  /** Gives geometry to a new aspect. */
  void attach(long aspect, List<Entity> items, boolean asDrawing) {
    if (style.usages() && !asDrawing) {
      use(aspect, items);
    } else {
      represent(aspect, ids(items), items.get(0));
    }
  }

  /** Gives an instance a shape representation of these items, in the context of some geometry. */
  void represent(long owner, List<Long> items, Entity geometry) {
    edits.add(
        "shape_definition_representation",
        InstanceEdits.ref(property(owner)),
        InstanceEdits.ref(representation(items, geometry)));
  }

  private long property(long owner) {
    return edits.add("property_definition", NO_TEXT, NO_TEXT, InstanceEdits.ref(owner));
  }

  long representation(List<Long> items, Entity geometry) {
    Entity context =
        Objects.requireNonNull(representationOf.apply(geometry).ref("context_of_items"));
    return edits.add(
        "shape_representation",
        NO_TEXT,
        InstanceEdits.refs(items),
        InstanceEdits.ref(context.id()));
  }

  /**
   * Lets a usage name these items in place of a dead one. Those that it cannot hold get usages of
   * their own.
   */
  void rename(Entity usage, @Nullable Long dead, List<Entity> items) {
    Value old = Objects.requireNonNull(edits.get(usage, "identified_item"));
    boolean isSet = old instanceof Value.Typed || old instanceof Value.Aggregate;
    List<Entity> held = isSet || mayHoldSet(usage, items) ? items : items.subList(0, 1);
    List<Long> named = replaced(InstanceEdits.numbers(old), dead, ids(held));
    if (isSet) {
      Value list = InstanceEdits.refs(named);
      edits.set(
          usage,
          "identified_item",
          old instanceof Value.Typed typed ? new Value.Typed(typed.type(), list) : list);
    } else if (named.size() > 1) {
      edits.retype(usage, USAGE);
      edits.set(usage, "identified_item", set(named));
    } else {
      edits.set(usage, "identified_item", InstanceEdits.ref(named.get(0)));
    }
    Entity representation = representationOf.apply(held.get(0));
    if (!usage.is("chain_based_" + USAGE) && edits.get(usage, "used_representation") != null) {
      edits.set(usage, "used_representation", InstanceEdits.ref(representation.id()));
    }
    usage
        .refs("definition")
        .forEach(aspect -> use(aspect.id(), items.subList(held.size(), items.size())));
  }

  /** A list with some numbers in the place of a dead one, or at its end. */
  static List<Long> replaced(List<Long> old, @Nullable Long dead, List<Long> fresh) {
    return Stream.concat(
            old.stream().flatMap(id -> id.equals(dead) ? fresh.stream() : Stream.of(id)),
            fresh.stream())
        .distinct()
        .toList();
  }

  private boolean mayHoldSet(Entity usage, List<Entity> items) {
    return style.sets()
        && (usage.type().equals(USAGE) || usage.type().equals(PLAIN_USAGE))
        && edits.get(usage, "identified_item") != null
        && items.stream().map(representationOf).distinct().count() == 1;
  }

  private void use(long aspect, List<Entity> items) {
    Map<Entity, List<Entity>> byRepresentation =
        items.stream()
            .collect(
                Collectors.groupingBy(representationOf, LinkedHashMap::new, Collectors.toList()));
    byRepresentation.forEach(
        (representation, held) -> {
          Value owner = InstanceEdits.ref(aspect);
          Value holder = InstanceEdits.ref(representation.id());
          if (held.size() > 1 && style.sets()) {
            edits.add(USAGE, NO_TEXT, NO_TEXT, owner, holder, set(ids(held)));
          } else {
            held.forEach(
                item ->
                    edits.add(
                        PLAIN_USAGE,
                        NO_TEXT,
                        NO_TEXT,
                        owner,
                        holder,
                        InstanceEdits.ref(item.id())));
          }
        });
  }

  private static Value set(List<Long> items) {
    return new Value.Typed("set_representation_item", InstanceEdits.refs(items));
  }

  static List<Long> ids(List<Entity> items) {
    return items.stream().map(Entity::id).toList();
  }
}
