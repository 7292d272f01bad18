package org.steplink.importer.store;

import java.util.List;
import java.util.Map;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** The one owner of a connection to Neo4j. Safe to use from several threads. */
public final class Database implements AutoCloseable {
  private final Driver driver;
  private final SessionConfig sessions;

  /** Takes over a driver, and closes it when closed itself. */
  public Database(Driver driver, SessionConfig sessions) {
    this.driver = driver;
    this.sessions = sessions;
  }

  /** Runs a statement in a read transaction, with the driver's retries. */
  public List<Record> read(String cypher, Map<String, Object> parameters) {
    try (Session session = session()) {
      return session.executeRead(tx -> tx.run(cypher, parameters).list());
    }
  }

  /** Runs a statement in a write transaction, with the driver's retries. */
  public List<Record> write(String cypher, Map<String, Object> parameters) {
    try (Session session = session()) {
      return session.executeWrite(tx -> tx.run(cypher, parameters).list());
    }
  }

  /** A session for work that needs its own transactions. The caller closes it. */
  public Session session() {
    return driver.session(sessions);
  }

  @Override
  public void close() {
    driver.close();
  }
}
