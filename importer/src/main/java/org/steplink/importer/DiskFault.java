package org.steplink.importer;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.function.Consumer;

/** A disk takes no more bytes: it is full, over a quota or failing. The message is one line. */
public final class DiskFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static volatile Consumer<DiskFault> handler = fault -> {};

  /**
   * Words a failed write.
   *
   * @param place what lies on that disk, with its folder, as the user knows it
   */
  public DiskFault(String place, IOException cause) {
    super(
        "%s cannot be written: %s; make room on that disk, and run the command again"
            .formatted(
                place,
                cause instanceof FileSystemException named
                    ? named.getReason()
                    : cause.getMessage()),
        cause);
  }

  private DiskFault(DiskFault earlier) {
    super(earlier.getMessage(), earlier.getCause());
  }

  /**
   * Lets a program end the moment that a database's disk fails. Otherwise the fault takes its time
   * to come out of Neo4j, whose threads first try to go on.
   */
  public static void whenAnnounced(Consumer<DiskFault> ending) {
    handler = ending;
  }

  /** Does not return if the program has chosen to end. */
  public void announce() {
    handler.accept(this);
  }

  /** The same fault for a later failure, since an exception cannot suppress itself. */
  public DiskFault again() {
    return new DiskFault(this);
  }

  /**
   * Whether a failure to write lies with the disk, and not with the file's name or permissions. The
   * system's words are in the user's language, but only a failed write gives a bare IOException.
   */
  public static boolean explains(IOException fault) {
    return fault.getClass() == IOException.class
        || (fault instanceof FileSystemException named
            && String.valueOf(named.getReason()).matches("(?i).*(space|quota).*"));
  }
}
