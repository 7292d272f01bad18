package org.steplink.importer.store.engine.records;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import java.io.IOException;
import org.neo4j.batchimport.api.IndexImporter;
import org.neo4j.io.IOUtils;
import org.neo4j.kernel.impl.store.DynamicArrayStore;
import org.neo4j.kernel.impl.store.DynamicRecordAllocator;
import org.neo4j.kernel.impl.store.InlineNodeLabels;
import org.neo4j.kernel.impl.store.NodeStore;
import org.neo4j.kernel.impl.store.StandardDynamicRecordAllocator;
import org.neo4j.kernel.impl.store.record.DynamicRecord;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.Record;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.storageengine.api.cursor.StoreCursors;

/** Writes node records with their labels, once their properties and relationships are in place. */
final class NodeWriter implements AutoCloseable {
  private final NodeStore store;
  private final StoreCursors cursors;
  private final RecordFile<NodeRecord> nodes;
  private final RecordFile<DynamicRecord> longLabelLists;
  private final DynamicRecordAllocator labelSpace;
  private final IndexImporter labelIndex;

  NodeWriter(StoreFiles files, StoreCursors cursors) {
    this.cursors = cursors;
    labelIndex = files.createLabelIndex();
    store = files.stores().getNodeStore();
    nodes = new RecordFile<>(store, cursors);
    DynamicArrayStore labelStore = store.getDynamicLabelStore();
    longLabelLists = new RecordFile<>(labelStore, cursors);
    labelSpace = new StandardDynamicRecordAllocator(longLabelLists, labelStore.getRecordDataSize());
  }

  long reserve(int count) {
    return nodes.reserve(count);
  }

  void write(
      long firstNode,
      LabelSet[] labels,
      long[] firstProperties,
      RelationshipWriter.Written relationships)
      throws IOException {
    try (IndexImporter.Writer index = labelIndex.writer(false)) {
      for (int position = 0; position < labels.length; position++) {
        NodeRecord record = new NodeRecord(firstNode + position);
        record.initialize(
            true,
            firstProperties[position],
            relationships.isDense(position),
            relationships.attach(position, record.getId()),
            Record.NO_LABELS_FIELD.longValue());
        int[] ids = labels[position].ids();
        InlineNodeLabels.putSorted(
            record, ids, store, labelSpace, NULL_CONTEXT, cursors, EmptyMemoryTracker.INSTANCE);
        nodes.write(record);
        index.add(record.getId(), ids);
        labels[position].countNode();
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.closeAll(nodes, longLabelLists, labelIndex);
  }
}
