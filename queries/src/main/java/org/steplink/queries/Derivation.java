package org.steplink.queries;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.importer.store.Database;

/** Adds the derived edges and link statuses of {@code cypher/derive} to freshly loaded models. */
public final class Derivation {
  static final List<Script> STEPS =
      Scripts.bundledIn("derive").stream().sorted(Comparator.comparing(Script::name)).toList();

  private static final String FIRST_AFTER_LINKS = "400";

  private final ScriptRunner runner;
  private final Map<String, Boolean> probed = new HashMap<>();

  private boolean complete;

  private Derivation(ScriptRunner runner) {
    this.runner = runner;
  }

  /** Runs every step, in the order of their file names. To be called once for each model. */
  public static void run(Database database, Scope scope) {
    traceLinks(database, scope).complete();
  }

  /** Runs the steps up to the links' statuses, which are all that analyses in Java read. */
  public static Derivation traceLinks(Database database, Scope scope) {
    Derivation derivation = new Derivation(new ScriptRunner(database, scope));
    derivation.runSteps(false);
    return derivation;
  }

  /** Runs the other steps, unless that has been done. Rules and queries need them. */
  public synchronized void complete() {
    if (!complete) {
      runSteps(true);
      complete = true;
    }
  }

  /** Has Neo4j plan every step, rule and fetch for a scope, and runs none of them. */
  public static void planEverything(Database database, Scope scope) {
    ScriptRunner runner = new ScriptRunner(database, scope);
    STEPS.forEach(step -> runner.plan(step, rounds(step).get(0)));
    for (String folder : List.of("rules", "read")) {
      Scripts.bundledIn(folder).forEach(script -> runner.plan(script, Map.of()));
    }
  }

  private void runSteps(boolean afterLinks) {
    for (Script step : STEPS) {
      if ((step.name().compareTo(FIRST_AFTER_LINKS) >= 0) == afterLinks
          && runner.scope().concerns(step)
          && step.fields("if").stream().allMatch(this::findsRows)) {
        rounds(step).forEach(parameters -> runner.write(step, parameters));
      }
    }
  }

  private boolean findsRows(String probe) {
    return probed.computeIfAbsent(probe, name -> !runner.read(probe(name)).isEmpty());
  }

  /** The statement that a step names in its {@code if}. */
  static Script probe(String name) {
    return Scripts.bundled("read/" + name);
  }

  private static List<Map<String, Object>> rounds(Script step) {
    List<String> rounds = step.fields("round");
    return rounds.isEmpty()
        ? List.of(Map.of())
        : rounds.stream().map(round -> Map.<String, Object>of("round", round)).toList();
  }
}
