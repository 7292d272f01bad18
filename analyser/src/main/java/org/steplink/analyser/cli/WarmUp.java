package org.steplink.analyser.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

/** The commands that a new daemon runs for itself: Neo4j plans them, and the JVM compiles them. */
final class WarmUp {
  private final Queue<List<String>> essential = new ArrayDeque<>();
  private final Queue<List<String>> further = new ArrayDeque<>();

  /** For the samples and fixtures in steplink's own folder. */
  WarmUp(Path home) {
    String bracket = home.resolve("samples/bracket.stp").toString();
    String samples = home.resolve("samples").toString();
    essential.add(List.of("check", bracket));
    essential.add(List.of("check", "--format=json", samples));
    essential.add(List.of("diff", bracket, home.resolve("samples/bracket-rev-b.stp").toString()));
    essential.add(List.of("impact", bracket, "--datum=A"));
    essential.add(List.of("check", samples));
    // A rule is planned only for a file that has its entities, as its fixture does.
    for (StepSource fixture :
        StepSources.expand(List.of(home.resolve("lib/fixtures").toString()))) {
      further.add(List.of("check", "--format=json", fixture.name()));
    }
  }

  List<String> next() {
    return essential.isEmpty() ? further.remove() : essential.remove();
  }

  boolean hasNext() {
    return !essential.isEmpty() || !further.isEmpty();
  }

  boolean isPastEssentials() {
    return essential.isEmpty();
  }
}
