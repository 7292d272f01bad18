package org.steplink.analyser.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.util.Collection;

/** Streams JSON in the layout that all reports share. */
public final class Json {
  /** The {@code formatVersion} of the reports. It rises only if a field goes or changes meaning. */
  public static final int FORMAT_VERSION = 1;

  // ASCII output reads the same in any code page, and carries no control code to a terminal.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private Json() {}

  /** Writes one object, whose fields the body supplies, and ends the line. */
  public static void document(Output output, Body body) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator json = FACTORY.createGenerator(output.writer())) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      body.write(json);
      json.writeEndObject();
    }
    output.line("");
  }

  /** Writes a field that holds one object for each item. */
  public static <T> void objects(JsonGenerator json, String field, Iterable<T> items, Item<T> item)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (T each : items) {
      json.writeStartObject();
      item.write(json, each);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public static void numbers(JsonGenerator json, String field, Collection<Long> numbers)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (long number : numbers) {
      json.writeNumber(number);
    }
    json.writeEndArray();
  }

  public static void strings(JsonGenerator json, String field, Collection<String> strings)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (String string : strings) {
      json.writeString(string);
    }
    json.writeEndArray();
  }

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  /**
   * Writes the fields of an item's object.
   *
   * @param <T> the item
   */
  @FunctionalInterface
  public interface Item<T> {
    void write(JsonGenerator json, T item) throws IOException;
  }
}
