package org.steplink.analyser.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** Finds the representation that an item lies in. */
final class RepresentationFinder {
  private static final int MOST_STEPS = 200;
  // An entity, and the attributes through which its instances are held.
  private static final List<List<String>> HOLDERS =
      List.of(
          List.of("face", "cfs_faces"),
          List.of("connected_face_set", "outer", "sbsm_boundary", "voids", "closed_shell_element"),
          List.of("oriented_edge", "edge_list"),
          List.of("edge_curve", "edge_element"),
          List.of("vertex", "edge_start", "edge_end"),
          List.of("loop", "bound"),
          List.of("face_bound", "bounds"),
          List.of("surface", "face_geometry", "elements"),
          List.of("curve", "elements", "edge_geometry", "parent_curve"),
          List.of("composite_curve_segment", "segments"),
          List.of("point", "elements", "vertex_geometry"));

  private RepresentationFinder() {}

  /** Trusts a usage, which is one hop, before it climbs. Prefers a representation with units. */
  static @Nullable Entity of(Entity item) {
    for (Entity usage : item.usedBy("item_identified_representation_usage", "identified_item")) {
      Entity representation = usage.ref("used_representation");
      if (!usage.is("draughting_model_item_association") && hasUnits(representation)) {
        return representation;
      }
    }
    return climb(item);
  }

  private static @Nullable Entity climb(Entity item) {
    Entity unitless = null;
    Set<Entity> seen = new HashSet<>();
    Deque<Entity> pending = new ArrayDeque<>(List.of(item));
    while (!pending.isEmpty() && seen.size() < MOST_STEPS) {
      Entity next = pending.pop();
      if (!seen.add(next)) {
        continue;
      }
      for (Entity holder : next.usedBy("representation", "items")) {
        if (hasUnits(holder)) {
          return holder;
        }
        unitless = holder;
      }
      next.usedBy("tessellated_item", "items").forEach(pending::push);
      HOLDERS.stream()
          .filter(holders -> next.is(holders.get(0)))
          .flatMap(holders -> holders.stream().skip(1))
          .flatMap(attribute -> holders(next, attribute))
          .forEach(pending::push);
    }
    return unitless;
  }

  private static Stream<Entity> holders(Entity item, String attribute) {
    return Stream.of("representation_item", "composite_curve_segment")
        .flatMap(entity -> item.usedBy(entity, attribute).stream());
  }

  private static boolean hasUnits(@Nullable Entity representation) {
    return Units.ofRepresentation(representation).declared();
  }
}
