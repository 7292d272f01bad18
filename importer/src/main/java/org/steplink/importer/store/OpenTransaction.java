package org.steplink.importer.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * Keeps what is written to a throw-away store in one transaction, which is rolled back in the end.
 * That spares the commits, which cost as much as the statements. It runs one statement at a time.
 */
public final class OpenTransaction implements AutoCloseable {
  private enum State {
    OPEN,
    COMMITTED,
    CLOSED
  }

  private final Database store;
  // Fair, so that a run of writes does not starve a reader.
  private final Lock lock = new ReentrantLock(true);
  private final List<Query> writes = new ArrayList<>();
  private State state = State.OPEN;
  private @Nullable Session session;
  private @Nullable Transaction transaction;

  public OpenTransaction(Database store) {
    this.store = store;
  }

  /** The store as this transaction sees it. Asking that for a session commits, and ends this. */
  public Database database() {
    return store.within(this);
  }

  /** Empty if the statement is left to a transaction of its own. */
  Optional<List<Record>> run(Query statement, boolean mayWrite) {
    lock.lock();
    try {
      if (state == State.COMMITTED) {
        return Optional.empty();
      }
      Result result = transaction().run(statement);
      List<Record> rows = result.list();
      if (mayWrite) {
        writes.add(statement);
      } else if (result.consume().counters().containsUpdates()) {
        rollBack();
        return Optional.empty();
      }
      return Optional.of(rows);
    } catch (RuntimeException e) {
      rollBack();
      throw e;
    } finally {
      lock.unlock();
    }
  }

  void commit() {
    lock.lock();
    try {
      if (state == State.OPEN) {
        transaction().commit();
        state = State.COMMITTED;
      }
    } finally {
      rollBack();
      lock.unlock();
    }
  }

  // A statement that fails takes its transaction with it, so the next one repeats the writes.
  private Transaction transaction() {
    if (state == State.CLOSED) {
      throw new IllegalStateException("the database is closed");
    }
    if (transaction == null) {
      session = store.session();
      transaction = session.beginTransaction();
      for (Query write : writes) {
        transaction.run(write).consume();
      }
    }
    return transaction;
  }

  private void rollBack() {
    Session ended = session;
    session = null;
    transaction = null;
    try {
      if (ended != null) {
        ended.close();
      }
    } catch (Neo4jException e) {
      // Its connection has gone, and the transaction with it.
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      state = State.CLOSED;
      rollBack();
    } finally {
      lock.unlock();
    }
  }
}
