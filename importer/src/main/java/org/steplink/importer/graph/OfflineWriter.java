package org.steplink.importer.graph;

import java.util.function.IntFunction;

/** Fills a new database before Neo4j opens it, with no transactions. For one thread at a time. */
public interface OfflineWriter extends AutoCloseable {
  /**
   * Writes nodes that refer only to each other.
   *
   * @param model the {@code stepModel} of every node
   * @return the number of relationships
   */
  long write(long model, int size, IntFunction<GraphNode> nodeAt);

  /** Leaves the files as a database that was shut down cleanly, and closes this writer. */
  void finish();

  /** Without {@link #finish}, what has been written is of no use. */
  @Override
  void close();
}
