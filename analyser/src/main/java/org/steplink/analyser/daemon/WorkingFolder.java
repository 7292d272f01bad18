package org.steplink.analyser.daemon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.steplink.analyser.daemon.client.DaemonSocket;

/**
 * The daemon's working folder. A JVM cannot change its own, so the launcher gives it a symbolic
 * link as {@code user.dir}, which is pointed at each client's folder in turn. Relative paths then
 * mean what they mean to the client, and reports show them as they were given.
 */
public final class WorkingFolder {
  static final String LINK = "cwd";

  private final Path link;

  public WorkingFolder(DaemonSocket socket) {
    link = socket.companion(LINK);
  }

  public void changeTo(Path folder) {
    leave();
    try {
      Files.createSymbolicLink(link, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes the link, so that no tool that clears caches can follow it to the client's files. */
  public void leave() {
    try {
      Files.deleteIfExists(link);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
