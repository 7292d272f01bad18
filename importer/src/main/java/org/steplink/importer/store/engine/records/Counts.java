package org.steplink.importer.store.engine.records;

import java.util.HashMap;
import java.util.Map;
import org.neo4j.counts.CountsUpdater;

/** Sums counts, because Neo4j takes each of a new database's only once, as a total. */
final class Counts {
  private record Pattern(int sourceLabel, int type, int targetLabel) {}

  private final Map<Integer, Long> nodes = new HashMap<>();
  private final Map<Pattern, Long> relationships = new HashMap<>();

  void addNodes(int label, long count) {
    nodes.merge(label, count, Long::sum);
  }

  void addRelationships(int sourceLabel, int type, int targetLabel, long count) {
    relationships.merge(new Pattern(sourceLabel, type, targetLabel), count, Long::sum);
  }

  void writeTo(CountsUpdater store) {
    nodes.forEach(store::incrementNodeCount);
    relationships.forEach(
        (pattern, count) ->
            store.incrementRelationshipCount(
                pattern.sourceLabel(), pattern.type(), pattern.targetLabel(), count));
  }
}
