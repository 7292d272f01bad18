package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The standard's abbreviations of entity names, such as {@code CRTPNT}. The table leaves out any
 * that is itself the name of an entity.
 */
final class ShortNames {
  private static final int MAX_LENGTH = 6;

  /** Sorted lines of {@code short=long}, searched as text: a map would cost more to build. */
  private static final String TABLE = load();

  private ShortNames() {}

  /** The entity's full name, for a name in lower case. */
  static String expand(String name) {
    if (name.length() > MAX_LENGTH) {
      return name;
    }
    String key = name + "=";
    int low = 0;
    int high = TABLE.length();
    while (low < high) {
      int start = TABLE.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      int end = TABLE.indexOf('\n', start);
      String line = TABLE.substring(start, end);
      if (line.startsWith(key)) {
        return line.substring(key.length()).strip().intern();
      } else if (line.compareTo(key) < 0) {
        low = end + 1;
      } else {
        high = start;
      }
    }
    return name;
  }

  /** Whether a full name, in lower case, is that of a standard entity with a short name. */
  static boolean isEntity(String name) {
    return TABLE.contains("=" + name + "\n");
  }

  private static String load() {
    try (InputStream in = ShortNames.class.getResourceAsStream("short-names.txt")) {
      return new String(Objects.requireNonNull(in, "short-names.txt").readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
