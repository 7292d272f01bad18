package org.steplink.importer.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;

/**
 * One exchange file: a plain file, a gzip, an entry of a zip, or what came down a pipe. It can be
 * read any number of times. A source that stands for a bad path fails only when it is read.
 */
@PublicApi
public final class StepSource {
  /** Opens bytes as they are stored. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final String identity;
  private final long size;
  private final Opener opener;
  private final @Nullable Path root;
  private volatile @Nullable String checksum;

  StepSource(String name, String identity, long size, Opener opener) {
    this(name, identity, size, opener, null);
  }

  private StepSource(String name, String identity, long size, Opener opener, @Nullable Path root) {
    this.root = root;
    this.name = name;
    this.identity = identity;
    this.size = size;
    this.opener = opener;
  }

  /** A file that is only in memory. The bytes must not change afterwards. */
  public static StepSource holding(String name, byte[] bytes) {
    return new StepSource(name, name, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  static StepSource failing(String name, String identity, String cause) {
    return new StepSource(
        name,
        identity,
        0,
        () -> {
          throw new IOException(cause);
        });
  }

  /** The same file, as one of those below a folder that the user named. */
  StepSource below(Path folder) {
    return new StepSource(name, identity, size, opener, folder);
  }

  /** That folder, in all of which the file's references may be followed. */
  Optional<Path> root() {
    return Optional.ofNullable(root);
  }

  /** The path as the user gave it; {@code archive.zip!entry} for an entry. */
  public String name() {
    return name;
  }

  /** The absolute name, which is the same however the path was spelled. */
  public String identity() {
    return identity;
  }

  /** The bytes that it takes up where it is stored, so before unpacking; 0 if unreadable. */
  public long size() {
    return size;
  }

  /**
   * The SHA-256 of the unpacked bytes, in hexadecimal.
   *
   * @throws InputException if the source cannot be read
   */
  public String checksum() {
    String known = checksum;
    if (known == null) {
      try (InputStream in = open()) {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
        known = HexFormat.of().formatHex(digest.digest());
      } catch (IOException e) {
        throw failure(e);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java runtime has SHA-256", e);
      }
      checksum = known;
    }
    return known;
  }

  /**
   * This source with its stored bytes in memory, so that it is read once and cannot change.
   *
   * @throws InputException if the source cannot be read
   */
  public StepSource inMemory() {
    try (InputStream stored = opener.open()) {
      byte[] bytes = stored.readAllBytes();
      return new StepSource(name, identity, size, () -> new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The unpacked bytes. Pass what this or the stream throws to {@link #failure}. */
  public InputStream open() throws IOException {
    InputStream stored = opener.open();
    try {
      return Unpacking.unpack(stored, size);
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** Words a failure to read this source for the user. */
  public InputException failure(IOException e) {
    return new InputException(name + ": " + describe(e), e);
  }

  static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "cannot be read: permission denied";
    }
    if (e instanceof FileSystemException fault) {
      return "cannot be read: " + Objects.requireNonNullElse(fault.getReason(), "unknown cause");
    }
    return Objects.requireNonNullElse(e.getMessage(), "cannot be read");
  }

  @Override
  public String toString() {
    return name;
  }
}
