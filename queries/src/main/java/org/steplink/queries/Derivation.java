package org.steplink.queries;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.steplink.importer.store.Database;

/** Adds the derived edges and link statuses of {@code cypher/derive} to freshly loaded models. */
public final class Derivation {
  static final List<Script> STEPS =
      Scripts.bundledIn("derive").stream().sorted(Comparator.comparing(Script::name)).toList();

  private static final String FIRST_AFTER_LINKS = "400";

  private final ScriptRunner runner;
  private final Map<String, Boolean> probed = new HashMap<>();

  private int next;
  private boolean begun;

  private Derivation(ScriptRunner runner) {
    this.runner = runner;
  }

  /** Runs every step, in the order of their file names. To be called once for each model. */
  public static void run(Database database, Scope scope) {
    begin(database, scope).complete();
  }

  /** Runs the first step that the models need, if there is one. */
  public static Derivation begin(Database database, Scope scope) {
    Derivation derivation = new Derivation(new ScriptRunner(database, scope));
    derivation.runWhile(step -> !derivation.begun);
    return derivation;
  }

  /** Whether some step has run. */
  public synchronized boolean hasBegun() {
    return begun;
  }

  /** Goes on up to the links' statuses, which are all that analyses in Java read. */
  public synchronized void traceLinks() {
    runWhile(step -> step.name().compareTo(FIRST_AFTER_LINKS) < 0);
  }

  /** Runs the other steps, unless that has been done. Rules and queries need them. */
  public synchronized void complete() {
    runWhile(step -> true);
  }

  private void runWhile(Predicate<Script> isDue) {
    for (; next < STEPS.size() && isDue.test(STEPS.get(next)); next++) {
      Script step = STEPS.get(next);
      if (runner.scope().concerns(step) && step.fields("if").stream().allMatch(this::findsRows)) {
        rounds(step).forEach(parameters -> runner.write(step, parameters));
        begun = true;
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

  static List<Map<String, Object>> rounds(Script step) {
    List<String> rounds = step.fields("round");
    return rounds.isEmpty()
        ? List.of(Map.of())
        : rounds.stream().map(round -> Map.<String, Object>of("round", round)).toList();
  }
}
