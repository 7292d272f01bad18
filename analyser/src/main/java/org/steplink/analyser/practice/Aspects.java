package org.steplink.analyser.practice;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Walks from a subject or shape aspect down to the aspects that make it up. */
final class Aspects {
  private static final String COMPONENT = "component_path_shape_aspect";
  private static final String CHAIN = "chain_based_item_identified_representation_usage";

  private Aspects() {}

  /** What a subject is on, or an aspect's members. */
  static List<Entity> under(Entity owner) {
    if (owner.is("geometric_tolerance")) {
      return owner.refs("toleranced_shape_aspect");
    } else if (owner.is("dimensional_location")) {
      return Stream.of("relating_shape_aspect", "related_shape_aspect")
          .flatMap(end -> owner.refs(end).stream())
          .toList();
    } else if (owner.is("shape_aspect")) {
      return owner.memberAspects();
    }
    return owner.is("dimensional_size")
        ? owner.refs("applies_to")
        : Presentation.definitions(owner);
  }

  /** It and all that is under it, to any depth. */
  static Set<Entity> within(Entity owner) {
    Set<Entity> seen = new LinkedHashSet<>();
    Deque<Entity> pending = new ArrayDeque<>(List.of(owner));
    while (!pending.isEmpty()) {
      Entity next = pending.poll();
      if (seen.add(next)) {
        pending.addAll(under(next));
      }
    }
    return seen;
  }

  /** By instance number. */
  static List<Entity> geometry(Entity aspect) {
    return within(aspect).stream()
        .flatMap(member -> member.ownGeometry().stream())
        .distinct()
        .sorted(Comparator.comparingLong(Entity::id))
        .toList();
  }

  static boolean mayNameOccurrences(ModelGraph graph) {
    return !graph.all(COMPONENT).isEmpty() || !graph.all(CHAIN).isEmpty();
  }

  /** Whether some of its geometry is that of a part as an assembly places it. */
  static boolean namesOccurrence(Entity owner) {
    return within(owner).stream()
        .anyMatch(aspect -> aspect.is(COMPONENT) || !aspect.usedBy(CHAIN, "definition").isEmpty());
  }

  static boolean hasTargets(Entity datum) {
    return datum.usedBy("shape_aspect_relationship", "related_shape_aspect").stream()
        .flatMap(relationship -> relationship.refs("relating_shape_aspect").stream())
        .anyMatch(aspect -> aspect.is("datum_target"));
  }

  /** The datums that a datum feature or target establishes. */
  static List<Entity> datumsOf(Entity feature) {
    return feature.usedBy("shape_aspect_relationship", "relating_shape_aspect").stream()
        .flatMap(relationship -> relationship.refs("related_shape_aspect").stream())
        .filter(aspect -> aspect.is("datum"))
        .toList();
  }
}
