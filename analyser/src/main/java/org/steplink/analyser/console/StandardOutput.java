package org.steplink.analyser.console;

import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output, whose stream keeps quiet about a write that failed. */
public final class StandardOutput {
  private StandardOutput() {}

  /**
   * Says so if output that was redirected to a file is incomplete. A pipe's reader may leave early,
   * as {@code head} does, and that is no fault.
   */
  public static boolean wasCutShort() {
    boolean cut = System.out.checkError() && Files.isRegularFile(Path.of("/dev/stdout"));
    if (cut) {
      System.err.println(
          "steplink: the file on standard output is incomplete; make room on its disk");
    }
    return cut;
  }
}
