package org.steplink.analyser.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.ProjectFiles;

class SampleFilesTest {
  @Test
  void committedFilesAreWhatTheGeneratorWrites() throws IOException {
    for (var sample : SampleFiles.all().entrySet()) {
      String committed = Files.readString(ProjectFiles.testData(sample.getKey()));
      assertTrue(committed.equals(sample.getValue().text()), sample.getKey() + " is out of date");
    }
  }

  @Test
  void seedChangesOnlyNumbersAndOrder() {
    Sample plain = new Bracket().sample();
    Sample shuffled = new Bracket().seed(7).sample();

    assertNotEquals(plain.id("bore face"), shuffled.id("bore face"));
    assertTrue(shuffled.text().contains("\n#" + shuffled.id("bore face") + "=ADVANCED_FACE("));
    assertEquals(withoutNumbers(plain), withoutNumbers(shuffled));
  }

  private static List<String> withoutNumbers(Sample sample) {
    return sample.text().replaceAll("#\\d+", "#").lines().sorted().toList();
  }
}
