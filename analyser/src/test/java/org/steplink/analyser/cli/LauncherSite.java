package org.steplink.analyser.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.ProjectFiles;

/** The real launchers in a tree of sources that are empty, so that nothing has to be built. */
final class LauncherSite {
  final Path root;
  final Path dist;
  final Map<String, String> variables = new HashMap<>();
  private final Path scratch;

  LauncherSite(Path scratch, String name) throws IOException {
    this.scratch = scratch;
    root = scratch.resolve(name);
    dist = root.resolve("analyser/src/dist");
    for (String script :
        List.of(
            "steplink",
            "steplink.cmd",
            "analyser/src/dist/bin/steplink",
            "analyser/src/dist/bin/steplink.cmd")) {
      write(script, Files.readString(ProjectFiles.root().resolve(script)));
    }
    for (String module : List.of("importer", "queries", "analyser")) {
      write(module + "/pom.xml", "");
      write(module + "/src/main/Source.java", "");
    }
    write("pom.xml", "");
    write("cypher/rule.cypher", "");
    write("analyser/src/assembly/program.xml", "");
    write("analyser/src/dist/samples/sample.stp", "");
    write("analyser/src/dist/lib/build-id", "1\n");
    write("analyser/src/dist/lib/org.steplink.steplink-analyser.jar", "jar");
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text).toFile().setExecutable(true);
    return file;
  }

  /** Runs a command at the root, with "piped" on its standard input. */
  Run run(String... command) throws IOException {
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    ProcessBuilder process = new ProcessBuilder(command).directory(root.toFile());
    process.redirectInput(Files.writeString(scratch.resolve("in.txt"), "piped").toFile());
    process.redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().keySet().removeIf(name -> name.matches("STEPLINK_.*|JAVA_HOME"));
    process.environment().putAll(variables);
    int code = process.start().onExit().join().exitValue();
    return new Run(code, Files.readString(out, ISO_8859_1), Files.readString(err, ISO_8859_1));
  }
}
