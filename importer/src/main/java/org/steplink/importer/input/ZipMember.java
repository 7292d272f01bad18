package org.steplink.importer.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** One entry of a zip. It is opened by its place, so the directory is read once for all entries. */
record ZipMember(Path archive, ZipArchiveEntry entry) {
  /** Many tools write UTF-8 without saying so. */
  String name() {
    byte[] raw = entry.getRawName();
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(raw, Charset.forName("IBM437"));
    }
  }

  InputStream open() throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new IOException("is encrypted; unpack it first");
    }
    InputStream file = Files.newInputStream(archive);
    try {
      file.skipNBytes(entry.getDataOffset());
      return verified(unpacked(new BufferedInputStream(file)));
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  private InputStream unpacked(InputStream packed) throws IOException {
    ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
    return switch (method == null ? ZipMethod.UNKNOWN : method) {
      case STORED ->
          BoundedInputStream.builder().setInputStream(packed).setMaxCount(entry.getSize()).get();
      case DEFLATED -> inflated(packed);
      case ENHANCED_DEFLATED -> new Deflate64CompressorInputStream(packed);
      case BZIP2 -> new BZip2CompressorInputStream(packed);
      default ->
          throw new IOException(
              "is packed by a method that steplink does not read (%s); unpack it first"
                  .formatted(method == null ? entry.getMethod() : method));
    };
  }

  private static InputStream inflated(InputStream packed) {
    Inflater inflater = new Inflater(true);
    return new FilterInputStream(new InflaterInputStream(packed, inflater, 1 << 16)) {
      @Override
      public void close() throws IOException {
        inflater.end();
        super.close();
      }
    };
  }

  /** Without the checksum, a changed digit would pass unseen. */
  private InputStream verified(InputStream content) {
    return new CheckedInputStream(content, new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int read = super.read(target, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the entry's checksum is wrong");
        }
        return read;
      }
    };
  }
}
