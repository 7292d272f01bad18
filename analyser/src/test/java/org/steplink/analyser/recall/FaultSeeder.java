package org.steplink.analyser.recall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Draws faults evenly among the usages on faces in some files. */
final class FaultSeeder {
  /** A usage counts for the first of these that reaches it, as that has most to be compared. */
  static final List<String> KINDS = List.of("dimension", "datum", "tolerance", "annotation");

  private record Usage(
      String path, long id, String kind, List<Long> faces, List<Long> partsFaces) {}

  private final List<Usage> usages = new ArrayList<>();

  void add(String path, ModelGraph graph) {
    List<Long> partsFaces =
        graph.all("manifold_solid_brep").stream()
            .flatMap(solid -> Topology.facesOf(solid).stream())
            .map(Entity::id)
            .toList();
    Map<Entity, String> kinds = kindsOfAspects(graph);
    for (Entity usage : graph.all("item_identified_representation_usage")) {
      List<Long> faces =
          usage.refs("identified_item").stream()
              .filter(item -> item.is("face"))
              .map(Entity::id)
              .toList();
      if (!faces.isEmpty()
          && partsFaces.size() > 1
          && !usage.is("draughting_model_item_association")) {
        String kind = kinds.getOrDefault(usage.ref("definition"), "no subject");
        usages.add(new Usage(path, usage.id(), kind, faces, partsFaces));
      }
    }
  }

  private static Map<Entity, String> kindsOfAspects(ModelGraph graph) {
    Map<Entity, String> kinds = new HashMap<>();
    for (String kind : KINDS) {
      Deque<Entity> pending = new ArrayDeque<>(graph.subjects());
      pending.removeIf(subject -> !subject.text("linkKind").equals(kind));
      while (!pending.isEmpty()) {
        Entity next = pending.poll();
        if (kinds.putIfAbsent(next, kind) == null) {
          pending.addAll(next.ties());
          pending.addAll(next.memberAspects());
        }
      }
    }
    return kinds;
  }

  /** From now on, draws among the usages of one kind of subject. */
  void keepOnly(String kind) {
    usages.removeIf(usage -> !usage.kind().equals(kind));
  }

  List<String> kinds() {
    return usages.stream().map(Usage::kind).toList();
  }

  SeededFault removal(Random random) {
    Usage usage = any(usages, random);
    return new SeededFault(
        usage.path(), usage.id(), usage.kind(), any(usage.faces(), random), null);
  }

  SeededFault move(Random random) {
    Usage usage = any(usages, random);
    long from = any(usage.faces(), random);
    List<Long> others = usage.partsFaces().stream().filter(face -> face != from).toList();
    return new SeededFault(usage.path(), usage.id(), usage.kind(), from, any(others, random));
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
