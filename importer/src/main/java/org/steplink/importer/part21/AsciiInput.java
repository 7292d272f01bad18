package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * A file's bytes in a form where ASCII stands for itself and no byte-order mark leads.
 *
 * @param encoding that of the other bytes, if it is known
 */
record AsciiInput(InputStream stream, Optional<Charset> encoding) {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";
  private static final String SYNTAX = "ISO-10303-21;#=('\\')";

  static AsciiInput of(InputStream raw, Optional<Charset> stated, Warnings warnings)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 4);
    byte[] head = in.readNBytes(4);
    in.unread(head);
    Optional<Charset> wide = wideEncoding(new String(head, ISO_8859_1));
    wide.ifPresent(charset -> warnings.add(Irregularity.WIDE_ENCODING, 1, charset.name()));
    Optional<Charset> foreign = wide.or(() -> stated.filter(AsciiInput::hidesAscii));
    if (foreign.isPresent()) {
      in = new PushbackInputStream(new Utf8Stream(new InputStreamReader(in, foreign.get())), 4);
    }
    head = in.readNBytes(3);
    while (new String(head, ISO_8859_1).equals(UTF_8_MARK)) {
      if (foreign.isEmpty()) {
        warnings.add(Irregularity.BYTE_ORDER_MARK, 1);
      }
      head = in.readNBytes(3);
    }
    in.unread(head);
    return new AsciiInput(in, foreign.isPresent() ? Optional.of(UTF_8) : stated);
  }

  /** The encoding of a file in which a byte of ASCII does not stand for itself. */
  static Optional<Charset> foreignEncoding(byte[] bytes, Optional<Charset> stated) {
    return wideEncoding(new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1))
        .or(() -> stated.filter(AsciiInput::hidesAscii));
  }

  /** UTF-16 and UTF-32 show by their mark, or by the zeros around the first ASCII characters. */
  private static Optional<Charset> wideEncoding(String head) {
    if (head.indexOf(0) < 0) {
      return Optional.empty();
    }
    String shape = head.replace("\u00ff\u00fe", "x\0").replace("\u00fe\u00ff", "\0x");
    return switch (shape.replaceAll("[^\\x00]", "x").replace('\0', '0')) {
      case "x0x0" -> Optional.of(Charset.forName("UTF-16LE"));
      case "0x0x" -> Optional.of(Charset.forName("UTF-16BE"));
      case "x000" -> Optional.of(Charset.forName("UTF-32LE"));
      case "000x" -> Optional.of(Charset.forName("UTF-32BE"));
      default -> Optional.empty();
    };
  }

  /** True of EBCDIC, and of the ISO 2022 encodings, whose characters can hold an apostrophe. */
  private static boolean hidesAscii(Charset charset) {
    return !charset.name().contains("UTF-")
        && (charset.name().contains("2022")
            || !new String(SYNTAX.getBytes(ISO_8859_1), charset).equals(SYNTAX));
  }

  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private byte[] bytes = {};
    private int position;

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill() ? bytes[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!refill()) {
        return -1;
      }
      int count = Math.min(length, bytes.length - position);
      System.arraycopy(bytes, position, target, offset, count);
      position += count;
      return count;
    }

    private boolean refill() throws IOException {
      if (position == bytes.length) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count <= 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        bytes = new String(chars, 0, count).getBytes(UTF_8);
        position = 0;
      }
      return true;
    }
  }
}
