package org.steplink.analyser.suggest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** One model's geometry as all gaps share it. */
final class Loci {
  private final ModelGraph graph;
  private final Map<Entity, Locus> loci = new HashMap<>();
  private final Map<Entity, PartShape> parts = new HashMap<>();
  private final Map<Entity, Set<Entity>> neighbours = new HashMap<>();
  private final Map<Entity, List<Locus>> wholes = new HashMap<>();
  private @Nullable PartShape everything;

  Loci(ModelGraph graph) {
    this.graph = graph;
  }

  Locus of(Entity item) {
    return loci.computeIfAbsent(item, key -> Locus.of(item, Placement.IDENTITY));
  }

  List<Locus> of(Collection<Entity> items) {
    return items.stream().map(this::of).toList();
  }

  /** Spares the search for the representation of an item whose piece is at hand. */
  void remember(Piece piece) {
    loci.computeIfAbsent(piece.item(), item -> new Locus(item, List.of(piece)));
  }

  /** The part of the first of these aspects that names one with a body; else the whole model. */
  PartShape partOf(Stream<Entity> aspects) {
    return aspects
        .flatMap(aspect -> aspect.refs("of_shape").stream())
        .map(this::part)
        .filter(PartShape::hasBody)
        .findFirst()
        .orElseGet(this::everything);
  }

  private PartShape part(Entity shape) {
    return parts.computeIfAbsent(shape, key -> new PartShape(representations(shape), this, true));
  }

  /** The shapes of the products that have an item. */
  Stream<Entity> shapesHolding(Entity item) {
    return graph.all("product_definition_shape").stream().filter(shape -> part(shape).holds(item));
  }

  private PartShape everything() {
    if (everything == null) {
      Set<Entity> all = new LinkedHashSet<>();
      int bodies = 0;
      for (Entity shape : graph.all("product_definition_shape")) {
        bodies += part(shape).items(Locus.Sort.FACE).isEmpty() ? 0 : 1;
        all.addAll(representations(shape));
      }
      if (all.isEmpty()) {
        all.addAll(graph.all("shape_representation"));
      }
      everything = new PartShape(all, this, bodies <= 1);
    }
    return everything;
  }

  /**
   * Those of a product's shape, those related to them without a move, and those that its live
   * usages name.
   */
  private static Set<Entity> representations(Entity shape) {
    Set<Entity> found = new LinkedHashSet<>();
    Deque<Entity> pending = new ArrayDeque<>();
    // Some exporters give a product one shape for its body and another for its aspects.
    Stream.concat(
            Stream.of(shape),
            shape.refs("definition").stream()
                .flatMap(
                    product -> product.usedBy("product_definition_shape", "definition").stream()))
        .flatMap(each -> each.usedBy("shape_definition_representation", "definition").stream())
        .forEach(link -> pending.addAll(link.refs("used_representation")));
    while (!pending.isEmpty()) {
      Entity next = pending.poll();
      if (found.add(next)) {
        Stream.of("rep_1", "rep_2")
            .flatMap(end -> next.usedBy("representation_relationship", end).stream())
            .filter(link -> !link.is("representation_relationship_with_transformation"))
            .flatMap(link -> Stream.of("rep_1", "rep_2").flatMap(end -> link.refs(end).stream()))
            .filter(
                other ->
                    other.isAny("shape_representation", "constructive_geometry_representation"))
            .filter(other -> !other.is("draughting_model"))
            .forEach(pending::add);
      }
    }
    for (Entity aspect : shape.usedBy("shape_aspect", "of_shape")) {
      if (aspect.ownGeometry().stream()
          .anyMatch(item -> Locus.sortOf(item).compareTo(Locus.Sort.CURVE) >= 0)) {
        aspect.usedBy("geometric_item_specific_usage", "definition").stream()
            .filter(usage -> !usage.is("chain_based_item_identified_representation_usage"))
            .forEach(usage -> found.addAll(usage.refs("used_representation")));
      }
    }
    return found;
  }

  /** The faces in a shell that share an edge with a face. */
  Set<Entity> neighbours(Locus face) {
    return neighbours.computeIfAbsent(
        face.item(),
        item ->
            Topology.neighbours(item).stream()
                .filter(other -> !other.usedBy("connected_face_set", "cfs_faces").isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** A face with those into which the exporter split the same round surface, by instance number. */
  List<Locus> whole(Locus face) {
    if (!face.isFace() || !face.shape().is(Form.CYLINDER, Form.CONE, Form.SPHERE, Form.TORUS)) {
      return List.of(face);
    }
    List<Locus> known = wholes.get(face.item());
    if (known != null) {
      return known;
    }
    List<Locus> whole = new ArrayList<>(List.of(face));
    for (int i = 0; i < whole.size(); i++) {
      for (Locus other : of(neighbours(whole.get(i)))) {
        if (other.sharesCarrier(face) && !whole.contains(other)) {
          whole.add(other);
        }
      }
    }
    whole.sort(Comparator.comparingLong(each -> each.item().id()));
    whole.forEach(each -> wholes.put(each.item(), whole));
    return whole;
  }

  /** The faces that would make the split faces among these whole. */
  Set<Locus> missingHalves(Set<Entity> items) {
    return items.stream()
        .filter(item -> item.is("face"))
        .flatMap(item -> whole(of(item)).stream())
        .filter(half -> !items.contains(half.item()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean hasSplitFace(Collection<Entity> items) {
    return items.stream().anyMatch(item -> item.is("face") && whole(of(item)).size() > 1);
  }
}
