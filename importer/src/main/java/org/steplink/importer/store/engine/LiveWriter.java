package org.steplink.importer.store.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.collections.api.map.primitive.IntObjectMap;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;
import org.steplink.importer.graph.GraphNode;

/** Adds a graph to an open database in one kernel transaction, which spares Bolt and Cypher. */
public final class LiveWriter {
  private static final IntSet NONE = IntSets.immutable.empty();

  private final GraphDatabaseService database;
  private final Map<List<String>, int[]> labelSets = new HashMap<>();

  LiveWriter(GraphDatabaseService database) {
    this.database = database;
  }

  /** As {@link BulkWriter#write}. */
  public void write(long model, int size, IntFunction<GraphNode> nodeAt) {
    try (Transaction transaction = database.beginTx()) {
      KernelTransaction kernel = ((InternalTransaction) transaction).kernelTransaction();
      Write write = kernel.dataWrite();
      TokenWrite tokens = kernel.tokenWrite();
      GraphNode[] nodes = new GraphNode[size];
      long[] ids = new long[size];
      for (int i = 0; i < size; i++) {
        nodes[i] = nodeAt.apply(i);
        ids[i] = write.nodeCreateWithLabels(labels(nodes[i].labels(), tokens));
        IntObjectHashMap<Value> properties = values(nodes[i].properties(), tokens);
        properties.put(tokens.propertyKeyGetOrCreateForName("stepModel"), Values.longValue(model));
        write.nodeApplyChanges(ids[i], NONE, NONE, properties);
      }
      for (int i = 0; i < size; i++) {
        for (GraphNode.Edge edge : nodes[i].edges()) {
          int type = tokens.relationshipTypeGetOrCreateForName(edge.type());
          long id = write.relationshipCreate(ids[i], type, ids[edge.target()]);
          IntObjectMap<Value> properties = values(edge.properties(), tokens);
          if (properties.notEmpty()) {
            write.relationshipApplyChanges(id, properties);
          }
        }
      }
      transaction.commit();
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
  }

  private int[] labels(List<String> names, TokenWrite tokens) throws KernelException {
    int[] ids = labelSets.get(names);
    if (ids == null) {
      ids = new int[names.size()];
      tokens.labelGetOrCreateForNames(names.toArray(String[]::new), ids);
      labelSets.put(names, ids);
    }
    return ids;
  }

  private static IntObjectHashMap<Value> values(Map<String, Object> properties, TokenWrite tokens)
      throws KernelException {
    IntObjectHashMap<Value> values = new IntObjectHashMap<>();
    for (Map.Entry<String, Object> property : properties.entrySet()) {
      values.put(
          tokens.propertyKeyGetOrCreateForName(property.getKey()), Values.of(property.getValue()));
    }
    return values;
  }
}
