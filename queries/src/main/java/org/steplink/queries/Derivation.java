package org.steplink.queries;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.steplink.importer.Threads;
import org.steplink.importer.store.Database;

/** Adds the derived edges and link statuses of {@code cypher/derive} to freshly loaded models. */
public final class Derivation {
  static final List<Script> STEPS =
      Scripts.bundledIn("derive").stream().sorted(Comparator.comparing(Script::name)).toList();

  private final ScriptRunner runner;
  private final Map<String, Boolean> probed = new HashMap<>();
  private final AtomicInteger started = new AtomicInteger();

  private Derivation(ScriptRunner runner) {
    this.runner = runner;
  }

  /** Runs every step, in the order of their file names. To be called once for each model. */
  public static void run(Database database, Scope scope) {
    new Derivation(new ScriptRunner(database, scope)).run();
  }

  private void run() {
    // A fault in planning ahead shows again when its step is run, so it is not looked at.
    CompletableFuture<Void> planning =
        CompletableFuture.runAsync(
                this::planAhead, work -> Threads.daemons("planner").newThread(work).start())
            .exceptionally(fault -> null);
    try {
      for (Script step : STEPS) {
        started.incrementAndGet();
        if (runner.scope().concerns(step) && step.fields("if").stream().allMatch(this::findsRows)) {
          rounds(step).forEach(parameters -> runner.write(step, parameters));
        }
      }
    } finally {
      started.set(STEPS.size());
      planning.join();
    }
  }

  /** Planning takes longer than running, and unlike running it can start from the last step. */
  private void planAhead() {
    for (int last = STEPS.size() - 1; last > started.get(); last--) {
      Script step = STEPS.get(last);
      if (step.fields("if").isEmpty() && step.fields("when").isEmpty()) {
        runner.plan(step, rounds(step).get(0));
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
