package org.steplink.analyser.cli;

import org.steplink.analyser.report.Style;

/**
 * Whether the standard streams go to a person. Java cannot tell them apart, so the launcher does.
 */
final class Terminal {
  private Terminal() {}

  static boolean showsOutput() {
    return isTerminal("steplink.terminal.out");
  }

  static boolean showsErrors() {
    return isTerminal("steplink.terminal.err");
  }

  /** The style for standard output. */
  static Style style() {
    String noColour = System.getenv("NO_COLOR");
    boolean refused =
        (noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"));
    return showsOutput() && !refused ? Style.COLOUR : Style.PLAIN;
  }

  private static boolean isTerminal(String property) {
    return Boolean.getBoolean(property);
  }
}
