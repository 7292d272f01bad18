package org.steplink.importer.part21;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Pattern;

/** Reads integers, reals and instance numbers. Every real is the double nearest to its digits. */
final class NumberLexer {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern STANDARD_REAL = Pattern.compile("[+-]?\\d+\\.\\d*([Ee][+-]?\\d+)?");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([EeDd][+-]?\\d+)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity|1\\.#(inf|ind|[qs]nan)\\d*(e[+-]?\\d+)?)\\.?");

  private static final Pattern NOT_FINITE_ALONE =
      Pattern.compile(NOT_FINITE.pattern() + "(\\(ind\\))?\\s*([,)]|$)");

  private static final int MAX_LONG_DIGITS = 18;
  private static final long MAX_EXACT_INTEGER = 1L << 53;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final Cursor cursor;
  private final Lexer lexer;
  private final Warnings warnings;

  NumberLexer(Cursor cursor, Lexer lexer, Warnings warnings) {
    this.cursor = cursor;
    this.lexer = lexer;
    this.warnings = warnings;
  }

  /** Reads {@code #12} at the cursor. */
  long instanceNumber() {
    byte[] bytes = cursor.bytes;
    int start = cursor.position + 1;
    int end = start;
    long id = 0;
    for (int c = bytes[end]; c >= '0' && c <= '9'; c = bytes[++end]) {
      id = id * 10 + (c - '0');
    }
    if (end > start && end - start <= MAX_LONG_DIGITS && endsNumber(end)) {
      cursor.position = end;
      return id;
    }
    String word = lexer.word();
    if (word.length() == 1 || !word.chars().skip(1).allMatch(Lexer::isDigit)) {
      throw lexer.malformed(word, "is not a valid instance number");
    }
    try {
      return Long.parseLong(word.substring(1));
    } catch (NumberFormatException e) {
      throw lexer.malformed(word, "is above the limit for an instance number, " + Long.MAX_VALUE);
    }
  }

  /** Reads what begins with a digit or a sign. */
  Value number() {
    byte[] bytes = cursor.bytes;
    int start = cursor.position;
    boolean negative = bytes[start] == '-';
    int firstDigit = negative ? start + 1 : start;
    int end = firstDigit;
    long digits = 0;
    int c;
    for (c = bytes[end]; c >= '0' && c <= '9'; c = bytes[++end]) {
      digits = digits * 10 + (c - '0');
    }
    int whole = end - firstDigit;
    if (c != '.' || whole == 0) {
      if (whole == 0 || whole > MAX_LONG_DIGITS || !endsNumber(end)) {
        return interpret(lexer.word());
      }
      cursor.position = end;
      return new Value.Int(negative ? -digits : digits);
    }
    int point = end;
    for (c = bytes[++end]; c >= '0' && c <= '9'; c = bytes[++end]) {
      digits = digits * 10 + (c - '0');
    }
    int decimals = end - point - 1;
    return real(end, whole + decimals <= MAX_LONG_DIGITS ? digits : Long.MAX_VALUE, -decimals);
  }

  /** Finishes a real whose digits, worth {@code digits * 10^scale}, stop at {@code digitsEnd}. */
  private Value real(int digitsEnd, long digits, int scale) {
    byte[] bytes = cursor.bytes;
    int start = cursor.position;
    int end = digitsEnd;
    int power = scale;
    if (bytes[end] == 'E' || bytes[end] == 'e') {
      int sign = bytes[++end];
      end += sign == '-' || sign == '+' ? 1 : 0;
      int firstDigit = end;
      int exponent = 0;
      for (int c = bytes[end]; c >= '0' && c <= '9'; c = bytes[++end]) {
        exponent = exponent * 10 + (c - '0');
      }
      if (end == firstDigit || end - firstDigit > 4) {
        return interpret(lexer.word());
      }
      power += sign == '-' ? -exponent : exponent;
    }
    if (!endsNumber(end) || end - start > Limits.WORD_LENGTH) {
      return interpret(lexer.word());
    }
    double value;
    if (digits <= MAX_EXACT_INTEGER && Math.abs(power) < EXACT_POWERS.length) {
      // Both operands are exact, so the one rounding is the right one.
      value =
          power < 0
              ? (double) digits / EXACT_POWERS[-power]
              : (double) digits * EXACT_POWERS[power];
      value = bytes[start] == '-' ? -value : value;
    } else {
      value = JavaDoubleParser.parseDouble(bytes, start, end - start);
      if (Double.isInfinite(value)) {
        return interpret(lexer.word());
      }
    }
    cursor.position = end;
    return new Value.Real(value);
  }

  private boolean endsNumber(int index) {
    int c = cursor.bytes[index];
    return c == ',' || c == ')' || c == '=' || c == ' ' || endsBeforeLineBreak(index);
  }

  private boolean endsBeforeLineBreak(int index) {
    int after = index;
    while (Lexer.isLineBreak(cursor.bytes[after])) {
      after++;
    }
    int c = cursor.bytes[after];
    return c == ',' || c == ')' || c == ' ';
  }

  /** Whether the letters at the cursor spell NaN or infinity, and not the name of a type. */
  boolean atNotFinite() {
    return (cursor.startsWith("NAN") || cursor.startsWith("INF"))
        && NOT_FINITE_ALONE.matcher(cursor.preview(Cursor.LOOKAHEAD)).lookingAt();
  }

  /** The slow way, for a number that is wrapped, very large or irregular. */
  Value interpret(String word) {
    if (NOT_FINITE.matcher(word).matches()) {
      cursor.position += cursor.startsWith("(IND)") ? "(IND)".length() : 0;
      warnings.add(Irregularity.NOT_A_NUMBER, cursor.line(), word);
      return Value.Omitted.UNSET;
    }
    if (!REAL.matcher(word).matches()) {
      throw lexer.malformed(word, "is not a valid number");
    }
    if (INTEGER.matcher(word).matches()) {
      try {
        return new Value.Int(Long.parseLong(word));
      } catch (NumberFormatException e) {
        warnings.add(Irregularity.HUGE_INTEGER, cursor.line(), word);
      }
    } else if (!STANDARD_REAL.matcher(word).matches()) {
      warnings.add(Irregularity.UNUSUAL_REAL, cursor.line(), word);
    }
    double value = Double.parseDouble(word.replace('D', 'E').replace('d', 'E'));
    if (Double.isInfinite(value)) {
      warnings.add(Irregularity.HUGE_REAL, cursor.line(), word);
      value = Math.copySign(Double.MAX_VALUE, value);
    }
    return new Value.Real(value);
  }
}
