package org.steplink.analyser.daemon;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.steplink.analyser.daemon.client.DaemonCall;
import org.steplink.analyser.daemon.client.DaemonSocket;
import org.steplink.analyser.daemon.client.DaemonStatus;

/** The daemon as seen from outside: starts it, finds it and stops it. */
public final class DaemonProcess {
  // The daemon must outlive the terminal and its keys, also where there is no setsid, as on macOS.
  private static final String DETACHED =
      "trap '' HUP INT QUIT TSTP; exec $(command -v setsid) sh \"$0\" daemon run";

  private static final Duration TIME_TO_LISTEN = Duration.ofMinutes(2);
  private static final Duration TIME_TO_WARM_UP = Duration.ofMinutes(10);
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(3);
  private static final long POLL_MILLIS = 100;

  private final DaemonSocket socket;

  public DaemonProcess(DaemonSocket socket) {
    this.socket = socket;
  }

  /** Gives nothing if no daemon answers. */
  public Optional<DaemonStatus> status() {
    try {
      return Optional.of(DaemonCall.status(socket));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The daemon's process, whether it answers or not. */
  public Optional<ProcessHandle> find() throws IOException {
    try {
      socket.requirePrivateFolder();
      long pid = Long.parseLong(Files.readString(socket.companion(SocketListener.PID)).strip());
      return ProcessHandle.of(pid).filter(this::isDaemon);
    } catch (NoSuchFileException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  // The id of a killed daemon may have gone to another process.
  private boolean isDaemon(ProcessHandle process) {
    String mark = String.valueOf(socket.path().getFileName());
    return process.info().commandLine().filter(line -> line.contains(mark)).isPresent();
  }

  /** Starts a daemon through the launcher script, and returns once it takes requests. */
  public void start(Path launcher) throws IOException, InterruptedException {
    socket.prepareFolder();
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", DETACHED, launcher.toString())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(Redirect.to(log().toFile()))
            .redirectErrorStream(true);
    builder.environment().keySet().removeAll(List.of("NEO4J_PASSWORD", "STEPLINK_DEBUG"));
    Process started = builder.start();
    // Of two that start at once, one exits and the other answers.
    await(() -> status().isPresent() || !started.isAlive(), TIME_TO_LISTEN);
    if (!await(() -> status().isPresent(), TIME_TO_EXIT)) {
      started.destroy();
      throw new IOException("it did not start; see " + log());
    }
  }

  /** Waits for the end of the warm-up. */
  public DaemonStatus awaitWarm() throws IOException, InterruptedException {
    Optional<ProcessHandle> process = find();
    await(
        () -> status().map(DaemonStatus::warm).orElse(process.filter(this::isDaemon).isEmpty()),
        TIME_TO_WARM_UP);
    return status()
        .filter(DaemonStatus::warm)
        .orElseThrow(() -> new IOException("it did not get ready; see " + log()));
  }

  /** Ends the daemon, by force if need be, and returns whether there was one. */
  public boolean stop() throws IOException, InterruptedException {
    Optional<ProcessHandle> found = find();
    if (found.isEmpty()) {
      return false;
    }
    ProcessHandle daemon = found.get();
    daemon.destroy();
    if (!await(() -> !isDaemon(daemon), TIME_TO_EXIT)) {
      daemon.destroyForcibly();
      if (!await(() -> !isDaemon(daemon), TIME_TO_EXIT)) {
        throw new IOException("process " + daemon.pid() + " does not end");
      }
      Files.deleteIfExists(socket.path());
    }
    Files.deleteIfExists(log());
    return true;
  }

  private Path log() {
    return socket.companion("log");
  }

  private static boolean await(BooleanSupplier condition, Duration limit)
      throws InterruptedException {
    Instant deadline = Instant.now().plus(limit);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        return false;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return true;
  }
}
