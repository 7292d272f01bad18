package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The strings that hold bytes outside ASCII. Their encoding shows only when all are seen, so each
 * is parsed as a placeholder and swapped at the end. Escapes are decoded after the bytes are,
 * because the second byte of a Shift-JIS or GBK character can equal a backslash.
 */
final class RawStrings {
  private record Raw(Value.Text placeholder, int line) {
    byte[] bytes() {
      return placeholder.value().getBytes(ISO_8859_1);
    }
  }

  private final Map<String, Raw> distinct = new LinkedHashMap<>();
  private final IdentityHashMap<Value, Value> decoded = new IdentityHashMap<>();

  /** Takes a string's bytes, one to a character. */
  Value.Text defer(String bytes, int line) {
    return distinct.computeIfAbsent(bytes, key -> new Raw(new Value.Text(key), line)).placeholder();
  }

  boolean isEmpty() {
    return distinct.isEmpty();
  }

  /** Settles the encoding and decodes every string, ready for {@link #restore}. */
  void decode(Optional<Charset> stated, Cursor cursor, Warnings warnings) {
    Charset charset = stated.orElseGet(() -> detect(warnings));
    // A Western file often has a UTF-8 file name among its legacy strings. In a double-byte
    // encoding, a short string can be valid UTF-8 by chance.
    boolean mixed = stated.isEmpty() && charset.newEncoder().maxBytesPerChar() == 1;
    for (Raw raw : distinct.values()) {
      byte[] bytes = raw.bytes();
      if (stated.isPresent() && !EncodingGuess.isValid(bytes, charset)) {
        throw cursor.errorOnLine(
            raw.line,
            "a string is not valid " + charset.name() + "; pass the right --encoding, or none",
            new String(bytes, charset));
      }
      String text =
          new String(bytes, mixed && EncodingGuess.isValid(bytes, UTF_8) ? UTF_8 : charset);
      decoded.put(raw.placeholder, new Value.Text(Escapes.decode(text, warnings, raw.line)));
    }
  }

  private Charset detect(Warnings warnings) {
    for (Raw raw : distinct.values()) {
      if (!EncodingGuess.isValid(raw.bytes(), UTF_8)) {
        Charset guess = EncodingGuess.of(distinct.values().stream().map(Raw::bytes).toList());
        warnings.add(Irregularity.GUESSED_ENCODING, raw.line, guess.name());
        return guess;
      }
    }
    return UTF_8;
  }

  /** The members of a list are on the tape, and are restored there. */
  Value restore(Value value) {
    if (value instanceof Value.Typed typed) {
      return new Value.Typed(typed.type(), restore(typed.value()));
    }
    return value instanceof Value.Text ? decoded.getOrDefault(value, value) : value;
  }
}
