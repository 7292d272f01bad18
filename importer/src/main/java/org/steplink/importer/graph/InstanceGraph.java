package org.steplink.importer.graph;

import java.util.List;
import java.util.Map;
import org.steplink.importer.PublicApi;

/** One file as a graph. Nodes are made on demand, from any thread, so large files stay small. */
@PublicApi
public interface InstanceGraph {
  /** The number of nodes: the instances, then the placeholders for references that lead nowhere. */
  int size();

  /** The node at a position from 0 up to {@link #size()}. */
  GraphNode node(int position);

  /** The entity labels that go with each {@code stepType} in the file. */
  Map<String, List<String>> labelsByType();

  /** The name of the schema dictionary that gave the attribute names. */
  String dictionary();
}
