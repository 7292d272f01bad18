package org.steplink.analyser.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The text of a generated STEP file.
 *
 * @param ids the numbers of the instances that tests ask for by name
 */
public record Sample(String text, Map<String, Long> ids) {
  private static final Pattern NAME = Pattern.compile("<([\\w ]+)>");

  public long id(String name) {
    Long id = ids.get(name);
    if (id == null) {
      throw new IllegalArgumentException("no '" + name + "' among " + ids.keySet());
    }
    return id;
  }

  /** This file with further instances, from #9001. They may refer to a {@code <named one>}. */
  public Sample plus(String instances) {
    int end = text.lastIndexOf("ENDSEC;");
    String resolved = NAME.matcher(instances).replaceAll(name -> "#" + id(name.group(1)));
    return new Sample(text.substring(0, end) + resolved + text.substring(end), ids);
  }

  public Path writeTo(Path file) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
