package org.steplink.analyser.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;

/** The commands that a new daemon runs for itself, so that the JVM compiles them. */
final class WarmUp {
  private static final int FURTHER_ROUNDS = 12;

  private final Queue<List<String>> essential = new ArrayDeque<>();
  private final Queue<List<String>> further = new ArrayDeque<>();

  /** For the samples in steplink's own folder. */
  WarmUp(Path home) {
    String bracket = home.resolve("samples/bracket.stp").toString();
    String samples = home.resolve("samples").toString();
    essential.add(List.of("check", bracket));
    essential.add(List.of("check", "--format=json", samples));
    essential.add(List.of("diff", bracket, home.resolve("samples/bracket-rev-b.stp").toString()));
    essential.add(List.of("impact", bracket, "--datum=A"));
    essential.add(List.of("check", samples));
    further.addAll(Collections.nCopies(FURTHER_ROUNDS, List.of("check", "--format=json", samples)));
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
