package org.steplink.analyser.daemon.client;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.steplink.analyser.console.ProgressLine;

/** One question to the daemon. It fails if the daemon declines, dies or falls silent. */
public final class DaemonCall implements AutoCloseable {
  // Silence is counted in ticks, so that the time for which Ctrl-Z held the client is not.
  private static final long TICK_MILLIS = 100;
  private static final int QUIET_TICKS = 4;
  private static final int MOST_SILENT_TICKS = 8;
  private static final int MOST_PAUSED_TICKS = 300;

  private final SocketChannel channel;
  private final DataInputStream in;
  private final DataOutputStream out;
  private final AtomicInteger silentTicks = new AtomicInteger();
  private volatile long daemon;

  private DaemonCall(SocketChannel channel) {
    this.channel = channel;
    in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
  }

  public static DaemonStatus status(DaemonSocket socket) throws IOException {
    try (DaemonCall call = new DaemonCall(socket.connect())) {
      call.open(Wire.STATUS);
      call.out.flush();
      return DaemonStatus.readFrom(call.in);
    }
  }

  /** Has a command run. Nothing of its output arrives before all of it does. */
  public static Reply run(DaemonSocket socket, Request request, ProgressLine progress)
      throws IOException {
    try (DaemonCall call = new DaemonCall(socket.connect())) {
      call.open(Wire.RUN);
      request.writeTo(call.out);
      call.out.flush();
      while (call.in.readByte() == Wire.HEARTBEAT) {
        call.silentTicks.set(0);
        progress.show(call.in.readUTF());
      }
      return Reply.readFrom(call.in);
    }
  }

  private void open(int question) throws IOException {
    Thread watchdog = new Thread(this::watch, "steplink-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    daemon = in.readLong();
    out.writeByte(question);
  }

  // A long garbage collection silences the daemon too, but unlike a stop it uses the processor.
  private void watch() {
    Optional<Duration> used = Optional.empty();
    int lastWorking = 0;
    try (channel) {
      while (channel.isOpen()) {
        Thread.sleep(TICK_MILLIS);
        int silence = silentTicks.incrementAndGet();
        Optional<Duration> before = used;
        used = silence < QUIET_TICKS ? Optional.empty() : processorTime();
        if (silence < QUIET_TICKS || (before.isPresent() && !used.equals(before))) {
          lastWorking = silence;
        }
        if (silence - lastWorking >= MOST_SILENT_TICKS || silence >= MOST_PAUSED_TICKS) {
          return;
        }
      }
    } catch (IOException | InterruptedException e) {
      // The call is over either way.
    }
  }

  private Optional<Duration> processorTime() {
    return daemon == 0
        ? Optional.empty()
        : ProcessHandle.of(daemon).flatMap(process -> process.info().totalCpuDuration());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
