package org.steplink.importer.store.engine.records;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.io.IOUtils;
import org.neo4j.kernel.impl.store.cursor.CachedStoreCursors;
import org.neo4j.storageengine.api.cursor.StoreCursors;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.OfflineWriter;

/**
 * Fills a throw-away database by writing its records.
 *
 * <p>Neo4j's own batch importer needs a dozen passes, because any node may refer to any other. No
 * reference leaves a STEP file, so here each model is linked in memory and each record is written
 * once.
 */
public final class RecordWriter implements OfflineWriter {
  private final StoreFiles files;
  private final StoreCursors cursors;
  private final Tokens tokens;
  private final NodeWriter nodes;
  private final RelationshipWriter relationships;
  private final PropertyWriter properties;
  private boolean closed;

  public RecordWriter(GlobalModule platform, String database) {
    files = new StoreFiles(platform, database);
    cursors = new CachedStoreCursors(files.stores(), NULL_CONTEXT);
    tokens = new Tokens(files.tokens());
    nodes = new NodeWriter(files, cursors);
    relationships = new RelationshipWriter(files, cursors);
    properties = new PropertyWriter(files.stores().getPropertyStore(), cursors, tokens);
  }

  @Override
  public long write(long model, int size, IntFunction<GraphNode> nodeAt) {
    LabelSet[] labels = new LabelSet[size];
    long[] firstProperties = new long[size];
    RelationshipWriter.Pending pending = new RelationshipWriter.Pending();
    for (int position = 0; position < size; position++) {
      GraphNode node = nodeAt.apply(position);
      labels[position] = tokens.labels(node.labels());
      properties.add("stepModel", model);
      node.properties().forEach(properties::add);
      firstProperties[position] = properties.endChain();
      for (GraphNode.Edge edge : node.edges()) {
        edge.properties().forEach(properties::add);
        int type = tokens.relationshipType(edge.type());
        pending.add(position, edge.target(), type, properties.endChain());
      }
    }
    try {
      long first = nodes.reserve(size);
      nodes.write(first, labels, firstProperties, relationships.write(pending, first, labels));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pending.size();
  }

  @Override
  public void finish() {
    closed = true;
    try (files) {
      IOUtils.closeAll(properties, relationships, nodes, cursors);
      Counts counts = new Counts();
      tokens.labelSets().forEach(set -> set.addTo(counts));
      files.complete(counts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      IOUtils.closeAllSilently(properties, relationships, nodes, cursors, files);
    }
  }
}
