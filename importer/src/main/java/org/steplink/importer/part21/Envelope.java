package org.steplink.importer.part21;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file's first and last token, and judges whatever lies outside them. */
final class Envelope {
  private static final String FIRST = "ISO-10303-21";
  private static final Pattern FIRST_IN_TEXT = Pattern.compile("(?i)(?<!END-)ISO-10303-21\\s*;");
  private static final int CONTROL_Z = 0x1a;

  private final Cursor cursor;
  private final Lexer lexer;
  private final Warnings warnings;

  Envelope(Cursor cursor, Lexer lexer, Warnings warnings) {
    this.cursor = cursor;
    this.lexer = lexer;
    this.warnings = warnings;
  }

  void open() {
    if (!cursor.startsWith(FIRST)) {
      refuseForeignFormat();
      boolean zeroed = cursor.peek() == 0;
      if (lexer.next() == Cursor.END) {
        throw cursor.errorOnLine(
            1, "the file is empty" + (zeroed ? ": it holds nothing but NUL bytes" : ""), "");
      }
    }
    if (!lexer.acceptKeyword(FIRST)) {
      refuseForeignFormat();
      skipPreamble();
    }
    lexer.expect(';', "after " + FIRST);
  }

  private void refuseForeignFormat() {
    Optional<String> reason = ForeignFormats.recognise(cursor.preview(Cursor.SMALL_WINDOW));
    if (reason.isPresent()) {
      throw cursor.errorOnLine(cursor.line(), reason.get(), "");
    }
  }

  private void skipPreamble() {
    String head = cursor.preview(Limits.PREAMBLE_BYTES);
    Matcher first = FIRST_IN_TEXT.matcher(head);
    if (!first.find() && !lexer.atConflictMarker()) {
      throw cursor.error(
          FIRST.startsWith(head.trim().toUpperCase(Locale.ROOT))
              ? Lexer.TRUNCATED + "in its first token"
              : "this is not a STEP file: it does not begin with ISO-10303-21;");
    }
    warnings.add(Irregularity.LEADING_TEXT, cursor.line());
    while (!atFirstToken() && cursor.peek() != Cursor.END) {
      refuseConflictMarker();
      cursor.advance();
    }
    cursor.position += cursor.peek() == Cursor.END ? 0 : FIRST.length();
  }

  private boolean atFirstToken() {
    return cursor.startsWith(FIRST)
        && (cursor.position == 0 || cursor.bytes[cursor.position - 1] != '-')
        && FIRST_IN_TEXT.matcher(cursor.preview(Cursor.LOOKAHEAD)).lookingAt();
  }

  /** Reads on from just after END-ISO-10303-21. */
  void close(List<Instance> model) {
    TrailingRecords records = new TrailingRecords();
    if (!lexer.accept(';')) {
      warnings.add(Irregularity.MISSING_KEYWORD, cursor.line(), "the last ';'");
    }
    boolean foreignText = false;
    for (int c = cursor.peek(); c != Cursor.END; c = cursor.peek()) {
      if (c == 0) {
        warnings.add(Irregularity.NUL_BYTES, cursor.line());
        while (cursor.peek() == 0) {
          cursor.position++;
        }
      } else if (c == CONTROL_Z || Character.isWhitespace(c)) {
        cursor.advance();
      } else if (!foreignText && cursor.startsWith("/*")) {
        skipTo("*/");
      } else if (!foreignText && cursor.startsWith("SIGNATURE")) {
        skipSignature();
      } else {
        refuseSecondFile();
        if (c == '#' && (cursor.atLineStart() || !foreignText)) {
          records.notice(cursor, foreignText);
        }
        if (!foreignText) {
          warnings.add(Irregularity.TRAILING_TEXT, cursor.line());
          foreignText = true;
        }
        cursor.advance();
      }
    }
    records.judge(model);
  }

  /** A signature is not verified. */
  void skipSignature() {
    if (!skipTo("ENDSEC;")) {
      throw cursor.error(Lexer.TRUNCATED + "in its SIGNATURE section");
    }
  }

  private boolean skipTo(String end) {
    while (!cursor.startsWith(end)) {
      if (cursor.peek() == Cursor.END) {
        return false;
      }
      refuseConflictMarker();
      cursor.advance();
    }
    cursor.position += end.length();
    return true;
  }

  /** Skipping a second model would report on half of a file as if it were the whole. */
  private void refuseSecondFile() {
    refuseConflictMarker();
    if (atFirstToken()) {
      throw cursor.error("a second STEP file begins after END-ISO-10303-21; split the two");
    }
  }

  private void refuseConflictMarker() {
    // A row of '=' alone is as likely to be a rule in a mail or a banner.
    if (lexer.atConflictMarker() && cursor.peek() != '=') {
      throw cursor.error(Lexer.CONFLICT);
    }
  }
}
