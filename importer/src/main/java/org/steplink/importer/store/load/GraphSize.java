package org.steplink.importer.store.load;

/** A count of the nodes and relationships that stand for instances and references. */
public record GraphSize(long nodes, long relationships) {
  public static final GraphSize EMPTY = new GraphSize(0, 0);

  public GraphSize plus(GraphSize other) {
    return new GraphSize(nodes + other.nodes, relationships + other.relationships);
  }
}
