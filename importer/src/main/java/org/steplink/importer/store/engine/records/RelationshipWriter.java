package org.steplink.importer.store.engine.records;

import java.io.IOException;
import java.util.List;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.api.list.primitive.MutableLongList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.neo4j.io.IOUtils;
import org.neo4j.kernel.impl.store.record.Record;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.storageengine.api.cursor.StoreCursors;

/** Gathers one graph's relationships, then writes them linked into their chains. */
final class RelationshipWriter implements AutoCloseable {
  private static final long NONE = Record.NULL_REFERENCE.longValue();

  private final RecordFile<RelationshipRecord> relationships;
  private final RecordFile<RelationshipGroupRecord> groups;
  private final int denseDegree;

  RelationshipWriter(StoreFiles files, StoreCursors cursors) {
    relationships = new RecordFile<>(files.stores().getRelationshipStore(), cursors);
    groups = new RecordFile<>(files.stores().getRelationshipGroupStore(), cursors);
    denseDegree = files.denseDegree();
  }

  /** The relationships of one graph, in arrays because there may be millions. */
  static final class Pending {
    private final MutableIntList ends = new IntArrayList();
    private final MutableIntList types = new IntArrayList();
    private final MutableLongList properties = new LongArrayList();

    void add(int source, int target, int type, long firstProperty) {
      ends.add(source);
      ends.add(target);
      types.add(type);
      properties.add(firstProperty);
    }

    int size() {
      return types.size();
    }
  }

  /** Relationships that are in the store, which their nodes have yet to point at. */
  final class Written {
    private final Chains chains;
    private final long firstId;

    private Written(Chains chains, long firstId) {
      this.chains = chains;
      this.firstId = firstId;
    }

    boolean isDense(int position) {
      return chains.isDense(position);
    }

    /** What a node's record points at: its first relationship or, if dense, its first group. */
    long attach(int position, long nodeId) {
      if (!isDense(position)) {
        return id(chains.first(position));
      }
      List<Chains.Group> ofNode = chains.groups(position);
      long firstGroup = groups.reserve(ofNode.size());
      for (int i = 0; i < ofNode.size(); i++) {
        Chains.Group group = ofNode.get(i);
        RelationshipGroupRecord record = new RelationshipGroupRecord(firstGroup + i);
        record.initialize(
            true,
            group.type(),
            id(group.outgoing()),
            id(group.incoming()),
            id(group.loops()),
            nodeId,
            i + 1 < ofNode.size() ? firstGroup + i + 1 : NONE);
        groups.write(record);
      }
      return firstGroup;
    }

    private long id(int relationship) {
      return relationship == Chains.NONE ? NONE : firstId + relationship;
    }

    private boolean startsChain(int end) {
      return chains.previous(end) == Chains.NONE;
    }

    // The first record of a chain has no previous one, and keeps the chain's length there.
    private long backward(int end) {
      return startsChain(end) ? chains.length(end) : id(chains.previous(end));
    }

    private long forward(int end) {
      return id(chains.next(end));
    }
  }

  /**
   * Writes and counts a graph's relationships.
   *
   * @param labels those of each node, by position
   */
  Written write(Pending pending, long firstNode, LabelSet[] labels) {
    Chains chains = new Chains(labels.length, pending.ends, pending.types, denseDegree);
    Written written = new Written(chains, relationships.reserve(pending.size()));
    RelationshipRecord record = new RelationshipRecord(NONE);
    for (int i = 0; i < pending.size(); i++) {
      int source = pending.ends.get(2 * i);
      int target = pending.ends.get(2 * i + 1);
      int type = pending.types.get(i);
      record.setId(written.id(i));
      record.initialize(
          true,
          pending.properties.get(i),
          firstNode + source,
          firstNode + target,
          type,
          written.backward(2 * i),
          written.forward(2 * i),
          written.backward(2 * i + 1),
          written.forward(2 * i + 1),
          written.startsChain(2 * i),
          written.startsChain(2 * i + 1),
          false,
          false);
      relationships.write(record);
      labels[source].countRelationship(type, labels[target]);
    }
    return written;
  }

  @Override
  public void close() throws IOException {
    IOUtils.closeAll(relationships, groups);
  }
}
