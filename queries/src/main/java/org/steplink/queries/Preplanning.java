package org.steplink.queries;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.neo4j.driver.Query;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;

/**
 * Has Neo4j plan the bundled statements before their turn. Even a stored plan takes milliseconds to
 * prepare, and link tracing leaves a core idle.
 */
public final class Preplanning implements AutoCloseable {
  // Neo4j keeps the plans for a transaction that has changes apart from the others.
  private static final String A_CHANGE = "CREATE ()";

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean wanted = true;

  private Preplanning() {}

  /** Plans every step, rule and fetch for a scope, and runs none of them. */
  public static void planEverything(Database database, Scope scope) {
    ScriptRunner runner = new ScriptRunner(database, scope);
    Stream.of(Derivation.STEPS, Scripts.bundledIn("rules"), Scripts.bundledIn("read"))
        .flatMap(List::stream)
        .flatMap(script -> runner.everyForm(script, parameters(script)).stream())
        .map(Preplanning::onlyPlan)
        .forEach(query -> database.write(query.text(), query.parameters().asMap()));
  }

  /**
   * Plans, in the background, the steps and rules that are sure to run in one open transaction.
   *
   * @param database the store outside that transaction, on which a statement has run already: two
   *     threads that both start Neo4j's engine might deadlock in its class initialisers
   */
  public static Preplanning start(Database database, Scope scope) {
    Preplanning planning = new Preplanning();
    Threads.daemons("preplanning").newThread(() -> planning.plan(database, scope)).start();
    return planning;
  }

  private void plan(Database database, Scope scope) {
    try (Session session = database.session();
        Transaction rolledBack = session.beginTransaction()) {
      rolledBack.run(A_CHANGE).consume();
      // The first step has run, and the second is under way.
      Stream.concat(Derivation.STEPS.stream(), Scripts.bundledIn("rules").stream())
          .filter(script -> script.field("when").isEmpty() && script.field("if").isEmpty())
          .filter(scope::concerns)
          .skip(2)
          .takeWhile(script -> wanted)
          .forEach(
              script ->
                  rolledBack.run(onlyPlan(scope.limit(script, parameters(script)))).consume());
    } catch (RuntimeException e) {
      // Whatever it was, the statement meets it again in its turn.
    } finally {
      ended.complete(true);
    }
  }

  private static Map<String, Object> parameters(Script script) {
    return Derivation.rounds(script).get(0);
  }

  private static Query onlyPlan(Scope.Statement statement) {
    return new Query("EXPLAIN " + statement.cypher(), statement.parameters());
  }

  @Override
  public void close() {
    wanted = false;
    ended.join();
  }
}
