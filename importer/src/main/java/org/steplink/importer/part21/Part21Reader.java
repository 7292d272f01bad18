package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

/**
 * Reads ISO 10303-21 exchange files of any edition. Every method throws {@link InputException} for
 * input that cannot be read, and {@link SyntaxException} where the fault has a place in the text.
 */
public final class Part21Reader {
  private Part21Reader() {}

  /** Reads a file, a gzip, or a zip that holds one exchange file. */
  public static StepFile read(Path path, ReadOptions options) {
    return read(StepSources.single(path), options);
  }

  public static StepFile read(StepSource source, ReadOptions options) {
    try (InputStream in = source.open()) {
      return read(in, source.name(), options);
    } catch (IOException e) {
      throw source.failure(e);
    } catch (OutOfMemoryError e) {
      // All that the parser held is garbage by now, so the other files can still be read.
      throw new InputException(
          source.name()
              + ": is too large for the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java has; allow more with -Xmx, as in STEPLINK_JAVA_OPTS=-Xmx8g",
          e);
    }
  }

  static StepFile read(InputStream in, String name, ReadOptions options) throws IOException {
    Warnings warnings = new Warnings();
    AsciiInput input = AsciiInput.of(in, options.encoding(), warnings);
    Cursor cursor = new Cursor(input.stream(), name, Cursor.FILE_WINDOW);
    try {
      return new FileParser(cursor, warnings, input.encoding()).file();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Parses a whole file's text; {@code name} is what messages call it. */
  public static StepFile parse(String text, String name) {
    try {
      return read(stream(text), name, ReadOptions.withEncoding(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses one parameter, such as {@code (LENGTH_MEASURE(2.),#5)}. */
  public static Value parseValue(String text) {
    Cursor cursor = new Cursor(stream(text + " "), "value", Cursor.SMALL_WINDOW);
    return new FileParser(cursor, new Warnings(), Optional.of(UTF_8)).soleValue();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
