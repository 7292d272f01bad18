package org.steplink.analyser.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A typical run on the samples, from whose folder the launcher starts it once. The JVM archives the
 * classes that it loads, and later runs start from that archive.
 */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] arguments) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Path json = Files.createTempFile("steplink-training", ".json");
    json.toFile().deleteOnExit();
    Steplink.run(nowhere, nowhere, "--help");
    Steplink.run(nowhere, nowhere, "rules");
    Steplink.run(nowhere, nowhere, "check", "bracket-broken.stp", "-o", "-", "-o", json.toString());
    System.exit(ExitCode.OK);
  }
}
