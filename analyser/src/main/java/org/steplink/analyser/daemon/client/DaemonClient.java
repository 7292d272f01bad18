package org.steplink.analyser.daemon.client;

import java.io.IOException;
import java.io.PrintStream;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.steplink.analyser.console.ProgressLine;
import org.steplink.analyser.console.StandardOutput;
import org.steplink.analyser.console.Terminal;
import org.steplink.analyser.console.WholeFile;
import org.steplink.analyser.daemon.client.Reply.Destination;
import org.steplink.analyser.daemon.client.Reply.Part;

/** Has the daemon run a command, and writes its output. The exit code is for the launcher. */
public final class DaemonClient {
  /** Nothing has been printed, and the launcher is to run the command cold. */
  private static final int DECLINED = 75;

  /** Likewise, and the socket is a dead daemon's. */
  private static final int DEAD = 76;

  /** Added to the command's exit code, since a JVM that cannot start exits with 1 too. */
  private static final int SERVED = 100;

  private static final int FAULT = 3;

  private DaemonClient() {}

  public static void main(String[] arguments) {
    new Thread(DaemonClient::followLauncher, "steplink-launcher").start();
    System.exit(run(List.of(arguments)));
  }

  // The launcher passes every signal on, except the one that it cannot catch.
  private static void followLauncher() {
    try {
      do {
        Thread.sleep(1000);
      } while (ProcessHandle.of(Long.getLong("steplink.shell")).isPresent());
      System.exit(DECLINED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static int run(List<String> arguments) {
    try {
      // A cold run needs the temp folder, and has the words for one that is unusable.
      Path temp = Path.of(System.getProperty("java.io.tmpdir"));
      if (!Files.isDirectory(temp) || !Files.isWritable(temp)) {
        return DECLINED;
      }
      Reply reply = ask(arguments);
      // Files come first: if one cannot be written, a cold run can still say so in its own way.
      writeFiles(reply);
      print(reply);
      return SERVED + (StandardOutput.wasCutShort() ? FAULT : reply.exitCode());
    } catch (ConnectException e) {
      return DEAD;
    } catch (IOException | InvalidPathException | OutOfMemoryError e) {
      return DECLINED;
    }
  }

  private static Reply ask(List<String> arguments) throws IOException {
    Request request =
        new Request(
            arguments,
            Path.of("").toAbsolutePath(),
            FileView.of(arguments),
            Request.ownJavaOptions(),
            Terminal.showsColour());
    try (ProgressLine progress = ProgressLine.ofLongRun()) {
      return DaemonCall.run(DaemonSocket.fromLauncher().orElseThrow(), request, progress);
    }
  }

  private static void writeFiles(Reply reply) throws IOException {
    for (Part part : reply.parts()) {
      if (part.destination() == Destination.FILE) {
        WholeFile.write(Path.of(part.file()), part.content().toByteArray());
      }
    }
  }

  private static void print(Reply reply) {
    for (Part part : reply.parts()) {
      if (part.destination() != Destination.FILE) {
        PrintStream stream = part.destination() == Destination.OUT ? System.out : System.err;
        stream.writeBytes(part.content().toByteArray());
        stream.flush();
      }
    }
  }
}
