package org.steplink.analyser.recall;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Draws faults evenly among all usages on faces in some files. */
final class FaultSeeder {
  private record Usage(String path, long id, List<Long> faces, List<Long> partsFaces) {}

  private final List<Usage> usages = new ArrayList<>();

  void add(String path, ModelGraph graph) {
    List<Long> partsFaces =
        graph.all("manifold_solid_brep").stream()
            .flatMap(solid -> Topology.facesOf(solid).stream())
            .map(Entity::id)
            .toList();
    for (Entity usage : graph.all("item_identified_representation_usage")) {
      List<Long> faces =
          usage.refs("identified_item").stream()
              .filter(item -> item.is("face"))
              .map(Entity::id)
              .toList();
      if (!faces.isEmpty()
          && partsFaces.size() > 1
          && !usage.is("draughting_model_item_association")) {
        usages.add(new Usage(path, usage.id(), faces, partsFaces));
      }
    }
  }

  int usages() {
    return usages.size();
  }

  SeededFault removal(Random random) {
    Usage usage = any(usages, random);
    return new SeededFault(usage.path(), usage.id(), any(usage.faces(), random), null);
  }

  SeededFault move(Random random) {
    Usage usage = any(usages, random);
    long from = any(usage.faces(), random);
    List<Long> others = usage.partsFaces().stream().filter(face -> face != from).toList();
    return new SeededFault(usage.path(), usage.id(), from, any(others, random));
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
