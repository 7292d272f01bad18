package org.steplink.analyser.suggest;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.measure.DimensionProbe;
import org.steplink.analyser.practice.PracticeFacts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** What all gaps of a model share. Each fact is worked out once, when first asked for. */
final class Survey {
  private final AspectTree tree;
  private final Loci loci;
  private final Map<Entity, Set<Gap>> gapsUnder = new HashMap<>();
  private final Map<Entity, PracticeFacts.Leaders> tips = new HashMap<>();
  private final Map<Entity, DimensionProbe> probes = new HashMap<>();
  private @Nullable Habits habits;
  private @Nullable PracticeFacts facts;
  private @Nullable List<Entity> leftovers;
  private @Nullable Set<Entity> idleGeometry;

  Survey(ModelGraph graph) {
    tree = new AspectTree(graph);
    loci = new Loci(graph);
    graph
        .subjects()
        .forEach(subject -> DeadEndGaps.of(graph, subject).forEach(gap -> add(gap, subject)));
  }

  /** Notes a gap of a subject. */
  void add(Gap gap, Entity subject) {
    gapsUnder.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(gap);
    if (gapsUnder.computeIfAbsent(gap.owner(), key -> new LinkedHashSet<>()).add(gap)
        || subject.equals(gap.owner())) {
      tree.above(gap.owner())
          .forEach(node -> gapsUnder.computeIfAbsent(node, key -> new LinkedHashSet<>()).add(gap));
    }
  }

  AspectTree tree() {
    return tree;
  }

  Loci loci() {
    return loci;
  }

  Set<Gap> gapsUnder(Entity node) {
    return gapsUnder.getOrDefault(node, Set.of());
  }

  PartShape partOf(Gap gap) {
    return loci.partOf(aspectsAround(gap));
  }

  /** The gap's own aspect first, and then those of the same subjects. */
  Stream<Entity> aspectsAround(Gap gap) {
    return Stream.concat(
        tree.within(gap.owner()).stream(),
        tree.above(gap.owner()).stream().flatMap(node -> tree.below(node).stream()));
  }

  Habits habits() {
    if (habits == null) {
      habits = new Habits(tree, loci, node -> !gapsUnder(node).isEmpty());
    }
    return habits;
  }

  PracticeFacts facts() {
    if (facts == null) {
      facts = new PracticeFacts(tree.graph());
    }
    return facts;
  }

  PracticeFacts.Leaders leaders(Entity annotation, Units units) {
    return tips.computeIfAbsent(annotation, key -> PracticeFacts.leaders(annotation, units));
  }

  DimensionProbe probe(Entity dimension) {
    return probes.computeIfAbsent(dimension, DimensionProbe::new);
  }

  /** The geometry of the aspects that no subject uses. */
  Set<Entity> idleGeometry() {
    if (idleGeometry == null) {
      idleGeometry =
          tree.graph().all("shape_aspect").stream()
              .filter(aspect -> !tree.nodes().contains(aspect))
              .flatMap(aspect -> aspect.ownGeometry().stream())
              .collect(Collectors.toSet());
    }
    return idleGeometry;
  }

  /** The usages that have lost their aspect. */
  List<Entity> leftovers() {
    if (leftovers == null) {
      leftovers =
          tree.graph().all("item_identified_representation_usage").stream()
              .filter(
                  usage ->
                      !usage.is("draughting_model_item_association")
                          && usage.ref("definition") == null)
              .toList();
    }
    return leftovers;
  }
}
