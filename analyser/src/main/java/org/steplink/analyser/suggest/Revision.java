package org.steplink.analyser.suggest;

import java.util.Map;
import java.util.function.Function;
import org.steplink.analyser.geometry.Placement;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * An earlier revision of a model.
 *
 * @param motion from its coordinates to those of the later one, for each of its subjects
 * @param counterparts the earlier self of each of the later model's subjects that has one
 */
public record Revision(
    ModelGraph graph, Function<Entity, Placement> motion, Map<Entity, Counterpart> counterparts) {

  /**
   * A subject of the earlier revision.
   *
   * @param certain whether no other would pair as well, and it says the same as the later one
   */
  public record Counterpart(Entity subject, boolean certain) {}
}
