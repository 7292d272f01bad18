package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the names of entities, types and enumeration items, in lower case and shared. */
final class NameLexer {
  /** A name with the meanings that it can have, each made once. */
  record Name(String text, String entity, Value.Enumeration item) {
    static Name of(String written) {
      String text = written.toLowerCase(Locale.ROOT).intern();
      return new Name(text, ShortNames.expand(text), new Value.Enumeration(text));
    }
  }

  private static final Pattern NAME = Pattern.compile("!?[A-Za-z_]\\w*");

  /** Some exporters write items such as .3D. or .NON-UNIFORM., whose meaning is plain. */
  private static final Pattern ITEM = Pattern.compile("\\.\\w[\\w-]*\\.");

  private static final boolean[] NAME_PART = new boolean[256];

  static {
    for (int c = 0; c < NAME_PART.length; c++) {
      NAME_PART[c] = Lexer.isNamePart(c);
    }
  }

  private final Cursor cursor;
  private final Lexer lexer;
  private final TokenCache<Name> cache;
  private int hash;

  NameLexer(Cursor cursor, Lexer lexer) {
    this.cursor = cursor;
    this.lexer = lexer;
    this.cache = new TokenCache<>(new Name[(cursor.bytes.length - 1) / 16]);
  }

  static boolean startsName(int c) {
    return Lexer.isLetter(c) || c == '!';
  }

  /** Reads the name at the cursor. A user-defined one keeps its {@code !}. */
  Name name() {
    int start = cursor.position;
    int end = scan(start);
    byte after = cursor.bytes[end];
    if ((after == '(' || after == ' ') && end - start <= Limits.WORD_LENGTH) {
      cursor.position = end;
      return lookUp(start, end);
    }
    String word = lexer.word();
    if (!NAME.matcher(word).matches()) {
      throw lexer.malformed(word, "is not a valid name");
    }
    return Name.of(word);
  }

  /** Reads what begins with a dot: an enumeration item, or a real such as {@code .5}. */
  Value dotted(NumberLexer numbers) {
    int start = cursor.position + 1;
    int end = scan(start);
    if (cursor.bytes[end] == '.' && end > start && end - start <= Limits.WORD_LENGTH) {
      cursor.position = end + 1;
      return lookUp(start, end).item();
    }
    String word = lexer.word();
    if (ITEM.matcher(word).matches()) {
      return Name.of(word.substring(1, word.length() - 1)).item();
    }
    if (word.length() > 1 && Lexer.isDigit(word.charAt(1))) {
      return numbers.interpret(word);
    }
    throw lexer.malformed(word, "is not a valid enumeration item, which is written as .NAME.");
  }

  private int scan(int start) {
    byte[] bytes = cursor.bytes;
    int sum = 0;
    int end = start;
    for (int c = bytes[end] & 0xff; NAME_PART[c]; c = bytes[++end] & 0xff) {
      sum = sum * 31 + c;
    }
    hash = sum;
    return end;
  }

  private Name lookUp(int start, int end) {
    Name name = cache.get(cursor.bytes, start, end, hash);
    if (name == null) {
      name = Name.of(new String(cursor.bytes, start, end - start, ISO_8859_1));
      cache.put(cursor.bytes, start, end, hash, name);
    }
    return name;
  }
}
