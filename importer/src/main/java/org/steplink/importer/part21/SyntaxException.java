package org.steplink.importer.part21;

import org.steplink.importer.InputException;

/** A file that cannot be read as ISO 10303-21, with the place and the reason. */
public final class SyntaxException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final int column;
  private final String reason;
  private final String excerpt;

  SyntaxException(String file, int line, int column, String reason, String excerpt) {
    super(
        Excerpts.printable(
            file
                + ":"
                + line
                + (column > 0 ? ":" + column : "")
                + ": "
                + reason
                + (excerpt.isEmpty() ? "" : ", near: " + excerpt)));
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = Excerpts.printable(reason);
    this.excerpt = Excerpts.printable(excerpt);
  }

  public String file() {
    return file;
  }

  /** From 1. */
  public int line() {
    return line;
  }

  /** From 1; 0 where the fault is that of a whole instance or string. */
  public int column() {
    return column;
  }

  public String reason() {
    return reason;
  }

  /** The text around the fault, with no control characters; empty if there is none to show. */
  public String excerpt() {
    return excerpt;
  }
}
