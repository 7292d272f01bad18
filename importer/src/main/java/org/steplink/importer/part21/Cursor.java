package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * A window that slides over a file's bytes and knows its line. The lexers scan {@link #bytes}
 * directly: a NUL always follows the last byte read, so their loops need no test for the end.
 */
final class Cursor {
  static final int END = -1;
  static final int FILE_WINDOW = 64 << 10;
  static final int SMALL_WINDOW = 4 << 10;

  /** After {@link #peek}, this many bytes lie in the window unless the file ends sooner. */
  static final int LOOKAHEAD = Limits.WORD_LENGTH + 24;

  private static final int KEPT_BEHIND = 512;
  private static final int EXCERPT_SIDE = 40;

  final byte[] bytes;
  int position;
  int limit;

  private final InputStream in;
  private final String file;
  private int refillAt;
  private boolean exhausted;
  private int line = 1;

  /** Negative once the line's start has slid out of the window. */
  private long lineStart;

  Cursor(InputStream in, String file, int window) {
    this.in = in;
    this.file = file;
    this.bytes = new byte[window + 1];
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  /** The next byte, from 0 to 255, or {@link #END}. */
  int peek() {
    if (position < refillAt) {
      return bytes[position] & 0xff;
    }
    fill();
    return position < limit ? bytes[position] & 0xff : END;
  }

  /** A byte further on, within the lookahead of the last {@link #peek}. */
  int ahead(int distance) {
    return position + distance < limit ? bytes[position + distance] & 0xff : END;
  }

  /** Steps over one byte, or over one line break of any convention. */
  void advance() {
    int c = peek();
    if (c == END) {
      return;
    }
    position++;
    if (c == '\n' || c == '\r') {
      if (c == '\r') {
        // CR CR LF is what a text-mode transfer makes of CR LF.
        position += bytes[position] == '\n' ? 1 : ahead(0) == '\r' && ahead(1) == '\n' ? 2 : 0;
      }
      line++;
      lineStart = position;
    }
  }

  void skipLineBreaks() {
    for (int c = peek(); c == '\n' || c == '\r'; c = peek()) {
      advance();
    }
  }

  /** Whether at most a fragment of a statement is left, and perhaps padding. */
  boolean nearEnd() {
    String coming = preview(LOOKAHEAD);
    return coming.indexOf(';') < 0 && (coming.length() < LOOKAHEAD || coming.endsWith("\0"));
  }

  boolean atLineStart() {
    return position == lineStart;
  }

  /** Whether the upper-case ASCII text comes next, in any letter case. */
  boolean startsWith(String text) {
    peek();
    for (int i = 0; i < text.length(); i++) {
      int c = ahead(i);
      if ((c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Up to {@code length} coming bytes, one to a character, without moving. */
  String preview(int length) {
    if (limit - position < length) {
      fill();
    }
    return new String(bytes, position, Math.min(length, limit - position), ISO_8859_1);
  }

  private void fill() {
    if (exhausted) {
      return;
    }
    int dropped = Math.max(0, position - KEPT_BEHIND);
    System.arraycopy(bytes, dropped, bytes, 0, limit - dropped);
    position -= dropped;
    limit -= dropped;
    lineStart -= dropped;
    try {
      limit += in.readNBytes(bytes, limit, bytes.length - 1 - limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes[limit] = 0;
    exhausted = limit < bytes.length - 1;
    refillAt = exhausted ? limit : limit - LOOKAHEAD;
  }

  /** A fault at the current position. */
  SyntaxException error(String reason) {
    return error(reason, 0);
  }

  /** A fault that began some bytes back on this line. */
  SyntaxException error(String reason, int bytesBack) {
    peek();
    int at = (int) Math.max(Math.max(lineStart, 0), position - bytesBack);
    int from = (int) Math.max(Math.max(lineStart, 0), at - EXCERPT_SIDE);
    int to = at;
    while (to < limit && to < at + EXCERPT_SIDE && bytes[to] != '\n' && bytes[to] != '\r') {
      to++;
    }
    long column =
        lineStart < 0
            ? at - lineStart
            : new String(bytes, (int) lineStart, at - (int) lineStart, UTF_8).length();
    String excerpt = new String(bytes, from, to - from, UTF_8).trim();
    return new SyntaxException(
        file, line, (int) Math.min(column + 1, Integer.MAX_VALUE), reason, excerpt);
  }

  /** A fault of something that began on an earlier line. */
  SyntaxException errorOnLine(int earlierLine, String reason, String excerpt) {
    return new SyntaxException(file, earlierLine, 0, reason, Excerpts.shortened(excerpt));
  }
}
