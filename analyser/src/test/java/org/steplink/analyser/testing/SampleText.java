package org.steplink.analyser.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.steplink.importer.testing.ProjectFiles;

/** The text of a file in test-data, to be edited. */
public record SampleText(String text) {
  public static SampleText of(String name) {
    try {
      return new SampleText(Files.readString(ProjectFiles.testData(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces a passage that has to be there. */
  public SampleText with(String old, String now) {
    if (!text.contains(old)) {
      throw new AssertionError("the sample has no " + old);
    }
    return new SampleText(text.replace(old, now));
  }
}
