package org.steplink.importer.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.IOSupplier;
import org.steplink.importer.DiskFault;

/** Undoes gzip, and holds whatever is unpacked to a size that its packed size makes credible. */
final class Unpacking extends InputStream {
  static final long MAX_BYTES = 4L << 30;
  private static final int MAX_RATIO = 200;
  private static final long ALWAYS_ALLOWED_BYTES = 16L << 20;
  private static final int MAX_GZIP_LAYERS = 3;

  private final InputStream in;
  private final long allowed;
  private long count;

  private Unpacking(InputStream in, long allowed) {
    this.in = in;
    this.allowed = allowed;
  }

  static InputStream unpack(InputStream stored, long storedSize) throws IOException {
    long allowed = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, storedSize * MAX_RATIO));
    InputStream in = stored;
    for (int layers = 0; layers <= MAX_GZIP_LAYERS; layers++) {
      PushbackInputStream peeking = new PushbackInputStream(new Unpacking(in, allowed), 2);
      byte[] magic = peeking.readNBytes(2);
      peeking.unread(magic);
      if (magic.length < 2 || magic[0] != 0x1f || magic[1] != (byte) 0x8b) {
        return peeking;
      }
      try {
        in = new GZIPInputStream(peeking, 1 << 16);
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
    }
    throw new IOException(
        "is packed more than " + MAX_GZIP_LAYERS + " times over; unpack it first");
  }

  /** Copies a stream that can be read only once to a file that lasts as long as the program. */
  static Path spool(InputStream in) throws IOException {
    Path copy = onTempDisk(() -> Files.createTempFile("steplink-input", ".tmp"));
    copy.toFile().deleteOnExit();
    try (FileChannel out = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      InputStream bounded = new Unpacking(in, MAX_BYTES);
      byte[] chunk = new byte[1 << 16];
      for (int size = bounded.read(chunk); size >= 0; size = bounded.read(chunk)) {
        ByteBuffer bytes = ByteBuffer.wrap(chunk, 0, size);
        while (bytes.hasRemaining()) {
          onTempDisk(() -> out.write(bytes));
        }
      }
    } catch (IOException | DiskFault e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    return copy;
  }

  // Such a failure is no fault of the input's.
  private static <T> T onTempDisk(IOSupplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (IOException e) {
      if (DiskFault.explains(e)) {
        throw new DiskFault("the temp folder " + System.getProperty("java.io.tmpdir"), e);
      }
      throw e;
    }
  }

  static IOException damaged(IOException e) {
    return new IOException(
        e instanceof EOFException
            ? "the archive is truncated; copy or download it again"
            : "the archive is damaged or cannot be unpacked: " + e.getMessage(),
        e);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read;
    try {
      read = in.read(target, offset, length);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
    count += Math.max(read, 0);
    if (count > allowed) {
      throw new IOException(
          allowed == MAX_BYTES
              ? "is larger than the limit of " + (MAX_BYTES >> 30) + " GiB"
              : "unpacks to more than the limit of "
                  + MAX_RATIO
                  + " times its size; if it is a real STEP file, unpack it first");
    }
    return read;
  }

  /** GZIPInputStream looks for a further member only while this is positive. */
  @Override
  public int available() {
    return 1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
