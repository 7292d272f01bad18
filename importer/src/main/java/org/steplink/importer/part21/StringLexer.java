package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the tokens that stand between delimiters: strings, binaries and addresses. */
final class StringLexer {
  private static final Value.Text EMPTY = new Value.Text("");
  private static final int MAX_SHARED_LENGTH = 64;
  private static final int CONTEXT = 200;

  /** What follows a string that has really ended: another parameter, or the end of a list. */
  private static final Pattern AFTER_STRING = Pattern.compile("\\s*(,\\s*['$#(*.]|\\)\\s*[;,)])");

  /**
   * The rest of a string such as {@code 'driver's seat'}, up to an apostrophe that opens none. It
   * never begins as valid text can go on after a string, so valid text is never guessed at.
   */
  private static final Pattern REST_OF_STRING =
      Pattern.compile(
          "(?:[\\x00-\\x20\\xa0&&[^\\r\\n]]|\\xc2\\xa0|\\\\[NnFf]\\\\)*+"
              + "[^,)/;{}'#$\\r\\n][^'\\r\\n]*+(?<![,(]|[,(][ \\t])'");

  private final Cursor cursor;
  private final Lexer lexer;
  private final Warnings warnings;
  private final RawStrings rawStrings;
  private final TokenCache<Value.Text> cache;
  private byte[] content = new byte[256];
  private int length;
  private int firstLine;

  StringLexer(Cursor cursor, Lexer lexer, Warnings warnings, RawStrings rawStrings) {
    this.cursor = cursor;
    this.lexer = lexer;
    this.warnings = warnings;
    this.rawStrings = rawStrings;
    this.cache = new TokenCache<>(new Value.Text[(cursor.bytes.length - 1) / 64]);
  }

  /** Reads the string at the cursor. */
  Value.Text string() {
    byte[] bytes = cursor.bytes;
    int start = cursor.position + 1;
    int end = start;
    int hash = 0;
    for (int c = bytes[end]; c >= ' ' && c != '\'' && c != '\\'; c = bytes[++end]) {
      hash = hash * 31 + c;
    }
    if (bytes[end] != '\'' || !endsParameter(end + 1)) {
      return irregularString();
    }
    cursor.position = end + 1;
    if (end == start) {
      return EMPTY;
    }
    Value.Text text = cache.get(bytes, start, end, hash);
    if (text == null) {
      text = new Value.Text(new String(bytes, start, end - start, ISO_8859_1));
      if (end - start <= MAX_SHARED_LENGTH) {
        cache.put(bytes, start, end, hash, text);
      }
    }
    return text;
  }

  private boolean endsParameter(int index) {
    int c = cursor.bytes[index] == ' ' ? cursor.bytes[index + 1] : cursor.bytes[index];
    return c == ',' || c == ')';
  }

  private Value.Text irregularString() {
    begin();
    boolean ascii = true;
    while (true) {
      int c = take("string");
      if (c == '\'' && closesString()) {
        break;
      }
      ascii &= c < 0x80;
      append(c, "string");
    }
    String raw = new String(content, 0, length, ISO_8859_1);
    return ascii
        ? new Value.Text(Escapes.decode(raw, warnings, firstLine))
        : rawStrings.defer(raw, firstLine);
  }

  /** Decides what the apostrophe just taken is, and takes its twin if it has one. */
  private boolean closesString() {
    if (cursor.line() > firstLine) {
      lexer.noteWrappedString(firstLine);
    }
    cursor.skipLineBreaks();
    boolean shifted = endsWith("\\S\\");
    if (cursor.peek() == '\'') {
      // \S\' is a section sign. Exporters differ on whether they double its apostrophe.
      if (!shifted || !follows(AFTER_STRING, 1) || follows(AFTER_STRING, 0)) {
        cursor.position++;
      }
      return false;
    }
    if (shifted) {
      return follows(AFTER_STRING, 0);
    }
    if (endsParameter(cursor.position)
        || cursor.atLineStart()
        || endsWith(",")
        || endsWith(", ")
        || endsWith("(")
        || endsWith("( ")
        || !follows(REST_OF_STRING, 0)) {
      return true;
    }
    warnings.add(Irregularity.LONE_APOSTROPHE, cursor.line());
    return false;
  }

  private boolean follows(Pattern pattern, int distance) {
    int from = cursor.position + distance;
    String coming =
        new String(cursor.bytes, from, Math.min(CONTEXT, cursor.limit - from), ISO_8859_1);
    return pattern.matcher(coming).lookingAt();
  }

  private boolean endsWith(String suffix) {
    for (int back = 1; back <= suffix.length(); back++) {
      if (back > length || content[length - back] != suffix.charAt(suffix.length() - back)) {
        return false;
      }
    }
    return true;
  }

  /** Reads the binary at the cursor. */
  Value.Binary binary() {
    begin();
    for (int c = take("binary"); c != '"'; c = take("binary")) {
      if (c >= 0x80 || Character.digit(c, 16) < 0) {
        throw cursor.error(
            "double quotes enclose hexadecimal digits only; a string takes apostrophes", 1);
      }
      append(c, "binary");
    }
    return new Value.Binary(new String(content, 0, length, ISO_8859_1).toUpperCase(Locale.ROOT));
  }

  /** Reads {@code <address>} at the cursor. */
  String address() {
    if (lexer.atConflictMarker()) {
      throw cursor.error(Lexer.CONFLICT);
    }
    begin();
    for (int c = take("address"); c != '>'; c = take("address")) {
      if (c == '<') {
        throw cursor.errorOnLine(
            firstLine, "an address that opens with '<' lacks its '>'", soFar());
      }
      append(c, "address");
    }
    return new String(content, 0, length, UTF_8);
  }

  private void begin() {
    firstLine = cursor.line();
    length = 0;
    cursor.position++;
  }

  /** The token's next byte. Line breaks are no part of any token. */
  private int take(String token) {
    while (true) {
      int c = cursor.peek();
      if (c == Cursor.END) {
        throw cursor.errorOnLine(
            firstLine,
            "the " + token + " that opens here is never closed; the file may be truncated",
            soFar());
      } else if (c == 0) {
        lexer.skipNuls();
      } else if (Lexer.isLineBreak(c)) {
        cursor.advance();
        if (cursor.startsWith("<<<<<<< ")) {
          throw cursor.error(Lexer.CONFLICT);
        }
      } else {
        cursor.position++;
        return c;
      }
    }
  }

  private void append(int c, String token) {
    if (length == content.length) {
      if (length >= Limits.STRING_BYTES) {
        throw cursor.errorOnLine(
            firstLine,
            "the " + token + " is longer than the limit of " + (Limits.STRING_BYTES >> 20) + " MiB",
            soFar());
      }
      content = Arrays.copyOf(content, length * 2);
    }
    content[length++] = (byte) c;
  }

  private String soFar() {
    return new String(content, 0, Math.min(length, CONTEXT), UTF_8);
  }
}
