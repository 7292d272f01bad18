package org.steplink.importer.part21;

import java.util.Locale;

/** Reads what lies between values: spaces, comments, punctuation and keywords. */
final class Lexer {
  static final String TRUNCATED = "the file is truncated: it ends ";
  static final String CONFLICT =
      "the file holds merge-conflict markers; resolve the conflict or restore one version";

  /** A longer run of NULs is a block that was never written, not a string's terminator. */
  private static final int MAX_NUL_RUN = 255;

  private final Cursor cursor;
  private final Warnings warnings;
  private int wrappedStringStart;
  private int wrappedStringEnd;

  Lexer(Cursor cursor, Warnings warnings) {
    this.cursor = cursor;
    this.warnings = warnings;
  }

  /** Moves to the next token and gives its first byte, or {@link Cursor#END}. */
  int next() {
    int c = cursor.peek();
    return c > ' ' && c != '/' && c < '\\' ? c : skipSeparators();
  }

  private int skipSeparators() {
    while (true) {
      int c = cursor.peek();
      if (c == ' ' || c == '\t' || c == '\f') {
        cursor.position++;
      } else if (c == '\n' || c == '\r') {
        cursor.advance();
      } else if ((c > ' ' && c != '/' && c < '\\') || !skipRareSeparator(c)) {
        return c;
      }
    }
  }

  private boolean skipRareSeparator(int c) {
    if (c == '/' && opensComment()) {
      skipComment();
    } else if (c == '\\' && (cursor.startsWith("\\N\\") || cursor.startsWith("\\F\\"))) {
      cursor.position += 3;
    } else if (c == 0) {
      skipNuls();
    } else if ((c > 0 && c < ' ') || c == 0xa0 || (c == 0xc2 && cursor.ahead(1) == 0xa0)) {
      warnings.add(Irregularity.ODD_SPACE, cursor.line());
      cursor.position += c == 0xc2 ? 2 : 1;
    } else {
      return false;
    }
    return true;
  }

  private boolean opensComment() {
    int distance = 1;
    while (distance < 3 && (cursor.ahead(distance) == '\r' || cursor.ahead(distance) == '\n')) {
      distance++;
    }
    return cursor.ahead(distance) == '*';
  }

  void skipNuls() {
    long run = 0;
    for (; cursor.peek() == 0; run++) {
      cursor.position++;
    }
    if (run > MAX_NUL_RUN && cursor.peek() != Cursor.END) {
      throw cursor.error("the file is damaged: " + run + " NUL bytes stand in place of its text");
    }
    warnings.add(Irregularity.NUL_BYTES, cursor.line());
  }

  private void skipComment() {
    int firstLine = cursor.line();
    if (cursor.startsWith("/*SXF") && cursor.preview(16).matches("(?s).{5}3?\\s+#.*")) {
      throw cursor.error(
          "this is an SXF .sfc drawing, which keeps its data in comments;"
              + " save it as SXF .p21 instead");
    }
    cursor.advance();
    cursor.skipLineBreaks();
    cursor.advance();
    for (int c = cursor.peek(); c != Cursor.END; c = cursor.peek()) {
      cursor.advance();
      if (c == '*') {
        boolean wrapped = cursor.peek() != '/';
        cursor.skipLineBreaks();
        // A row of stars above a line that begins with "/*" does not close the comment.
        if (cursor.peek() == '/' && !(wrapped && cursor.ahead(1) == '*')) {
          cursor.position++;
          return;
        }
      }
    }
    throw cursor.errorOnLine(
        firstLine, "a comment opens here and is never closed; the file may be truncated", "");
  }

  boolean accept(char punctuation) {
    if (next() != punctuation) {
      return false;
    }
    cursor.position++;
    return true;
  }

  void expect(char punctuation, String where) {
    if (!accept(punctuation)) {
      throw unexpected("'" + punctuation + "' " + where);
    }
  }

  /** Takes a keyword such as {@code ENDSEC}, in any letter case, if it comes next. */
  boolean acceptKeyword(String keyword) {
    next();
    int distance = 0;
    for (int i = 0; i < keyword.length(); i++, distance++) {
      while (i > 0 && distance < Limits.WORD_LENGTH && isLineBreak(cursor.ahead(distance))) {
        distance++;
      }
      if (Character.toUpperCase(cursor.ahead(distance)) != keyword.charAt(i)) {
        return false;
      }
    }
    if (isNamePart(cursor.ahead(distance))) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      cursor.skipLineBreaks();
      cursor.position++;
    }
    return true;
  }

  void skipExtraSemicolons() {
    while (accept(';')) {
      warnings.add(Irregularity.EXTRA_SEMICOLON, cursor.line());
    }
  }

  /**
   * The slow way to take a name or number: the standard lets a line break fall anywhere, and
   * exporters that wrap at a fixed column do break tokens.
   */
  String word() {
    StringBuilder word = new StringBuilder();
    do {
      if (word.length() == Limits.WORD_LENGTH) {
        throw cursor.error(
            "a name or number is longer than the limit of " + Limits.WORD_LENGTH + " characters");
      }
      word.append((char) cursor.peek());
      cursor.position++;
      if (isWordPart(firstAfterLineBreaks())) {
        cursor.skipLineBreaks();
      }
      // Microsoft's C library prints 1.#INF and 1.#QNAN.
    } while (isWordPart(cursor.peek())
        || (cursor.peek() == '#'
            && word.charAt(word.length() - 1) == '.'
            && isLetter(cursor.ahead(1))));
    return word.toString();
  }

  private int firstAfterLineBreaks() {
    cursor.peek();
    int distance = 0;
    while (distance < Limits.WORD_LENGTH && isLineBreak(cursor.ahead(distance))) {
      distance++;
    }
    return cursor.ahead(distance);
  }

  /** Remembers a string that ran over lines, the usual sign of a missing apostrophe. */
  void noteWrappedString(int firstLine) {
    wrappedStringStart = firstLine;
    wrappedStringEnd = cursor.line();
  }

  /** The fault of a word that has just been taken. */
  SyntaxException malformed(String word, String reason) {
    return cursor.nearEnd()
        ? cursor.error(TRUNCATED + "in the middle of a token")
        : cursor.error(Excerpts.shortened(word) + " " + reason, word.length());
  }

  SyntaxException unexpected(String expected) {
    int c = next();
    if (atConflictMarker()) {
      return cursor.error(CONFLICT);
    }
    if (cursor.nearEnd()) {
      return cursor.error(TRUNCATED + "before END-ISO-10303-21;");
    }
    String coming = cursor.preview(Cursor.LOOKAHEAD);
    String found =
        c == '\'' ? "a string" : c < 0x7f ? "'" + (char) c + "'" : "a character outside ASCII";
    if (isLetter(c)) {
      found = Excerpts.shortened(coming.split("[^\\w-]", 2)[0].toUpperCase(Locale.ROOT));
    }
    String hint =
        wrappedStringEnd == cursor.line()
            ? " (the string that opens on line " + wrappedStringStart + " may lack its closing ')"
            : "";
    return cursor.error("expected " + expected + " but found " + found + hint);
  }

  boolean atConflictMarker() {
    return cursor.atLineStart()
        && (cursor.startsWith("<<<<<<<")
            || cursor.startsWith(">>>>>>>")
            || cursor.startsWith("======="));
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
  }

  static boolean isNamePart(int c) {
    return isLetter(c) || isDigit(c);
  }

  private static boolean isWordPart(int c) {
    return isNamePart(c) || c == '.' || c == '+' || c == '-';
  }
}
