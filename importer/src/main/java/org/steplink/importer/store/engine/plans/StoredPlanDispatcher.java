package org.steplink.importer.store.engine.plans;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.bolt.dbapi.BoltGraphDatabaseManagementServiceSPI;
import org.neo4j.bolt.dbapi.BoltGraphDatabaseServiceSPI;
import org.neo4j.bolt.dbapi.BoltQueryExecution;
import org.neo4j.bolt.dbapi.BoltTransaction;
import org.neo4j.bolt.protocol.common.message.AccessMode;
import org.neo4j.bolt.protocol.common.message.request.connection.RoutingContext;
import org.neo4j.common.DependencyResolver;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.exceptions.TransactionFailureException;
import org.neo4j.internal.kernel.api.security.AccessMode.Static;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.kernel.GraphDatabaseQueryService;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.kernel.availability.UnavailableException;
import org.neo4j.kernel.database.DatabaseReference;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.factory.KernelTransactionFactory;
import org.neo4j.kernel.impl.query.Neo4jTransactionalContextFactory;
import org.neo4j.kernel.impl.query.QueryExecutionConfiguration;
import org.neo4j.kernel.impl.query.QueryExecutionEngine;
import org.neo4j.kernel.impl.query.QueryExecutionKernelException;
import org.neo4j.kernel.impl.query.QuerySubscriber;
import org.neo4j.kernel.impl.query.TransactionalContext.DatabaseMode;
import org.neo4j.kernel.impl.query.TransactionalContextFactory;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.memory.MemoryTracker;
import org.neo4j.values.virtual.MapValue;

/**
 * Stands between the Bolt server and Neo4j's query router, which would parse every statement. A
 * transaction that opens with a statement of the {@link PlanLibrary} passes the router by.
 */
final class StoredPlanDispatcher implements BoltGraphDatabaseManagementServiceSPI {
  private final BoltGraphDatabaseManagementServiceSPI router;
  private final Supplier<GraphDatabaseAPI> database;
  private @Nullable Engine engine;

  private record Engine(QueryExecutionEngine cypher, TransactionalContextFactory contexts) {}

  StoredPlanDispatcher(
      BoltGraphDatabaseManagementServiceSPI router, Supplier<GraphDatabaseAPI> database) {
    this.router = router;
    this.database = database;
  }

  @Override
  public BoltGraphDatabaseServiceSPI database(String name, MemoryTracker memory)
      throws UnavailableException {
    BoltGraphDatabaseServiceSPI routed = router.database(name, memory);
    return new BoltGraphDatabaseServiceSPI() {
      @Override
      public BoltTransaction beginTransaction(
          KernelTransaction.Type type,
          LoginContext login,
          ClientConnectionInfo client,
          List<String> bookmarks,
          Duration timeout,
          AccessMode mode,
          Map<String, Object> metadata,
          RoutingContext routing,
          QueryExecutionConfiguration execution) {
        return new DeferredTransaction(
            first ->
                (PlanLibrary.isRecording() || PlanLibrary.knows(first))
                        && name.equals(database.get().databaseName())
                    ? direct(database.get().beginTransaction(type, login, client), mode)
                    : routed.beginTransaction(
                        type, login, client, bookmarks, timeout, mode, metadata, routing,
                        execution));
      }

      @Override
      public DatabaseReference getDatabaseReference() {
        return routed.getDatabaseReference();
      }
    };
  }

  private BoltTransaction direct(InternalTransaction transaction, AccessMode mode) {
    if (mode == AccessMode.READ) {
      // The router would have refused a write.
      transaction.overrideWith(transaction.securityContext().withMode(Static.READ));
    }
    Engine started = engine();
    return new DirectTransaction(transaction, started.cypher(), started.contexts());
  }

  private synchronized Engine engine() {
    if (engine == null) {
      GraphDatabaseAPI open = database.get();
      DependencyResolver parts = open.getDependencyResolver();
      engine =
          new Engine(
              new StoredPlanEngine().create(open),
              Neo4jTransactionalContextFactory.create(
                  parts.provideDependency(GraphDatabaseQueryService.class),
                  parts.resolveDependency(KernelTransactionFactory.class),
                  DatabaseMode.SINGLE));
    }
    return engine;
  }

  /** Begins once its first statement is known. */
  private static final class DeferredTransaction implements BoltTransaction {
    private final Function<String, BoltTransaction> begin;
    private @Nullable BoltTransaction begun;

    DeferredTransaction(Function<String, BoltTransaction> begin) {
      this.begin = begin;
    }

    private synchronized BoltTransaction begun(String statement) {
      if (begun == null) {
        begun = begin.apply(statement);
      }
      return begun;
    }

    @Override
    public BoltQueryExecution executeQuery(
        String statement, MapValue parameters, boolean populate, QuerySubscriber rows)
        throws QueryExecutionKernelException {
      return begun(statement).executeQuery(statement, parameters, populate, rows);
    }

    @Override
    public void commit() throws TransactionFailureException {
      begun("").commit();
    }

    @Override
    public void rollback() throws TransactionFailureException {
      begun("").rollback();
    }

    @Override
    public void close() throws TransactionFailureException {
      begun("").close();
    }

    @Override
    public void markForTermination(Status reason) {
      begun("").markForTermination(reason);
    }

    @Override
    public void markForTermination() {
      begun("").markForTermination();
    }

    @Override
    public synchronized Optional<Status> getReasonIfTerminated() {
      return begun == null ? Optional.empty() : begun.getReasonIfTerminated();
    }

    @Override
    public String getBookmark() {
      return begun("").getBookmark();
    }
  }
}
