package org.steplink.importer.store.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.steplink.importer.InputException;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.catalogue.StoreFormat;
import org.steplink.importer.store.embedded.Neo4jSettings;

/** The folder of a lasting store, locked for this process until it is closed. */
public final class StoreFolder implements AutoCloseable {
  private static final String FORMAT = "steplink.properties";
  private static final String LOCK = "steplink.lock";
  private static final String UNFINISHED = "first-import";
  private static final String NEO4J_HOME = "neo4j";
  private static final Set<String> ENTRIES =
      Set.of(FORMAT, LOCK, UNFINISHED, NEO4J_HOME, ServerFile.NAME);

  // Closing any channel to a file drops this process's lock on it, so we must not probe our own.
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realPath;
  private final FileChannel lock;

  private StoreFolder(Path path, Path realPath, FileChannel lock) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
  }

  public static boolean exists(Path folder) {
    return Files.isRegularFile(folder.resolve(FORMAT));
  }

  /**
   * Takes a store, or makes one in a new or empty folder. Refuses one that is in use or of a newer
   * format, and clears a first import that did not finish.
   */
  public static StoreFolder lock(Path folder) {
    try {
      if (exists(folder)) {
        StoreFormat.requireKnown(formatVersion(folder), place(folder));
      } else {
        requireUnused(folder);
        Files.createDirectories(folder);
      }
      StoreFolder locked = acquire(folder);
      try {
        locked.setUp();
      } catch (IOException e) {
        locked.close();
        throw e;
      }
      return locked;
    } catch (IOException e) {
      throw StoreException.of(place(folder) + " cannot be opened", e);
    }
  }

  static boolean isLocked(Path folder) throws IOException {
    if (LOCKED.contains(folder.toRealPath())) {
      return true;
    }
    try (FileChannel probe = FileChannel.open(folder.resolve(LOCK), WRITE)) {
      return probe.tryLock() == null;
    }
  }

  /** Whether a file is one of those that make up some store. */
  public static boolean owns(Path file) {
    try {
      for (Path entry = file.toRealPath(); entry.getParent() != null; entry = entry.getParent()) {
        if (ENTRIES.contains(String.valueOf(entry.getFileName())) && exists(entry.getParent())) {
          return true;
        }
      }
      return false;
    } catch (IOException absent) {
      return false;
    }
  }

  public static String place(Path folder) {
    return "the store " + folder;
  }

  private static long formatVersion(Path folder) throws IOException {
    String text = Files.readString(folder.resolve(FORMAT), ISO_8859_1).trim();
    if (text.isEmpty()) {
      // A power cut or a copy may leave it so. The graph holds the version too, and is asked next.
      return StoreFormat.VERSION;
    }
    try {
      Properties properties = new Properties();
      properties.load(new StringReader(text));
      return Long.parseLong(properties.getProperty("formatVersion", "").strip());
    } catch (IllegalArgumentException e) {
      throw new StoreException(
          "%s names no format version: empty that file, and the version in the database counts"
              .formatted(folder.resolve(FORMAT)),
          e);
    }
  }

  private static void requireUnused(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": is a file, and a store is a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      Set<String> harmless = Set.of(LOCK, FORMAT + ".new", "lost+found", ".DS_Store", ".gitkeep");
      if (!entries.allMatch(entry -> harmless.contains(String.valueOf(entry.getFileName())))
          && !exists(folder)) {
        throw new InputException(
            folder + ": holds other files and no steplink store; name a new or empty folder");
      }
    }
  }

  private static StoreFolder acquire(Path folder) throws IOException {
    Path realPath = folder.toRealPath();
    if (!LOCKED.add(realPath)) {
      throw new StoreException(place(folder) + " is locked: this program has it open already");
    }
    try {
      FileChannel lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new StoreException(
            place(folder)
                + " is locked by another steplink: wait for it to finish,"
                + " or share the store through 'steplink serve'");
      }
      return new StoreFolder(folder, realPath, lock);
    } catch (IOException | RuntimeException e) {
      LOCKED.remove(realPath);
      throw e;
    }
  }

  private void setUp() throws IOException {
    if (!exists(path)) {
      Path draft = path.resolve(FORMAT + ".new");
      Files.writeString(
          draft, "formatVersion=" + StoreFormat.VERSION + "\n", CREATE, TRUNCATE_EXISTING, SYNC);
      Files.move(draft, path.resolve(FORMAT), StandardCopyOption.ATOMIC_MOVE);
      Files.writeString(path.resolve(".gitignore"), "*\n");
      syncEntries();
    }
    // A killed server's note must not send others to its port while we hold the lock.
    ServerFile.delete(this);
    if (Files.exists(path.resolve(UNFINISHED))) {
      FolderDeletion.delete(neo4jHome());
      Files.delete(path.resolve(UNFINISHED));
    }
  }

  public Path path() {
    return path;
  }

  /** Neo4j's home folder, to be run with {@link Neo4jSettings#lasting()}. */
  public Path neo4jHome() {
    return realPath.resolve(NEO4J_HOME);
  }

  /** Whether Neo4j has never run here. */
  public boolean isNew() {
    return !Files.exists(neo4jHome());
  }

  /** While this mark stands, Neo4j's files hold nothing of value, and the next lock drops them. */
  public void markUnfinished(boolean unfinished) {
    try {
      if (unfinished) {
        Files.writeString(path.resolve(UNFINISHED), "");
      } else if (!Files.deleteIfExists(path.resolve(UNFINISHED))) {
        return;
      }
    } catch (IOException e) {
      throw StoreException.of(place(path) + " cannot be written", e);
    }
    syncEntries();
  }

  // A mark that came back after a power cut would cost every model in the store.
  private void syncEntries() {
    try (FileChannel folder = FileChannel.open(path)) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and journals its entries anyway.
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      // The lock goes with the process.
    } finally {
      LOCKED.remove(realPath);
    }
  }
}
