package org.steplink.queries.references;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/** Looks up the elements of some models by the identifiers that other files give for them. */
public final class ElementIndex {
  private final Map<List<Object>, List<Hit>> hits = new HashMap<>();

  /**
   * An instance that has an identifier.
   *
   * @param node the element id of its node
   * @param rank 0 for an anchor, and more for each weaker kind of identifier
   */
  public record Hit(long id, String node, int rank) {}

  /** Searches the models of a runner's scope, once for all identifiers. */
  public ElementIndex(ScriptRunner runner, Collection<String> identifiers) {
    List<String> keys = identifiers.stream().distinct().toList();
    if (!keys.isEmpty()) {
      for (Record row : runner.read(Scripts.bundled("read/elements"), Map.of("keys", keys))) {
        hits.computeIfAbsent(
                List.of(row.get("model").asLong(), row.get("key").asString()),
                key -> new ArrayList<>())
            .add(
                new Hit(
                    row.get("id").asLong(), row.get("node").asString(), row.get("rank").asInt()));
      }
    }
  }

  /** The instances that have an identifier in the strongest way in which any has it. */
  public List<Hit> find(StoredModel model, String identifier) {
    List<Hit> all = hits.getOrDefault(List.of(model.id(), identifier), List.of());
    int best = all.stream().mapToInt(Hit::rank).min().orElse(0);
    return all.stream().filter(hit -> hit.rank() == best).distinct().toList();
  }
}
