package org.steplink.importer.part21;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes the backslash directives of one string. */
final class Escapes {
  private static final char REPLACEMENT = 0xfffd;
  private static final String END_OF_RUN = "\\X0\\";

  private final String written;
  private final StringBuilder decoded = new StringBuilder();
  private Charset page = StandardCharsets.ISO_8859_1;
  private int position;
  private boolean loneBackslash;
  private boolean invalidCharacter;

  private Escapes(String written) {
    this.written = written;
  }

  static String decode(String written, Warnings warnings, int line) {
    if (written.indexOf('\\') < 0) {
      return written;
    }
    Escapes escapes = new Escapes(written).run(false);
    if (escapes.loneBackslash) {
      // The exporter does not escape backslashes, so \\server\N\part is a path as it stands.
      warnings.add(Irregularity.LONE_BACKSLASH, line);
      escapes = new Escapes(written).run(true);
    }
    if (escapes.invalidCharacter) {
      warnings.add(Irregularity.INVALID_CHARACTER, line);
    }
    return escapes.decoded.toString();
  }

  private Escapes run(boolean hexadecimalOnly) {
    while (position < written.length()) {
      char c = written.charAt(position);
      if (c != '\\' || !(hexadecimal() || (!hexadecimalOnly && shortDirective()))) {
        loneBackslash |= c == '\\';
        decoded.append(c);
        position++;
      }
    }
    replaceUnpairedSurrogates();
    return this;
  }

  /** Half of a pair cannot be stored or printed. The halves may come from separate directives. */
  private void replaceUnpairedSurrogates() {
    int index = 0;
    while (index < decoded.length()) {
      int code = decoded.codePointAt(index);
      if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
        decoded.setCharAt(index, REPLACEMENT);
        invalidCharacter = true;
      }
      index += Character.charCount(code);
    }
  }

  private boolean shortDirective() {
    if (at("\\\\")) {
      decoded.append('\\');
      position += 2;
    } else if (at("\\N\\") || at("\\F\\")) {
      position += 3; // These direct a printer, and are no part of the value.
    } else if (at("\\S\\") && charAhead(3) >= ' ' && charAhead(3) < 0x7f) {
      decoded.append(new String(new byte[] {(byte) (charAhead(3) + 0x80)}, page));
      position += 4;
    } else if (at("\\P") && charAhead(2) >= 'A' && charAhead(2) <= 'I' && charAhead(3) == '\\') {
      page = Charset.forName("ISO-8859-" + (charAhead(2) - 'A' + 1));
      position += 4;
    } else {
      return false;
    }
    return true;
  }

  private boolean hexadecimal() {
    if (atInAnyCase("\\X\\")
        && HexFormat.isHexDigit(charAhead(3))
        && HexFormat.isHexDigit(charAhead(4))) {
      decoded.append((char) HexFormat.fromHexDigits(written, position + 3, position + 5));
      position += 5;
      return true;
    }
    return (atInAnyCase("\\X2\\") && hexadecimalRun(4))
        || (atInAnyCase("\\X4\\") && hexadecimalRun(8));
  }

  private boolean hexadecimalRun(int width) {
    int start = position + 4;
    int end = start;
    while (end < written.length() && HexFormat.isHexDigit(written.charAt(end))) {
      end++;
    }
    boolean closed = written.regionMatches(true, end, END_OF_RUN, 0, END_OF_RUN.length());
    int digits = end - start;
    // One short group has lost its leading zeros; of several, nobody can tell where each begins.
    boolean divisible = digits % width == 0 || (closed && digits < width);
    if (!divisible || !(closed || (end == written.length() && digits > 0))) {
      return false;
    }
    for (int from = start; from < end; from += width) {
      int code = HexFormat.fromHexDigits(written, from, Math.min(from + width, end));
      boolean valid = Character.isValidCodePoint(code);
      invalidCharacter |= !valid;
      decoded.appendCodePoint(valid ? code : REPLACEMENT);
    }
    position = closed ? end + END_OF_RUN.length() : end;
    return true;
  }

  private boolean at(String directive) {
    return written.startsWith(directive, position);
  }

  private boolean atInAnyCase(String directive) {
    return written.regionMatches(true, position, directive, 0, directive.length());
  }

  private char charAhead(int distance) {
    return position + distance < written.length() ? written.charAt(position + distance) : 0;
  }
}
