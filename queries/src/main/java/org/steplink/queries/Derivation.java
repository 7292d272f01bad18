package org.steplink.queries;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.steplink.importer.store.Database;

/** Adds the derived edges and link statuses of {@code cypher/derive} to freshly loaded models. */
public final class Derivation {
  private static final List<Script> STEPS =
      Scripts.bundledIn("derive").stream().sorted(Comparator.comparing(Script::name)).toList();

  private Derivation() {}

  /** Runs every step, in the order of their file names. To be called once for each model. */
  public static void run(Database database, Scope scope) {
    ScriptRunner runner = new ScriptRunner(database, scope);
    Map<String, Boolean> probed = new HashMap<>();
    Function<String, Boolean> findsRows =
        probe -> !runner.read(Scripts.bundled("read/" + probe)).isEmpty();
    for (Script step : STEPS) {
      if (!step.fields("if").stream().allMatch(probe -> probed.computeIfAbsent(probe, findsRows))) {
        continue;
      }
      List<String> rounds = step.fields("round");
      if (rounds.isEmpty()) {
        runner.write(step, Map.of());
      }
      for (String round : rounds) {
        runner.write(step, Map.of("round", round));
      }
    }
  }
}
