package org.steplink.importer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.Supplier;

/** Background work that never keeps the program alive, and fails as if it had run in line. */
public final class Threads {
  /** How many pieces of work are worth doing side by side. */
  public static final int AT_ONCE = Math.min(4, Runtime.getRuntime().availableProcessors());

  private Threads() {}

  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, "steplink-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Starts work on a thread of its own. */
  public static <T> Future<T> start(String name, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    daemons(name).newThread(task).start();
    return task;
  }

  /**
   * Works on a few pieces at a time, and returns the results in order. Pieces are taken on this
   * thread, and only when there is room, so few of them are in memory at once.
   */
  public static <T, R> List<R> map(String name, Iterator<T> pieces, Function<T, R> work) {
    CompletionService<R> service =
        new ExecutorCompletionService<>(task -> daemons(name).newThread(task).start());
    List<Future<R>> started = new ArrayList<>();
    try {
      for (int running = 0; pieces.hasNext() || running > 0; ) {
        if (pieces.hasNext()) {
          T piece = pieces.next();
          started.add(service.submit(() -> work.apply(piece)));
          running++;
        }
        if (running == AT_ONCE || !pieces.hasNext()) {
          await(service.take());
          running--;
        }
      }
      return started.stream().map(Threads::await).toList();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } finally {
      started.forEach(other -> other.cancel(true));
    }
  }

  /** Waits for a result, and throws what the work threw. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }

  private static IllegalStateException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("interrupted", cause);
  }
}
