package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.steplink.importer.store.folder.ScratchFolder;

/**
 * A typical run on the samples, from whose folder the launcher starts it once. The JVM archives the
 * classes that it loads, and later runs start from that archive.
 */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    try (ScratchFolder scratch =
        ScratchFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")))) {
      String json = scratch.path().resolve("report.json").toString();
      String html = scratch.path().resolve("report.html").toString();
      String store = "--db=" + scratch.path().resolve("store");
      Steplink.run(nowhere, nowhere, "--help");
      Steplink.run(nowhere, nowhere, "rules");
      Steplink.run(nowhere, nowhere, "check", ".", "-o", "-", "-o", json, "-o", html);
      Steplink.run(nowhere, nowhere, "diff", "bracket.stp", "bracket-rev-b.stp");
      Steplink.run(nowhere, nowhere, "import", store, ".");
      // A named query has no stored plan, so this one loads Neo4j's parser and planner.
      Steplink.run(nowhere, nowhere, "query", store, "broken-links");
    }
    System.exit(ExitCode.OK);
  }
}
