package org.steplink.analyser.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Java process of our own, which a test kills at a chosen line of its output. */
final class Child implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;

  Child(Path temp, Class<?> main, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g"));
    // As the manifest of the program's jar does.
    for (String internals : List.of("java.nio", "java.io", "sun.nio.ch")) {
      command.add("--add-opens=java.base/" + internals + "=ALL-UNNAMED");
    }
    command.addAll(List.of("-Djava.io.tmpdir=" + temp, "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    process =
        new ProcessBuilder(command).directory(temp.toFile()).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
  }

  /** Waits for a line, and returns those before it. */
  List<String> awaitLine(String start) throws IOException {
    List<String> before = new ArrayList<>();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith(start)) {
        return before;
      }
      before.add(line);
    }
    throw new AssertionError("the process ended without '" + start + "': " + before);
  }

  /** The rest of the output, once the process has ended by itself. */
  List<String> awaitEnd() {
    return output.lines().toList();
  }

  int exitCode() {
    return process.onExit().join().exitValue();
  }

  long pid() {
    return process.pid();
  }

  /** Sends the signal that, like Ctrl-C, lets the shutdown hooks run. */
  void interrupt() {
    process.toHandle().destroy();
    process.onExit().join();
  }

  /** As kill -9. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
