package org.steplink.analyser.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The text of a generated STEP file.
 *
 * @param ids the numbers of the instances that tests ask for by name
 */
public record Sample(String text, Map<String, Long> ids) {
  public long id(String name) {
    Long id = ids.get(name);
    if (id == null) {
      throw new IllegalArgumentException("no '" + name + "' among " + ids.keySet());
    }
    return id;
  }

  public Path writeTo(Path file) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
