package org.steplink.analyser.daemon;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/**
 * The daemon's one line of work: clients' jobs, and between them the warm-up and the tidying. Only
 * another client's job makes it busy; a client waits for the rest.
 */
final class Worker {
  private static final Duration LOOK_AROUND = Duration.ofSeconds(1);
  private static final Duration QUIET = Duration.ofSeconds(3);
  private static final Duration SETTLED = Duration.ofSeconds(30);

  private final CommandRunner runner;
  private final Semaphore turn = new Semaphore(1, true);
  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
  private volatile boolean warm;
  private boolean warmUpLeft = true;
  private boolean compacted;
  private long quietSince = System.nanoTime();

  Worker(CommandRunner runner) {
    this.runner = runner;
  }

  /** Takes a job, unless another client's stays in the way for this long. */
  boolean offer(Runnable job, Duration patience) throws InterruptedException {
    return turn.tryAcquire(patience.toMillis(), MILLISECONDS) && jobs.add(job);
  }

  boolean isWarm() {
    return warm;
  }

  boolean isBusy() {
    return turn.availablePermits() == 0;
  }

  /** Works until it has been idle for the limit, or is idle and no longer wanted. */
  void work(Duration idleLimit, BooleanSupplier wanted) throws InterruptedException {
    while (true) {
      boolean warming = warmUpLeft && (!warm || isQuietFor(QUIET));
      Runnable job = jobs.poll(warming ? 0 : LOOK_AROUND.toMillis(), MILLISECONDS);
      if (job != null) {
        run(job);
      } else if (warming) {
        warmUp();
      } else if (isQuietFor(idleLimit) || !wanted.getAsBoolean()) {
        return;
      } else if (!compacted && isQuietFor(SETTLED)) {
        // An idle JVM never collects, so it would hold on to the heap of its largest file.
        System.gc();
        compacted = true;
      }
    }
  }

  private void run(Runnable job) {
    job.run();
    // The interruption that cancelled a job is not meant for what follows.
    Thread.interrupted();
    turn.release();
    runner.tidy();
    // More clients are likely to follow, and the warm-up is not to hold them up.
    warm = true;
    compacted = false;
    quietSince = System.nanoTime();
  }

  private void warmUp() {
    warmUpLeft = runner.warmUp();
    runner.tidy();
    if (!warm) {
      warm = runner.isReady();
      quietSince = System.nanoTime();
    }
  }

  private boolean isQuietFor(Duration time) {
    return System.nanoTime() - quietSince >= time.toNanos();
  }
}
