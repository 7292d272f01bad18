package org.steplink.queries;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.steplink.importer.Threads;

/** A time limit that holds. Neo4j looks at its own only between some operators. */
public final class Watchdog {
  private Watchdog() {}

  /** The work's result, or what it threw, or else the exception for being late. */
  public static <T> T within(Duration limit, Supplier<T> work, Supplier<RuntimeException> late) {
    Future<T> task = Threads.start("watched", work);
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw late.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      return Threads.await(task);
    } finally {
      // The driver answers an interrupt by dropping the connection, which ends the transaction.
      task.cancel(true);
    }
  }
}
