package org.steplink.importer.store.folder;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreException;

/** {@code server.properties}: how other commands reach a store while {@code serve} holds it. */
public final class ServerFile {
  static final String NAME = "server.properties";

  private ServerFile() {}

  /** Announces this process as the folder's server, in a file that only its owner can read. */
  public static void write(StoreFolder folder, String uri, String user, String password) {
    Properties server = new Properties();
    server.setProperty("uri", uri);
    server.setProperty("user", user);
    server.setProperty("password", password);
    server.setProperty("pid", Long.toString(ProcessHandle.current().pid()));
    try {
      // A temporary file is owner-only from the start, and the move shows it whole.
      Path draft = Files.createTempFile(folder.path(), NAME, ".new");
      try (OutputStream out = Files.newOutputStream(draft, WRITE)) {
        server.store(out, null);
      }
      Files.move(draft, folder.path().resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw StoreException.of(StoreFolder.place(folder.path()) + " cannot be written", e);
    }
  }

  public static void delete(StoreFolder folder) {
    try {
      Files.deleteIfExists(folder.path().resolve(NAME));
    } catch (IOException e) {
      // A file whose store is not locked is ignored.
    }
  }

  /** The server that holds this folder, if the process that announced it still does. */
  public static Optional<StoreAddress.Server> read(Path folder) {
    Properties server = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(NAME))) {
      server.load(in);
      String uri = server.getProperty("uri");
      // The pid alone could be another process's by now, or the folder a copy of the served one.
      if (uri == null
          || ProcessHandle.of(Long.parseLong(server.getProperty("pid", ""))).isEmpty()
          || !StoreFolder.isLocked(folder)) {
        return Optional.empty();
      }
      return Optional.of(
          new StoreAddress.Server(
              uri, server.getProperty("user"), server.getProperty("password"), null));
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }
}
