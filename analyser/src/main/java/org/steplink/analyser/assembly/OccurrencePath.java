package org.steplink.analyser.assembly;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Placement;
import org.steplink.queries.graph.Entity;

/**
 * A way from an assembly down to a component.
 *
 * @param steps the occurrences, or where a chain has none its links, from the top
 * @param placement from the component's millimetres to the assembly's, or null if that is unknown
 * @param top an instance of the assembly, or null if there are no steps
 */
public record OccurrencePath(
    List<Entity> steps, @Nullable Placement placement, @Nullable Entity top) {
  /** The way of what lies in no component. */
  public static final OccurrencePath NONE = new OccurrencePath(List.of(), Placement.IDENTITY, null);

  /** The way that an assembly_component_usage of any depth stands for. */
  static OccurrencePath of(Entity usage) {
    OccurrencePath path = NONE;
    for (Entity occurrence : Occurrences.path(usage)) {
      path =
          path.then(
              new OccurrencePath(
                  List.of(occurrence), Occurrences.placement(occurrence), occurrence));
    }
    return path;
  }

  /** The way of a chain_based_item_identified_representation_usage. */
  static OccurrencePath ofChain(Entity usage) {
    List<Entity> nodes = usage.refsAcross("nodes");
    List<Entity> links = usage.refsAcross("undirected_link");
    if (nodes.size() != links.size() + 1) {
      return new OccurrencePath(List.of(usage), null, usage);
    }
    OccurrencePath path = NONE;
    for (int i = 0; i < links.size(); i++) {
      Entity link = links.get(i);
      path =
          path.then(
              new OccurrencePath(
                  List.of(Occurrences.placedBy(link)),
                  Occurrences.placement(link, nodes.get(i), nodes.get(i + 1)),
                  nodes.get(i)));
    }
    return path;
  }

  /** This way, and on from its end. Steps that the other repeats from there count once. */
  OccurrencePath then(OccurrencePath inner) {
    if (steps.isEmpty()) {
      return inner;
    } else if (endsWith(inner)) {
      return this;
    }
    List<Entity> all = Stream.concat(steps.stream(), inner.steps.stream()).toList();
    boolean known = Collections.disjoint(steps, inner.steps);
    return new OccurrencePath(
        all,
        known && placement != null && inner.placement != null
            ? placement.compose(inner.placement)
            : null,
        top);
  }

  private boolean endsWith(OccurrencePath inner) {
    int from = steps.size() - inner.steps.size();
    return from >= 0 && steps.subList(from, steps.size()).equals(inner.steps);
  }
}
