package org.steplink.analyser.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.steplink.analyser.daemon.Daemon;
import org.steplink.analyser.daemon.DaemonProcess;
import org.steplink.analyser.daemon.SocketListener;
import org.steplink.analyser.daemon.WorkingFolder;
import org.steplink.analyser.daemon.client.DaemonSocket;
import org.steplink.analyser.daemon.client.DaemonStatus;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink daemon}. */
@Command(name = "daemon", description = "Control the warm process that makes later commands quick.")
final class DaemonCommand implements Callable<Integer> {
  private static final Duration IDLE_LIMIT = Duration.ofMinutes(20);
  private static final int NOT_RUNNING = 1;

  private enum Action {
    START,
    STOP,
    STATUS,
    RUN
  }

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "ACTION",
      description = "start, stop, status, or run to keep it in the foreground.")
  private Action action;

  /** The launcher's own start, for a command that is waiting. */
  @Option(names = "--on-demand", hidden = true)
  private boolean onDemand;

  @Override
  public Integer call() throws InterruptedException {
    DaemonSocket socket =
        DaemonSocket.fromLauncher()
            .orElseThrow(
                () -> new InputException("the daemon needs the Unix launcher, bin/steplink"));
    DaemonProcess daemon = new DaemonProcess(socket);
    try {
      return switch (action) {
        case START -> onDemand ? startOnDemand(daemon) : start(daemon);
        case STOP -> say(daemon.stop() ? "The daemon has stopped." : "No daemon is running.");
        case STATUS -> status(daemon, socket);
        case RUN -> run(socket);
      };
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? ": permission denied" : "";
      Failures.print(command.commandLine().getErr(), "daemon: " + e.getMessage() + cause);
      return ExitCode.FAULT;
    }
  }

  private int start(DaemonProcess daemon) throws IOException, InterruptedException {
    Surroundings.of(command).progress("Warming up");
    if (daemon.status().isEmpty()) {
      // One that does not answer would keep a new one from listening.
      if (daemon.find().isPresent() && daemon.status().isEmpty()) {
        daemon.stop();
      }
      daemon.start(launcher());
    }
    return say("The daemon is ready (pid " + daemon.awaitWarm().pid() + ").");
  }

  private int startOnDemand(DaemonProcess daemon) throws IOException, InterruptedException {
    daemon.start(launcher());
    Failures.print(
        command.commandLine().getErr(),
        """
        started a daemon to make the next runs quick; it exits after %d idle minutes.
        'steplink daemon stop' ends it now, and STEPLINK_DAEMON=off keeps it off."""
            .formatted(IDLE_LIMIT.toMinutes()));
    return ExitCode.OK;
  }

  private int status(DaemonProcess daemon, DaemonSocket socket) throws IOException {
    Optional<DaemonStatus> answer = daemon.status();
    if (answer.isEmpty()) {
      say(
          daemon
              .find()
              .map(process -> "The daemon does not answer (pid " + process.pid() + ").")
              .orElse("No daemon is running."));
      return NOT_RUNNING;
    }
    DaemonStatus status = answer.get();
    String state = status.busy() ? "busy" : status.warm() ? "ready" : "warming up";
    say(
        "The daemon is running (pid %d): %s, %s served."
            .formatted(status.pid(), state, Words.count(status.runs(), "run")));
    return say("Socket: " + socket.path());
  }

  private static int run(DaemonSocket socket) throws IOException {
    WarmRunner runner = new WarmRunner(new WorkingFolder(socket), home());
    try (SocketListener listener = new SocketListener(socket, home().resolve("lib/build-id"))) {
      // The warm store needs no shutdown: its folder goes with the process.
      Runtime.getRuntime().addShutdownHook(new Thread(listener::close, "steplink-stop"));
      new Daemon(listener, runner).serve(IDLE_LIMIT);
    }
    return ExitCode.OK;
  }

  private int say(String line) {
    PrintWriter out = command.commandLine().getOut();
    out.println(Words.safe(line));
    return ExitCode.OK;
  }

  private static Path launcher() {
    return home().resolve("bin/steplink");
  }

  private static Path home() {
    return Path.of(System.getProperty("steplink.home"));
  }
}
