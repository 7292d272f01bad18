package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints the resource short-names.txt, given the folder of schemas that holds short-names.tsv. */
public final class ShortNameTable {
  private static final Pattern ENTITY = Pattern.compile("(?im)^\\s*ENTITY\\s+(\\w+)");

  private ShortNameTable() {}

  public static void main(String[] args) throws IOException {
    System.out.print(generate(Path.of(args[0])));
  }

  static String generate(Path schemas) throws IOException {
    List<String[]> rows =
        Files.readAllLines(schemas.resolve("short-names.tsv")).stream()
            .skip(1)
            .map(line -> line.toLowerCase(Locale.ROOT).split("\t", -1))
            .toList();
    Set<String> entities = new HashSet<>();
    rows.forEach(row -> entities.add(row[0]));
    try (Stream<Path> files = Files.walk(schemas)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".exp")).toList()) {
        ENTITY
            .matcher(Files.readString(file, ISO_8859_1))
            .results()
            .forEach(match -> entities.add(match.group(1).toLowerCase(Locale.ROOT)));
      }
    }
    return rows.stream()
        .filter(row -> !entities.contains(row[1]))
        .map(row -> row[1] + "=" + row[0] + "\n")
        .sorted()
        .collect(joining());
  }
}
