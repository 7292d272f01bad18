package org.steplink.analyser.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;

/**
 * A named query's {@code // param: name = default | meaning} line.
 *
 * @param fallback the default, written so that it is both JSON and Cypher
 */
public record Parameter(String name, String fallback, String meaning) {
  private static final Pattern DECLARATION = Pattern.compile("(\\w+) = (.+?) \\| (.+)");
  private static final Pattern INSTANCE = Pattern.compile("#(\\d{1,18})");
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_LONG_FOR_INTS);

  static Parameter declared(String line, String file) {
    Matcher parts = DECLARATION.matcher(line);
    if (!parts.matches()) {
      throw new InputException(file + ":1: '" + line + "' is not 'name = default | meaning'");
    }
    return new Parameter(parts.group(1), parts.group(2), parts.group(3));
  }

  /** What a user typed: an instance such as #854, a JSON value, or else plain text. */
  static @Nullable Object value(String typed) {
    Matcher instance = INSTANCE.matcher(typed);
    if (instance.matches()) {
      return Long.valueOf(instance.group(1));
    }
    try {
      return JSON.readValue(typed, Object.class);
    } catch (JsonProcessingException notJson) {
      return typed;
    }
  }
}
