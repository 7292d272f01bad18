package org.steplink.analyser.daemon;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.steplink.analyser.daemon.CommandRunner.Job;
import org.steplink.analyser.daemon.client.DaemonStatus;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.daemon.client.Request;
import org.steplink.analyser.daemon.client.Wire;
import org.steplink.importer.Threads;

/** Answers the clients on a socket, each on a thread of its own. To hang up is to decline. */
public final class Daemon {
  private static final Duration HEARTBEAT = Duration.ofMillis(100);
  private static final int HEARTBEATS_IN_QUEUE = 10;
  private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(30);

  private final long pid = ProcessHandle.current().pid();
  private final ThreadFactory threads = Threads.daemons("daemon");
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final AtomicLong runs = new AtomicLong();
  private final SocketListener listener;
  private final CommandRunner runner;
  private final Worker worker;

  public Daemon(SocketListener listener, CommandRunner runner) {
    this.listener = listener;
    this.runner = runner;
    worker = new Worker(runner);
  }

  /** Returns when the daemon has been idle for the limit, or can no longer be reached. */
  public void serve(Duration idleLimit) {
    threads.newThread(this::accept).start();
    threads.newThread(() -> work(idleLimit)).start();
    Threads.await(ended);
  }

  private void work(Duration idleLimit) {
    try {
      worker.work(idleLimit, listener::isReachable);
      ended.complete(true);
    } catch (InterruptedException | RuntimeException | Error fault) {
      ended.completeExceptionally(fault);
    }
  }

  private void accept() {
    try {
      while (!ended.isDone()) {
        SocketChannel client = listener.accept();
        threads.newThread(() -> answer(client)).start();
      }
    } catch (IOException closed) {
      ended.complete(true);
    }
  }

  private void answer(SocketChannel client) {
    try (client) {
      var in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(client)));
      var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(client)));
      out.writeLong(pid);
      out.flush();
      if (in.readByte() == Wire.STATUS) {
        new DaemonStatus(pid, worker.isWarm(), worker.isBusy(), runs.get()).writeTo(out);
      } else {
        Optional<Reply> reply = run(runner.jobFor(Request.readFrom(in)), out);
        if (reply.isPresent()) {
          runs.incrementAndGet();
          out.writeByte(Wire.REPLY);
          reply.get().writeTo(out);
        }
      }
      out.flush();
    } catch (IOException | InvalidPathException | InterruptedException e) {
      // The client has gone, or is in a folder that we cannot name.
    } catch (ExecutionException e) {
      ended.completeExceptionally(e);
    }
  }

  private Optional<Reply> run(Job job, DataOutputStream client)
      throws IOException, InterruptedException, ExecutionException {
    FutureTask<Optional<Reply>> task = new FutureTask<>(job::run);
    CountDownLatch over = new CountDownLatch(1);
    Runnable work =
        () -> {
          task.run();
          over.countDown();
        };
    for (int waited = 1; !worker.offer(work, HEARTBEAT); waited++) {
      if (waited == HEARTBEATS_IN_QUEUE) {
        return Optional.empty();
      }
      beat(job, client);
    }
    try {
      while (!over.await(HEARTBEAT.toMillis(), MILLISECONDS)) {
        beat(job, client);
      }
      return task.get();
    } catch (IOException clientHasGone) {
      task.cancel(true);
      job.cancel();
      if (!over.await(TIME_TO_CANCEL.toMillis(), MILLISECONDS)) {
        // Only the end of the process stops this run.
        ended.complete(true);
      }
      throw clientHasGone;
    }
  }

  private static void beat(Job job, DataOutputStream client) throws IOException {
    client.writeByte(Wire.HEARTBEAT);
    client.writeUTF(job.activity());
    client.flush();
  }
}
