package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * A typical run on the samples, from whose folder the launcher starts it once. The JVM archives the
 * classes that it loads, and later runs start from that archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Steplink.run(nowhere, nowhere, "--help");
    Steplink.run(nowhere, nowhere, "rules");
    Steplink.run(nowhere, nowhere, "check", "--format", "json", "missing.stp");
    System.exit(Steplink.run(nowhere, nowhere, "check", "bracket-broken.stp"));
  }
}
