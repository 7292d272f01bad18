package org.steplink.importer.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.TransactionCallback;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.importer.PublicApi;

/** The one owner of a connection to Neo4j. Safe to use from several threads. */
@PublicApi
public final class Database implements AutoCloseable {
  private final Driver driver;
  private final SessionConfig sessions;
  private final @Nullable Supplier<Predicate<TransactionContext>> guards;
  private final @Nullable TransactionContext open;
  private final Runnable afterReading;
  private final @Nullable OpenTransaction kept;

  /** Takes over a driver, and closes it when closed itself. */
  public Database(Driver driver, SessionConfig sessions) {
    this(driver, sessions, null, null, () -> {}, null);
  }

  private Database(
      Driver driver,
      SessionConfig sessions,
      @Nullable Supplier<Predicate<TransactionContext>> guards,
      @Nullable TransactionContext open,
      Runnable afterReading,
      @Nullable OpenTransaction kept) {
    this.kept = kept;
    this.driver = driver;
    this.sessions = sessions;
    this.guards = guards;
    this.open = open;
    this.afterReading = afterReading;
  }

  /**
   * A view of this connection in which each write takes a guard, and asks it at the start of every
   * attempt whether the work is still to be done.
   */
  public Database guardedBy(Supplier<Predicate<TransactionContext>> newGuards) {
    return new Database(driver, sessions, newGuards, open, afterReading, kept);
  }

  /**
   * A view of this connection on which a check follows each {@link #read} and {@link #stream}, even
   * one that Neo4j refuses. What the check throws takes the place of their outcome.
   */
  Database checkedBy(Runnable check) {
    return new Database(driver, sessions, guards, open, check, kept);
  }

  Database within(OpenTransaction transaction) {
    return new Database(driver, sessions, guards, open, afterReading, transaction);
  }

  /**
   * Runs work whose reads and writes, made on the view that it is given, all take effect or none.
   * Several threads may read, but none while one writes. The driver may run the work again.
   */
  public void inOneTransaction(Consumer<Database> work) {
    write(
        tx -> {
          work.accept(new Database(driver, sessions, guards, tx, afterReading, null));
          return List.of();
        });
  }

  /** Whether several threads may write through this view at once. */
  public boolean takesParallelWrites() {
    return guards == null && open == null && kept == null;
  }

  /** Runs a statement in a read transaction, with the driver's retries. */
  public List<Record> read(String cypher, Map<String, Object> parameters) {
    if (open != null) {
      synchronized (open) {
        return open.run(cypher, parameters).list();
      }
    }
    return inKept(cypher, parameters, false)
        .orElseGet(() -> reading(tx -> tx.run(cypher, parameters).list()));
  }

  /**
   * As {@link #read}, for more rows than should be held at once.
   *
   * @param restart is run before each attempt, to drop the rows of the one before
   */
  public void stream(
      String cypher, Map<String, Object> parameters, Runnable restart, Consumer<Record> rows) {
    reading(
        tx -> {
          restart.run();
          tx.run(cypher, parameters).forEachRemaining(rows);
          return List.of();
        });
  }

  private List<Record> reading(TransactionCallback<List<Record>> work) {
    List<Record> rows;
    try (Session session = session()) {
      rows = session.executeRead(work);
    } catch (ClientException e) {
      afterReading.run();
      throw e;
    }
    afterReading.run();
    return rows;
  }

  /** Runs a statement in a write transaction, with the driver's retries. */
  public List<Record> write(String cypher, Map<String, Object> parameters) {
    return inKept(cypher, parameters, true)
        .orElseGet(() -> write(tx -> tx.run(cypher, parameters).list()));
  }

  private Optional<List<Record>> inKept(
      String cypher, Map<String, Object> parameters, boolean mayWrite) {
    return kept == null ? Optional.empty() : kept.run(new Query(cypher, parameters), mayWrite);
  }

  /** Runs work in a write transaction. The last run of the work is the one that was committed. */
  public List<Record> write(Function<TransactionContext, List<Record>> work) {
    if (open != null) {
      return work.apply(open);
    }
    Predicate<TransactionContext> due = guards == null ? tx -> true : guards.get();
    AtomicReference<List<Record>> rows = new AtomicReference<>(List.of());
    try (Session session = session()) {
      session.executeWriteWithoutResult(
          tx -> {
            if (due.test(tx)) {
              rows.set(work.apply(tx));
            }
          });
    }
    return Objects.requireNonNull(rows.get());
  }

  /** A session for work that needs its own transactions. The caller closes it. */
  public Session session() {
    if (kept != null) {
      kept.commit();
    }
    return driver.session(sessions);
  }

  /** Closes in the background: the driver idles for a fifth of a second before it stops. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  public void closeSoon() {
    driver.closeAsync();
  }

  @Override
  public void close() {
    driver.close();
  }
}
