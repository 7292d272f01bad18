package org.steplink.analyser.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.value.ValueException;
import org.steplink.analyser.check.CheckReport.RuleFault;
import org.steplink.importer.InputException;
import org.steplink.importer.Threads;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Watchdog;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleRunner;
import org.steplink.queries.rules.Violation;

/** Runs rules side by side in the background, each once for all models. A faulty one stops none. */
final class RuleRun implements AutoCloseable {
  private static final String USUAL_SECONDS = "60";

  private final ExecutorService threads = Executors.newFixedThreadPool(Threads.AT_ONCE);
  private final List<CompletableFuture<Outcome>> outcomes = new ArrayList<>();
  private @Nullable Map<Long, List<Violation>> byModel;

  private record Outcome(List<Violation> violations, @Nullable RuleFault fault) {}

  /**
   * The runner is asked for in the background too, since its database may have steps yet to run.
   */
  RuleRun(Supplier<ScriptRunner> runner, List<Rule> rules) {
    Future<RuleRunner> ready = threads.submit(() -> new RuleRunner(runner.get()));
    for (Rule rule : rules) {
      outcomes.add(CompletableFuture.supplyAsync(() -> run(Threads.await(ready), rule), threads));
    }
  }

  boolean isDone() {
    return outcomes.stream().allMatch(CompletableFuture::isDone);
  }

  /** Runs other work in the background. With two cores it waits, so as not to slow the rules. */
  void onSpareCore(Runnable work) {
    if (Threads.AT_ONCE > 2) {
      Threads.daemons("check").newThread(work).start();
    } else {
      threads.execute(work);
    }
  }

  /** Waits for all rules. */
  synchronized List<Violation> violations(StoredModel model) {
    if (byModel == null) {
      byModel =
          outcomes.stream()
              .flatMap(outcome -> Threads.await(outcome).violations().stream())
              .collect(Collectors.groupingBy(Violation::model));
    }
    return byModel.getOrDefault(model.id(), List.of());
  }

  List<RuleFault> faults() {
    List<RuleFault> faults = new ArrayList<>();
    for (CompletableFuture<Outcome> outcome : outcomes) {
      RuleFault fault = outcome.join().fault();
      if (fault != null) {
        faults.add(fault);
      }
    }
    return faults;
  }

  private static Outcome run(RuleRunner runner, Rule rule) {
    try {
      return new Outcome(rule.isUsers() ? watched(runner, rule) : runner.violations(rule), null);
    } catch (ClientException | InputException e) {
      String cause =
          e instanceof ValueException
              ? "a column has the wrong type"
              : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      // Neo4j counts within the statement as sent, which is not the file's own numbering.
      String unplaced = cause.replaceFirst(" \\(line \\d+, column \\d+.*", "");
      String message =
          "%s: rule %s failed: %s".formatted(rule.script().path(), rule.id(), unplaced);
      return new Outcome(List.of(), new RuleFault(message, rule.isUsers()));
    }
  }

  private static List<Violation> watched(RuleRunner runner, Rule rule) {
    String seconds = rule.script().field("timeout").orElse(USUAL_SECONDS);
    if (!seconds.matches("\\d{1,9}")) {
      throw new InputException("its timeout is '" + seconds + "', not a number of seconds");
    }
    return Watchdog.within(
        Duration.ofSeconds(Long.parseLong(seconds)),
        () -> runner.violations(rule),
        () -> new InputException("stopped after " + seconds + " s; '// timeout:' allows more"));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
