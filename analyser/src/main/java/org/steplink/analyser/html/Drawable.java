package org.steplink.analyser.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** One model as the picture needs it: which callouts show which subject, and then its scene. */
final class Drawable {
  private static final Script CALLOUTS = Scripts.bundled("read/callouts");

  private final ModelGraph graph;
  private final Map<Long, Entity> known = new HashMap<>();
  private final Map<Long, Set<Long>> callouts = new HashMap<>();

  // A reader of its own, so that one model's geometry is let go before the next is fetched.
  Drawable(Workspace workspace, StoredModel model) {
    Scope scope = workspace.scope().only(model);
    graph = new GraphReader(workspace.database(), scope).of(model);
    for (Entity subject : graph.subjects()) {
      known.put(subject.id(), subject);
      subject.geometry().forEach(item -> known.put(item.id(), item));
    }
    for (Record row : new ScriptRunner(workspace.database(), scope).read(CALLOUTS)) {
      long annotation = row.get("id").asLong();
      List<Long> shown = new ArrayList<>(row.get("shows").asList(value -> value.asLong()));
      shown.add(annotation);
      Annotations.presentedBy(Objects.requireNonNull(known.get(annotation)))
          .forEach(subject -> shown.add(subject.id()));
      for (long subject : shown) {
        Set<Long> own = callouts.computeIfAbsent(subject, key -> new TreeSet<>());
        own.add(annotation);
        own.addAll(row.get("components").asList(value -> value.asLong()));
      }
    }
  }

  ModelGraph graph() {
    return graph;
  }

  Row.Lights lights(long subject, Collection<Long> lost) {
    Entity entity = known.get(subject);
    List<Entity> geometry = entity == null ? List.of() : entity.geometry();
    return new Row.Lights(
        callouts.getOrDefault(subject, Set.of()), geometry.stream().map(Entity::id).toList(), lost);
  }

  /** The scene, in which these instances can be highlighted. */
  Scene scene(Stream<Long> wanted) {
    Map<Boolean, List<Long>> ids =
        wanted.distinct().collect(Collectors.groupingBy(known::containsKey));
    List<Entity> entities =
        new ArrayList<>(graph.byId(ids.getOrDefault(false, List.of())).values());
    ids.getOrDefault(true, List.of()).forEach(id -> entities.add(known.get(id)));
    return Scene.of(graph, entities);
  }
}
