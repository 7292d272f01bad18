package org.steplink.analyser.console;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Writes a file whole or not at all: after a full disk, Ctrl-C or a kill, an earlier file of that
 * name is as it was. The file keeps its mode, its owner and its links.
 */
public final class WholeFile {
  // The file may be a pipe that nobody reads.
  private static final long PATIENCE_SECONDS = 3;
  private static final int MOST_LINKS = 40;
  private static final Semaphore TURN = new Semaphore(1, true);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(WholeFile::takeLastTurn));
  }

  private WholeFile() {}

  public static void write(Path file, byte[] content) throws IOException {
    TURN.acquireUninterruptibly();
    try {
      Path target = destination(file);
      if (!Files.exists(target)) {
        replace(target, content);
      } else if (isDescriptor(target) || !Files.isRegularFile(target)) {
        Files.write(target, content);
      } else if (!Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      } else if (hasOtherNames(target) || !tryToReplace(target, content)) {
        overwrite(target, content);
      }
    } finally {
      TURN.release();
    }
  }

  /** Where bytes written to a name arrive, whether or not a file is there yet. */
  public static Path destination(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; !isDescriptor(target) && Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  // Such a link stands for a file that is open, which a new one of its name would not be.
  private static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd") || path.startsWith("/proc");
  }

  private static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && Files.getAttribute(file, "unix:nlink") instanceof Integer names
        && names > 1;
  }

  /** Fails softly in a read-only folder, and for another user's file or one mounted on its own. */
  private static boolean tryToReplace(Path file, byte[] content) throws IOException {
    try {
      replace(file, content);
      return true;
    } catch (FileSystemException refused) {
      return false;
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".steplink-".concat(unique));
    try {
      try (FileChannel out = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        copyAccess(file, draft);
        put(out, content, 0, content.length);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    }
  }

  /** Takes the room that is needed first, so that a full disk leaves the old bytes alone. */
  private static void overwrite(Path file, byte[] content) throws IOException {
    try (FileChannel out = FileChannel.open(file, WRITE)) {
      int shared = (int) Math.min(out.size(), content.length);
      if (shared < content.length) {
        try {
          put(out, content, shared, content.length);
        } catch (IOException e) {
          out.truncate(shared);
          throw e;
        }
      }
      put(out, content, 0, shared);
      out.truncate(content.length);
    }
  }

  // A network or a thinly provisioned disk tells that it is full only when it is asked to sync.
  private static void put(FileChannel out, byte[] content, int from, int to) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(content, from, to - from);
    while (bytes.hasRemaining()) {
      out.write(bytes, bytes.position());
    }
    out.force(false);
  }

  private static void takeLastTurn() {
    try {
      TURN.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
