package org.steplink.analyser.workspace;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.steplink.importer.Threads;
import org.steplink.importer.input.StepSource;

/** Reads files in parallel and stores them, with no more in memory at once than the heap allows. */
final class Pipeline {
  private static final int SHARES = 1024;
  private static final int MAX_FILES_AT_ONCE = 6;

  // A parsed file takes up to five times its text; the rest of the heap is Neo4j's.
  private static final long HEAP_PER_BYTE = 12;
  private static final long PACKING_RATIO = 8;
  private static final Pattern PACKED = Pattern.compile("(?is).*(!.*|z|\\.zip)");

  private final Semaphore heap = new Semaphore(SHARES);
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
  private final int filesAtOnce;
  private final boolean inOrder;

  private Pipeline(int filesAtOnce, boolean inOrder) {
    this.filesAtOnce = Math.min(MAX_FILES_AT_ONCE, filesAtOnce);
    this.inOrder = inOrder;
  }

  /** Stores one file at a time, in the order given. */
  static Pipeline storingInOrder() {
    return new Pipeline(Runtime.getRuntime().availableProcessors() + 1, true);
  }

  /** Stores each file as soon as it is read. */
  static Pipeline storingInParallel() {
    return new Pipeline(Math.max(2, Runtime.getRuntime().availableProcessors()), false);
  }

  /**
   * Returns when all files are done. A fault stops further files, and is thrown here.
   *
   * @param reader reads a file, and returns the step that stores it
   */
  void run(List<StepSource> sources, Function<StepSource, Runnable> reader) {
    ExecutorService workers = Executors.newFixedThreadPool(filesAtOnce, Threads.daemons("import"));
    CompletableFuture<Boolean> previous = CompletableFuture.completedFuture(true);
    for (StepSource source : sources) {
      int shares = shares(source);
      heap.acquireUninterruptibly(shares);
      CompletableFuture<Boolean> turn = previous;
      CompletableFuture<Boolean> done = new CompletableFuture<>();
      workers.execute(
          () -> {
            process(source, reader, turn);
            done.complete(true);
            heap.release(shares);
          });
      previous = inOrder ? done : previous;
    }
    heap.acquireUninterruptibly(SHARES);
    workers.shutdown();
    outcome.complete(true);
    Threads.await(outcome);
  }

  private void process(
      StepSource source, Function<StepSource, Runnable> reader, CompletableFuture<Boolean> turn) {
    try {
      if (!outcome.isDone()) {
        Runnable store = reader.apply(source);
        turn.join();
        if (!outcome.isDone()) {
          store.run();
        }
      }
    } catch (RuntimeException | Error fault) {
      outcome.completeExceptionally(fault);
    }
  }

  private int shares(StepSource source) {
    long text = source.size() * (PACKED.matcher(source.name()).matches() ? PACKING_RATIO : 1);
    long needed = text * HEAP_PER_BYTE / (Runtime.getRuntime().maxMemory() / SHARES);
    return (int) Math.min(SHARES, Math.max(SHARES / filesAtOnce, needed));
  }
}
