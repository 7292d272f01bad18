package org.steplink.importer.store.engine.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.neo4j.bolt.dbapi.BoltQueryExecution;
import org.neo4j.bolt.dbapi.BoltTransaction;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.query.QueryExecution;
import org.neo4j.kernel.impl.query.QueryExecutionConfiguration;
import org.neo4j.kernel.impl.query.QueryExecutionEngine;
import org.neo4j.kernel.impl.query.QueryExecutionKernelException;
import org.neo4j.kernel.impl.query.QuerySubscriber;
import org.neo4j.kernel.impl.query.TransactionalContext;
import org.neo4j.kernel.impl.query.TransactionalContextFactory;
import org.neo4j.values.virtual.MapValue;

/** A Bolt transaction whose statements go straight to an engine, without the router's parsing. */
final class DirectTransaction implements BoltTransaction {
  private final InternalTransaction transaction;
  private final QueryExecutionEngine engine;
  private final TransactionalContextFactory contexts;
  private final List<TransactionalContext> open = new ArrayList<>();

  private record Execution(QueryExecution queryExecution, TransactionalContext context)
      implements BoltQueryExecution {
    @Override
    public void close() {
      queryExecution.cancel();
      context.close();
    }

    @Override
    public void terminate() {
      queryExecution.cancel();
    }
  }

  DirectTransaction(
      InternalTransaction transaction,
      QueryExecutionEngine engine,
      TransactionalContextFactory contexts) {
    this.transaction = transaction;
    this.engine = engine;
    this.contexts = contexts;
  }

  @Override
  public BoltQueryExecution executeQuery(
      String statement, MapValue parameters, boolean populate, QuerySubscriber rows)
      throws QueryExecutionKernelException {
    TransactionalContext context =
        contexts.newContext(
            transaction, statement, parameters, QueryExecutionConfiguration.DEFAULT_CONFIG);
    open.add(context);
    return new Execution(engine.executeQuery(statement, parameters, context, true, rows), context);
  }

  @Override
  public void commit() {
    open.forEach(TransactionalContext::close);
    transaction.commit();
  }

  @Override
  public void rollback() {
    open.forEach(TransactionalContext::close);
    if (transaction.isOpen()) {
      transaction.rollback();
    }
  }

  @Override
  public void close() {
    transaction.close();
  }

  @Override
  public void markForTermination(Status reason) {
    if (transaction.isOpen()) {
      transaction.terminate(reason);
    }
  }

  @Override
  public void markForTermination() {
    markForTermination(Status.Transaction.Terminated);
  }

  @Override
  public Optional<Status> getReasonIfTerminated() {
    return transaction.terminationReason();
  }

  /** There is one copy of the database, so nobody has to wait for a commit. */
  @Override
  public String getBookmark() {
    return "";
  }
}
