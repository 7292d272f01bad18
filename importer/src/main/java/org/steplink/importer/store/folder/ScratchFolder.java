package org.steplink.importer.store.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.steplink.importer.store.StoreException;

/**
 * A private temporary folder that goes when it is closed or the program ends. It holds a file lock,
 * so the folder of a killed process can be told from one in use, and is swept by the next run.
 */
public final class ScratchFolder implements AutoCloseable {
  private static final String PREFIX = "steplink-store-";
  private static final String LOCK = "in-use.lock";
  private static final Duration LOCKLESS_GRACE = Duration.ofHours(1);
  private static final int DELETE_ATTEMPTS = 20;

  // Closing any channel to a file drops this process's lock on it, so we must not probe our own.
  private static final Set<Path> OPEN = new HashSet<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFolder::deleteOpen, "steplink-clean"));
  }

  private final Path path;
  private final FileChannel lock;

  private ScratchFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  public static synchronized ScratchFolder createIn(Path parent) {
    try {
      Path path = Files.createTempDirectory(parent, PREFIX);
      OPEN.add(path);
      // The file gets its name only once it is locked, or another run could sweep it meanwhile.
      FileChannel lock = FileChannel.open(path.resolve(LOCK + ".new"), CREATE_NEW, WRITE);
      lock.lock();
      Files.move(path.resolve(LOCK + ".new"), path.resolve(LOCK));
      sweep(parent, path);
      return new ScratchFolder(path, lock);
    } catch (IOException e) {
      throw StoreException.of("cannot make a temporary store in " + parent, e);
    }
  }

  public Path path() {
    return path;
  }

  private static void sweep(Path parent, Path own) {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "[0-9]*")) {
      for (Path folder : folders) {
        if (!OPEN.contains(folder) && isStale(folder, own)) {
          tryDelete(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A temp folder that cannot be listed can still be used.
    }
  }

  private static boolean isStale(Path folder, Path own) {
    try {
      if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
          || !Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
        return false;
      }
      if (!Files.exists(folder.resolve(LOCK))) {
        Instant changed = Files.getLastModifiedTime(folder).toInstant();
        return changed.plus(LOCKLESS_GRACE).isBefore(Instant.now());
      }
      try (FileChannel probe = FileChannel.open(folder.resolve(LOCK), WRITE)) {
        return probe.tryLock() != null;
      }
    } catch (IOException e) {
      return false;
    }
  }

  private static synchronized void deleteOpen() {
    OPEN.forEach(ScratchFolder::tryDelete);
  }

  // After Ctrl-C Neo4j is still running, and may add a file to a folder that we have just emptied.
  private static void tryDelete(Path folder) {
    for (int attempt = 0; attempt < DELETE_ATTEMPTS && Files.exists(folder); attempt++) {
      try {
        FolderDeletion.delete(folder);
      } catch (IOException e) {
        // What cannot be deleted now is swept by a later run.
      }
    }
  }

  @Override
  public void close() {
    synchronized (ScratchFolder.class) {
      try {
        lock.close();
      } catch (IOException e) {
        // The lock goes with the process.
      }
      tryDelete(path);
      OPEN.remove(path);
    }
  }
}
