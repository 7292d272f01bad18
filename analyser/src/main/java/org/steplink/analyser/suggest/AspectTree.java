package org.steplink.analyser.suggest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The subjects of a model and the aspects under them. Unlike the traced hops, it has the aspects
 * that lead nowhere.
 */
final class AspectTree {
  private final ModelGraph graph;
  private final Map<Entity, List<Entity>> below = new HashMap<>();
  private final Map<Entity, List<Entity>> parents = new HashMap<>();
  private final Map<Entity, List<Entity>> own = new HashMap<>();
  private final Map<Entity, Set<Entity>> geometry = new HashMap<>();
  private final Set<Entity> nodes = new LinkedHashSet<>();

  AspectTree(ModelGraph graph) {
    this.graph = graph;
    Deque<Entity> pending = new ArrayDeque<>(graph.subjects());
    while (!pending.isEmpty()) {
      Entity node = pending.poll();
      if (nodes.add(node)) {
        List<Entity> children = children(node);
        below.put(node, children);
        children.forEach(
            child -> parents.computeIfAbsent(child, key -> new ArrayList<>()).add(node));
        pending.addAll(children);
      }
    }
  }

  static boolean isSubject(Entity instance) {
    return !instance.text("linkKind").isEmpty();
  }

  static boolean isAnnotation(Entity instance) {
    return instance.text("linkKind").equals("annotation");
  }

  private static List<Entity> children(Entity node) {
    Set<Entity> children = new LinkedHashSet<>(node.ties());
    if (isAnnotation(node)) {
      children.addAll(Annotations.definitions(node));
    }
    if (node.is("shape_aspect")) {
      Stream.of(
              node.memberAspects().stream(),
              related(node, "relating_shape_aspect", "related_shape_aspect"),
              node.is("datum")
                  ? related(node, "related_shape_aspect", "relating_shape_aspect")
                  : Stream.<Entity>empty(),
              node.usedBy("feature_for_datum_target_relationship", "related_shape_aspect").stream()
                  .flatMap(link -> link.refs("relating_shape_aspect").stream()))
          .flatMap(members -> members)
          .filter(member -> node.is("common_datum") || !member.is("datum"))
          .forEach(children::add);
    }
    children.removeIf(
        child ->
            child.equals(node)
                || isAnnotation(child)
                || !(child.is("shape_aspect") || isSubject(child)));
    return List.copyOf(children);
  }

  private static Stream<Entity> related(Entity aspect, String from, String to) {
    return aspect.usedBy("shape_aspect_relationship", from).stream()
        .filter(
            link ->
                !link.isAny(
                    "dimensional_location",
                    "shape_aspect_associativity",
                    "feature_for_datum_target_relationship"))
        .flatMap(link -> link.refs(to).stream());
  }

  ModelGraph graph() {
    return graph;
  }

  Set<Entity> nodes() {
    return nodes;
  }

  List<Entity> below(Entity node) {
    return below.getOrDefault(node, List.of());
  }

  List<Entity> parents(Entity node) {
    return parents.getOrDefault(node, List.of());
  }

  /** The node and all that is under it, the nearest first. */
  Set<Entity> within(Entity node) {
    return closure(node, this::below);
  }

  /** The node and all that it is under, the nearest first. */
  Set<Entity> above(Entity node) {
    return closure(node, this::parents);
  }

  /** The live geometry that it has itself. */
  List<Entity> own(Entity node) {
    return own.computeIfAbsent(
        node,
        key ->
            isAnnotation(node)
                ? node.ties().stream()
                    .filter(tie -> !nodes.contains(tie) && node.geometry().contains(tie))
                    .toList()
                : node.ownGeometry());
  }

  /** All live geometry under it. */
  Set<Entity> geometry(Entity node) {
    return geometry.computeIfAbsent(
        node,
        key ->
            within(node).stream()
                .flatMap(each -> own(each).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** Whether it is an aspect with neither geometry nor a member. */
  boolean isBare(Entity node) {
    return node.is("shape_aspect") && own(node).isEmpty() && below(node).isEmpty();
  }

  /** What a subject applies to as one: each end of a location, or else the subject itself. */
  List<Entity> ends(Entity subject) {
    return subject.is("dimensional_location") ? below(subject) : List.of(subject);
  }

  private static Set<Entity> closure(Entity start, Function<Entity, List<Entity>> next) {
    Set<Entity> seen = new LinkedHashSet<>();
    Deque<Entity> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Entity node = pending.poll();
      if (seen.add(node)) {
        pending.addAll(next.apply(node));
      }
    }
    return seen;
  }
}
