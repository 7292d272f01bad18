package org.steplink.importer.store.engine.records;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import org.neo4j.internal.id.IdSequence;
import org.neo4j.io.pagecache.PageCursor;
import org.neo4j.io.pagecache.context.CursorContext;
import org.neo4j.kernel.impl.store.RecordStore;
import org.neo4j.kernel.impl.store.record.AbstractBaseRecord;
import org.neo4j.storageengine.api.cursor.StoreCursors;
import org.neo4j.storageengine.util.IdUpdateListener;

/**
 * One of a new database's record files, whose ids are given out in order.
 *
 * @param <R> the kind of record
 */
final class RecordFile<R extends AbstractBaseRecord> implements IdSequence, AutoCloseable {
  private final RecordStore<R> store;
  private final StoreCursors cursors;
  private final PageCursor cursor;
  private long nextId;

  RecordFile(RecordStore<R> store, StoreCursors cursors) {
    this.store = store;
    this.cursors = cursors;
    cursor = store.openPageCursorForWriting(0, NULL_CONTEXT);
    nextId = store.getIdGenerator().getHighId();
  }

  /** Takes consecutive ids, and returns the first. */
  long reserve(int count) {
    nextId += count;
    return nextId - count;
  }

  @Override
  public long nextId(CursorContext context) {
    return reserve(1);
  }

  void write(R record) {
    store.updateRecord(record, IdUpdateListener.IGNORE, cursor, NULL_CONTEXT, cursors);
  }

  @Override
  public void close() {
    cursor.close();
    store.getIdGenerator().setHighId(nextId);
  }
}
