package org.steplink.importer.store.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.collections.api.factory.primitive.IntSets;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;
import org.steplink.importer.graph.Batch;
import org.steplink.importer.graph.Batches;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;

/**
 * Writes to an open database in this process, in bounded transactions of its core, which spares
 * Bolt and Cypher. Safe to use from several threads.
 */
public final class KernelWriter {
  // What a small transaction holds dies young.
  private static final int NODES_PER_TRANSACTION = 1_500;
  private static final IntSet NONE = IntSets.immutable.empty();

  private interface Work {
    void run(KernelTransaction transaction) throws KernelException;
  }

  private final GraphDatabaseService database;
  private final Map<List<String>, int[]> labelSets = new ConcurrentHashMap<>();

  KernelWriter(GraphDatabaseService database) {
    this.database = database;
  }

  /**
   * Commits a whole graph.
   *
   * @param model the {@code stepModel} of every node
   * @return the number of relationships
   */
  public long write(long model, InstanceGraph graph) {
    long[] ids = new long[graph.size()];
    long relationships = 0;
    for (Batches batches = new Batches(graph, NODES_PER_TRANSACTION); batches.hasNext(); ) {
      Batch batch = batches.next();
      commit(
          transaction -> {
            int position = batch.firstPosition();
            for (GraphNode node : batch.nodes()) {
              ids[position++] = create(model, node, transaction);
            }
            for (Batch.Link link : batch.links()) {
              create(ids[link.source()], link.edge(), ids[link.edge().target()], transaction);
            }
          });
      relationships += batch.links().size();
    }
    return relationships;
  }

  /** Commits one node, without its edges. */
  public void write(long model, GraphNode node) {
    commit(transaction -> create(model, node, transaction));
  }

  /** Deletes every node, in one transaction. */
  public void deleteAll() {
    commit(
        transaction -> {
          try (NodeCursor nodes =
              transaction.cursors().allocateNodeCursor(transaction.cursorContext())) {
            transaction.dataRead().allNodesScan(nodes);
            while (nodes.next()) {
              transaction.dataWrite().nodeDetachDelete(nodes.nodeReference());
            }
          }
        });
  }

  private void commit(Work work) {
    try (Transaction transaction = database.beginTx()) {
      work.run(((InternalTransaction) transaction).kernelTransaction());
      transaction.commit();
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
  }

  private long create(long model, GraphNode node, KernelTransaction transaction)
      throws KernelException {
    Write write = transaction.dataWrite();
    TokenWrite tokens = transaction.tokenWrite();
    long id = write.nodeCreateWithLabels(labels(node.labels(), tokens));
    IntObjectHashMap<Value> properties = values(node.properties(), tokens);
    properties.put(tokens.propertyKeyGetOrCreateForName("stepModel"), Values.longValue(model));
    write.nodeApplyChanges(id, NONE, NONE, properties);
    return id;
  }

  private static void create(
      long source, GraphNode.Edge edge, long target, KernelTransaction transaction)
      throws KernelException {
    Write write = transaction.dataWrite();
    TokenWrite tokens = transaction.tokenWrite();
    int type = tokens.relationshipTypeGetOrCreateForName(edge.type());
    long id = write.relationshipCreate(source, type, target);
    if (!edge.properties().isEmpty()) {
      write.relationshipApplyChanges(id, values(edge.properties(), tokens));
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
