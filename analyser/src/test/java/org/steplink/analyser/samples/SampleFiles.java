package org.steplink.analyser.samples;

import java.nio.file.Path;
import java.util.Map;

/** The samples in {@code test-data}. Run it with that folder to write them anew. */
public final class SampleFiles {
  private SampleFiles() {}

  static Map<String, Sample> all() {
    return Map.of(
        "bracket.stp", new Bracket().sample(),
        "bracket-broken.stp", Bracket.broken().sample(),
        "bracket-rev-b.stp", Bracket.revisionB().sample(),
        "bracket-wrong-face.stp", Bracket.wrongFace().sample(),
        "drawing.stp", Drawing.sample());
  }

  public static void main(String[] args) {
    all().forEach((name, sample) -> sample.writeTo(Path.of(args[0], name)));
  }
}
