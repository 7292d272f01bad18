package org.steplink.analyser.cli;

/** What the process tells its caller. */
public final class ExitCode {
  /** Nothing at or above {@code --fail-on}. */
  public static final int OK = 0;

  public static final int FINDINGS = 1;

  /** Bad usage, or an input that cannot be read. */
  public static final int BAD_INPUT = 2;

  /** A database or internal fault. */
  public static final int FAULT = 3;

  private ExitCode() {}
}
