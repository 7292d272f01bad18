package org.steplink.analyser.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Writes a file so that Ctrl-C leaves all of it or none. It writes in place, because a renamed
 * draft would lose the mode and links of an existing file, and cannot stand for a device.
 */
public final class WholeFile {
  // The file may be a pipe that nobody reads.
  private static final long PATIENCE_SECONDS = 3;
  private static final Semaphore TURN = new Semaphore(1, true);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(WholeFile::takeLastTurn));
  }

  private WholeFile() {}

  public static void write(Path file, byte[] content) throws IOException {
    TURN.acquireUninterruptibly();
    try {
      Files.write(file, content);
    } finally {
      TURN.release();
    }
  }

  private static void takeLastTurn() {
    try {
      TURN.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
