package org.steplink.importer.schema;

import java.util.Locale;
import org.steplink.importer.InputException;

/** EXPRESS text as lower-case words and single symbols, without remarks or strings' contents. */
final class ExpressTokens {
  private static final String END = "";
  private static final String STRING = "'";
  private static final int LONGEST_QUOTED = 60;

  private final String text;
  private final String file;
  private int position;
  private int line = 1;
  private String token = END;

  ExpressTokens(String text, String file) {
    this.text = text;
    this.file = file;
    advance();
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return token.isEmpty();
  }

  boolean at(String word) {
    return token.equals(word);
  }

  String peek() {
    return token;
  }

  String next() {
    String current = token;
    advance();
    return current;
  }

  boolean take(String word) {
    boolean found = at(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw unexpected("'" + word.toUpperCase(Locale.ROOT) + "'");
    }
  }

  String name() {
    if (atEnd() || !isLetter(token.charAt(0))) {
      throw unexpected("a name");
    }
    return next();
  }

  InputException unexpected(String wanted) {
    return error(line, "expected " + wanted + " but found " + describeToken());
  }

  InputException error(int atLine, String cause) {
    return new InputException(file + ":" + atLine + ": " + cause);
  }

  private String describeToken() {
    if (atEnd()) {
      return "the end of the file";
    }
    if (at(STRING)) {
      return "a string";
    }
    char first = token.charAt(0);
    return first < ' ' || first > '~'
        ? String.format(Locale.ROOT, "the byte 0x%02X", (int) first)
        : "'" + token.substring(0, Math.min(token.length(), LONGEST_QUOTED)) + "'";
  }

  private void advance() {
    skipSpaceAndRemarks();
    if (position == text.length()) {
      token = END;
      return;
    }
    int start = position;
    char first = text.charAt(position++);
    if (first == '\'' || first == '"') {
      skipString(first);
      token = STRING;
      return;
    }
    while (isWordPart(first) && position < text.length() && isWordPart(text.charAt(position))) {
      position++;
    }
    token = text.substring(start, position).toLowerCase(Locale.ROOT);
  }

  private void skipSpaceAndRemarks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c <= ' ') {
        skipCharacter();
      } else if (c == '(' && text.startsWith("(*", position)) {
        skipRemark();
      } else if (c == '-' && text.startsWith("--", position)) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else {
        return;
      }
    }
  }

  private void skipRemark() {
    int startLine = line;
    int depth = 0;
    do {
      if (position == text.length()) {
        throw error(startLine, "the remark that starts here is never closed");
      }
      if (text.startsWith("(*", position)) {
        depth++;
        position += 2;
      } else if (text.startsWith("*)", position)) {
        depth--;
        position += 2;
      } else {
        skipCharacter();
      }
    } while (depth > 0);
  }

  // A doubled quote reads as two strings in a row, which is as good where contents are ignored.
  private void skipString(char quote) {
    int end = text.indexOf(quote, position);
    if (end < 0) {
      throw error(line, "the string that starts here is never closed");
    }
    while (position <= end) {
      skipCharacter();
    }
  }

  private void skipCharacter() {
    if (text.charAt(position++) == '\n') {
      line++;
    }
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isWordPart(char c) {
    return isLetter(c) || c == '_' || (c >= '0' && c <= '9');
  }
}
