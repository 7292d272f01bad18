package org.steplink.importer;

import java.io.IOException;
import java.nio.file.FileSystemException;

/** A disk takes no more bytes: it is full, over a quota or failing. The message is one line. */
public final class DiskFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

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
