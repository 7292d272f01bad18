package org.steplink.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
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
    List<R> results = new ArrayList<>();
    Queue<Future<R>> running = new ArrayDeque<>();
    try {
      while (pieces.hasNext() || !running.isEmpty()) {
        if (pieces.hasNext()) {
          T piece = pieces.next();
          running.add(start(name, () -> work.apply(piece)));
        }
        if (running.size() == AT_ONCE || !pieces.hasNext()) {
          results.add(await(running.element()));
          running.remove();
        }
      }
      return results;
    } finally {
      running.forEach(other -> other.cancel(true));
    }
  }

  /** Waits for a result, and throws what the work threw. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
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
}
