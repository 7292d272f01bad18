package org.steplink.queries.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.testing.ProjectFiles;

/**
 * A file of {@code test-data/fixtures}, with the verdicts that its comments expect. The README in
 * that folder describes the notation.
 *
 * @param name its path under that folder
 */
record Fixture(String name, StepFile file, List<Case> cases) {
  private static final Pattern VERDICTS =
      Pattern.compile("(?s)/\\*(?:(?!\\*/).)*?\\b((?:violates|clean):.*?)\\*/");

  /** What one rule is to say about one instance. */
  record Case(String rule, long id, boolean violates) {}

  static List<Fixture> all() {
    Path folder = ProjectFiles.testData("fixtures");
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Fixture> fixtures = new ArrayList<>();
      for (Path path : paths.filter(one -> one.toString().endsWith(".stp")).sorted().toList()) {
        String name = folder.relativize(path).toString().replace('\\', '/');
        fixtures.add(parse(name, Files.readString(path)));
      }
      return fixtures;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Fixture parse(String name, String text) {
    StepFile file = Part21Reader.parse(text, name);
    List<Case> cases = new ArrayList<>();
    Matcher comment = VERDICTS.matcher(text);
    while (comment.find()) {
      long id =
          instanceBeside(file, text.substring(0, comment.start()))
              .orElseThrow(() -> new AssertionError(name + ": no instance for " + comment.group()))
              .id();
      boolean violates = false;
      String entity = "";
      for (String word : comment.group(1).strip().split("[\\s,;]+", -1)) {
        if (word.equals("violates:") || word.equals("clean:")) {
          violates = word.equals("violates:");
        } else {
          String rule = word.startsWith(".") ? entity + word : word;
          entity = rule.replaceFirst("\\..*", "");
          cases.add(new Case(rule, id, violates));
        }
      }
    }
    return new Fixture(name, file, cases);
  }

  private static Optional<Instance> instanceBeside(StepFile file, String textBefore) {
    long line = textBefore.chars().filter(c -> c == '\n').count() + 1;
    boolean opensLine = textBefore.substring(textBefore.lastIndexOf('\n') + 1).isBlank();
    return opensLine
        ? file.instances().stream().filter(instance -> instance.line() >= line).findFirst()
        : file.instances().stream()
            .filter(instance -> instance.line() <= line)
            .max(Comparator.comparingInt(Instance::line));
  }

  /** Whether this file lists every violation of the rule that it holds. */
  boolean speaksFor(Rule rule) {
    return name.startsWith(rule.part() + "/") || !casesOf(rule).isEmpty();
  }

  List<Case> casesOf(Rule rule) {
    return cases.stream().filter(one -> one.rule().equals(rule.id())).toList();
  }
}
