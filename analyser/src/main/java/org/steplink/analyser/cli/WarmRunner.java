package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.relay.Reply;
import org.steplink.analyser.relay.Request;
import org.steplink.analyser.report.Style;
import org.steplink.importer.InputException;
import org.steplink.importer.Threads;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.WarmStore;

/** Runs other processes' commands inside {@code serve}, one at a time, on a warm store. */
final class WarmRunner implements AutoCloseable {
  /** Above this, a new store's faster loading makes up for its start. */
  private static final long MOST_BYTES = 6_000_000;

  private static final long PATIENCE_SECONDS = 10;
  private static final int REHEARSALS = 4;

  private final ExecutorService turns = Executors.newSingleThreadExecutor(Threads.daemons("warm"));
  private @Nullable WarmStore store;

  /** Has the usual statements planned and their code compiled, in the background. */
  void rehearse(Path samples) {
    if (Files.isDirectory(samples)) {
      List<List<String>> runs =
          new ArrayList<>(
              Collections.nCopies(
                  REHEARSALS, List.of("check", "--format", "json", samples.toString())));
      runs.add(List.of("impact", samples.resolve("bracket.stp").toString(), "--datum", "A"));
      turns.execute(() -> rehearse(runs.iterator()));
    }
  }

  // Each run joins the queue only after the one before, so a request waits for one at most.
  private void rehearse(Iterator<List<String>> runs) {
    runHere(Style.PLAIN, runs.next());
    store().clear();
    if (runs.hasNext()) {
      turns.execute(() -> rehearse(runs));
    }
  }

  /** Declines large inputs, a long wait for its turn, and a run that ends in a fault. */
  Optional<Reply> run(Request request) {
    if (request.arguments().stream().skip(1).mapToLong(WarmRunner::bytesIn).sum() > MOST_BYTES) {
      return Optional.empty();
    }
    Style style = request.colour() ? Style.COLOUR : Style.PLAIN;
    CompletableFuture<Boolean> wanted = new CompletableFuture<>();
    try {
      Future<Optional<Reply>> reply =
          turns.submit(
              () ->
                  wanted.complete(true)
                      ? Optional.of(runHere(style, request.arguments()))
                      : Optional.empty());
      turns.execute(() -> store().clear());
      return wanted.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).get()
          ? reply.get().filter(done -> done.exitCode() != ExitCode.FAULT)
          : Optional.empty();
    } catch (ExecutionException | RejectedExecutionException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Reply runHere(Style style, List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Surroundings warm = new Surroundings(style, () -> store().borrow());
    int code =
        Steplink.run(
            warm, new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
    return new Reply(code, out.toString(), err.toString());
  }

  private static long bytesIn(String argument) {
    try {
      return argument.startsWith("-")
          ? 0
          : StepSources.expand(List.of(argument)).stream().mapToLong(StepSource::size).sum();
    } catch (InputException | InvalidPathException noInput) {
      return 0;
    }
  }

  private synchronized WarmStore store() {
    if (store == null) {
      store = new WarmStore();
    }
    return store;
  }

  @Override
  public synchronized void close() {
    turns.shutdown();
    if (store != null) {
      store.close();
    }
  }
}
