package org.steplink.importer.store.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;

/**
 * A {@code :StepImporter} node that tells other importers that this one is alive. An incomplete
 * model whose importer has no such node is the remains of a run that died.
 */
final class Lease implements AutoCloseable {
  static final Duration TERM = Duration.ofMinutes(2);
  private static final Duration RENEWAL = Duration.ofSeconds(10);
  private static final String PROCESS_TABLE = processTable();

  private static final String RENEW =
      """
      MERGE (i:StepImporter {id: $id})
      SET i.processTable = $processTable, i.pid = $pid, i.renewed = timestamp()
      """;

  private static final String OTHERS =
      """
      MATCH (i:StepImporter) WHERE i.id <> $id
      RETURN i.id AS id, i.processTable AS processTable, i.pid AS pid,
             timestamp() - i.renewed AS silence
      """;

  private static final String ANNOUNCE = "MERGE (:StepImporter {id: $id})";
  private static final String END_OTHERS =
      "MATCH (i:StepImporter) WHERE i.id <> $id DETACH DELETE i";
  private static final String END = "MATCH (i:StepImporter) WHERE i.id IN $ids DETACH DELETE i";

  private final Database database;
  private final String id;
  private final boolean alone;
  private final ScheduledExecutorService renewals =
      Executors.newSingleThreadScheduledExecutor(Threads.daemons("lease"));

  private Lease(Database database, String id, boolean alone) {
    this.alone = alone;
    this.id = id;
    this.database = database;
  }

  /** If a lock on the store rules out any other importer, this one is alone and need not renew. */
  @SuppressWarnings("FutureReturnValueIgnored") // Renewals end when the executor is shut down.
  static Lease take(Database database, String id, boolean alone) {
    Lease lease = new Lease(database, id, alone);
    if (alone) {
      database.write(ANNOUNCE, Map.of("id", id));
      return lease;
    }
    lease.renew();
    long seconds = RENEWAL.toSeconds();
    lease.renewals.scheduleWithFixedDelay(lease::tryRenew, seconds, seconds, TimeUnit.SECONDS);
    return lease;
  }

  String id() {
    return id;
  }

  /** Ends the leases of importers that have died. */
  void endDeadLeases() {
    if (alone) {
      database.write(END_OTHERS, Map.of("id", id));
      return;
    }
    List<String> dead =
        database.write(OTHERS, Map.of("id", id)).stream()
            .filter(Lease::isDead)
            .map(other -> other.get("id").asString())
            .toList();
    if (!dead.isEmpty()) {
      database.write(END, Map.of("ids", dead));
    }
  }

  private static boolean isDead(Record importer) {
    boolean local =
        !PROCESS_TABLE.isEmpty() && PROCESS_TABLE.equals(importer.get("processTable").asString(""));
    return (local && ProcessHandle.of(importer.get("pid").asLong()).isEmpty())
        || importer.get("silence").asLong(Long.MAX_VALUE) > TERM.toMillis();
  }

  /**
   * Names the set of processes in which our pid means something, or is empty where that is unknown.
   * A host name would not do: containers share it, yet cannot see each other's processes.
   */
  private static String processTable() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return "";
    }
  }

  private void renew() {
    database.write(
        RENEW,
        Map.of("id", id, "processTable", PROCESS_TABLE, "pid", ProcessHandle.current().pid()));
  }

  private void tryRenew() {
    try {
      renew();
    } catch (Neo4jException | IllegalStateException e) {
      // The import meets the same fault and reports it; if it passes, the next renewal works.
    }
  }

  /** Makes one attempt only, since the connection may be what ended the import. */
  @Override
  public void close() {
    renewals.shutdown();
    try (Session session = database.session()) {
      session.run(END, Map.of("ids", List.of(id))).consume();
    } catch (Neo4jException e) {
      // The lease runs out by itself.
    }
  }
}
