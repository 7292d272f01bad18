package org.steplink.analyser.query;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.summary.SummaryCounters;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Database;
import org.steplink.queries.Watchdog;

/** Runs a question within a time limit. */
public record QueryRunner(Database database, Duration limit) {
  /** A query ran past its limit. Neo4j has been told to stop it, but may not have yet. */
  public static final class OutOfTime extends InputException {
    private static final long serialVersionUID = 1L;

    private OutOfTime(Duration limit) {
      super("the query was stopped after " + limit.toSeconds() + " s; --timeout allows it more");
    }
  }

  /** Runs it in a transaction in which Neo4j refuses every change. */
  public Rows read(Question question) {
    return watch(question, false);
  }

  /** The same, followed by a check that the store has not changed in a way that spoils the rows. */
  public Rows read(Question question, Runnable check) {
    Rows rows;
    try {
      rows = read(question);
    } catch (InputException refused) {
      // A node that is deleted meanwhile makes a sound query fail.
      if (refused.getCause() instanceof ClientException) {
        check.run();
      }
      throw refused;
    }
    check.run();
    return rows;
  }

  public Rows write(Question question) {
    return watch(question, true);
  }

  private Rows watch(Question question, boolean write) {
    try {
      return Watchdog.within(limit, () -> run(question, write), () -> new OutOfTime(limit));
    } catch (RuntimeException fault) {
      throw explain(fault);
    }
  }

  private Rows run(Question question, boolean write) {
    Query query = new Query(question.cypher(), question.parameters());
    TransactionConfig timed = TransactionConfig.builder().withTimeout(limit).build();
    try (Session session = database.session()) {
      // A write is not retried, and only outside a transaction can it use CALL IN TRANSACTIONS.
      return write
          ? rows(session.run(query, timed))
          : session.executeRead(tx -> rows(tx.run(query)), timed);
    }
  }

  private RuntimeException explain(RuntimeException fault) {
    String code = fault instanceof Neo4jException refusal ? refusal.code() : "";
    if (code.contains("TransactionTimedOut")) {
      return new OutOfTime(limit);
    } else if (code.endsWith("Statement.AccessMode")) {
      return new InputException("the query would change the store; --write allows that", fault);
    }
    return fault instanceof ClientException
        ? new InputException("the query failed: " + fault.getMessage(), fault)
        : fault;
  }

  private static Rows rows(Result result) {
    List<String> columns = result.keys();
    List<Record> records = result.list();
    SummaryCounters counters = result.consume().counters();
    Map<String, Integer> changes = new LinkedHashMap<>();
    changes.put("nodes created", counters.nodesCreated());
    changes.put("nodes deleted", counters.nodesDeleted());
    changes.put("relationships created", counters.relationshipsCreated());
    changes.put("relationships deleted", counters.relationshipsDeleted());
    changes.put("properties set", counters.propertiesSet());
    changes.put("labels added", counters.labelsAdded());
    changes.put("labels removed", counters.labelsRemoved());
    changes.put("indexes added", counters.indexesAdded());
    changes.put("indexes removed", counters.indexesRemoved());
    changes.put("constraints added", counters.constraintsAdded());
    changes.put("constraints removed", counters.constraintsRemoved());
    changes.values().removeIf(count -> count == 0);
    return new Rows(columns, records, changes);
  }
}
