package org.steplink.importer.store.engine.records;

import static org.neo4j.token.api.TokenConstants.ANY_LABEL;
import static org.neo4j.token.api.TokenConstants.ANY_RELATIONSHIP_TYPE;

import java.util.stream.IntStream;
import org.eclipse.collections.api.map.primitive.MutableIntLongMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;

/** One combination of labels, with a tally of the nodes that have it and their relationships. */
final class LabelSet {
  private final int[] ids;
  private final MutableIntLongMap outgoingByType = new IntLongHashMap();
  private final MutableIntLongMap incomingByType = new IntLongHashMap();
  private long nodes;

  LabelSet(IntStream sortedIds) {
    ids = sortedIds.toArray();
  }

  int[] ids() {
    return ids;
  }

  void countNode() {
    nodes++;
  }

  void countRelationship(int type, LabelSet target) {
    outgoingByType.addToValue(type, 1);
    target.incomingByType.addToValue(type, 1);
  }

  /** Adds the tally to Neo4j's counts, which are kept by single label and for any label. */
  void addTo(Counts counts) {
    addOutgoing(counts, ANY_LABEL);
    for (int label : ids) {
      addOutgoing(counts, label);
      incomingByType.forEachKeyValue(
          (type, count) -> counts.addRelationships(ANY_LABEL, type, label, count));
      counts.addRelationships(ANY_LABEL, ANY_RELATIONSHIP_TYPE, label, incomingByType.sum());
    }
  }

  private void addOutgoing(Counts counts, int label) {
    counts.addNodes(label, nodes);
    outgoingByType.forEachKeyValue(
        (type, count) -> counts.addRelationships(label, type, ANY_LABEL, count));
    counts.addRelationships(label, ANY_RELATIONSHIP_TYPE, ANY_LABEL, outgoingByType.sum());
  }
}
