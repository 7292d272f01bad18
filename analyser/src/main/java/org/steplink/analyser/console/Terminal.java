package org.steplink.analyser.console;

/**
 * Whether the standard streams go to a person. Java cannot tell them apart, so the launcher does.
 */
public final class Terminal {
  private Terminal() {}

  /** Whether standard output is to be coloured. */
  public static boolean showsColour() {
    String noColour = System.getenv("NO_COLOR");
    return isCapable("steplink.terminal.out") && (noColour == null || noColour.isEmpty());
  }

  /** Whether a line on standard error can be drawn and erased again. */
  public static boolean showsProgress() {
    return isCapable("steplink.terminal.err");
  }

  private static boolean isCapable(String property) {
    return Boolean.getBoolean(property) && !"dumb".equals(System.getenv("TERM"));
  }
}
