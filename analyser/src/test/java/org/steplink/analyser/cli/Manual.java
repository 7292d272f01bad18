package org.steplink.analyser.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the links and command lines of the manual. */
final class Manual {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]*`");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private Manual() {}

  /** A link from a page to a file, and to a heading there or to none. */
  record Reference(Path page, Path target, String anchor) {
    boolean works() throws IOException {
      return Files.exists(target) && (anchor.isEmpty() || anchors(target).contains(anchor));
    }
  }

  /** The relative links of the README and of the pages under docs and cypher. */
  static List<Reference> references(Path home) throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(home.resolve("README.md"), home.resolve("cypher/README.md")));
    try (Stream<Path> docs = Files.list(home.resolve("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
    }
    List<Reference> references = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link :
          LINK.matcher(CODE.matcher(Files.readString(page)).replaceAll("")).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        references.add(new Reference(page, target, Objects.requireNonNullElse(link.group(2), "")));
      }
    }
    return references;
  }

  static List<Reference> deadReferences(Path home) throws IOException {
    List<Reference> dead = new ArrayList<>();
    for (Reference reference : references(home)) {
      if (!reference.works()) {
        dead.add(reference);
      }
    }
    return dead;
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  /** What follows the program's name in a command line, as a shell would split it. */
  static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .map(word -> word.group(word.group(1) == null ? 2 : 1))
        .toList();
  }
}
