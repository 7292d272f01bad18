package org.steplink.analyser.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.scene.Scene;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** One model as the picture needs it: which callouts show which subject, and then its scene. */
final class Drawable {
  private final ModelGraph graph;
  private final Map<Long, Set<Long>> callouts = new HashMap<>();

  Drawable(ModelGraph graph) {
    this.graph = graph;
    for (Entity annotation : graph.subjects()) {
      if (isAnnotation(annotation)) {
        List<Entity> shown = new ArrayList<>(List.of(annotation));
        annotation.ties().stream()
            .filter(tie -> !tie.text("linkKind").isEmpty() && !isAnnotation(tie))
            .forEach(shown::add);
        shown.addAll(Annotations.presentedBy(annotation));
        Set<Long> parts = parts(annotation);
        shown.forEach(
            subject -> callouts.computeIfAbsent(subject.id(), id -> new TreeSet<>()).addAll(parts));
      }
    }
  }

  private static boolean isAnnotation(Entity subject) {
    return subject.text("linkKind").equals("annotation");
  }

  /** An annotation and its components, to any depth. */
  private static Set<Long> parts(Entity annotation) {
    Set<Long> parts = new HashSet<>();
    Queue<Entity> open = new ArrayDeque<>(List.of(annotation));
    while (!open.isEmpty()) {
      Entity part = open.remove();
      if (parts.add(part.id())) {
        open.addAll(part.components());
      }
    }
    return parts;
  }

  ModelGraph graph() {
    return graph;
  }

  Row.Lights lights(long subject, Collection<Long> lost) {
    Entity entity = graph.find(subject);
    List<Entity> geometry = entity == null ? List.of() : entity.geometry();
    return new Row.Lights(
        callouts.getOrDefault(subject, Set.of()), geometry.stream().map(Entity::id).toList(), lost);
  }

  /** The scene, in which these instances can be highlighted, and any face picked. */
  Scene scene(Stream<Long> wanted) {
    return Scene.of(
        graph,
        List.copyOf(
            graph
                .byId(
                    Stream.concat(wanted, FaceData.faces(graph).stream().map(Entity::id)).toList())
                .values()));
  }
}
