package org.steplink.importer.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.steplink.importer.InputException;

/** Writes the bundled tables from a folder of published schemas. See docs/graph-model.md. */
public final class TableGenerator {
  private TableGenerator() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new InputException("usage: TableGenerator SCHEMA-FOLDER OUTPUT-FOLDER");
    }
    Path output = Files.createDirectories(Path.of(args[1]));
    for (Map.Entry<String, String> table : tables(Path.of(args[0])).entrySet()) {
      Files.writeString(output.resolve(table.getKey()), table.getValue());
    }
  }

  /** The text of each table, by its file name. */
  static Map<String, String> tables(Path schemas) throws IOException {
    Rows entities = new Rows();
    Rows types = new Rows();
    for (BundledEdition edition : BundledEdition.values()) {
      for (Path file : sources(schemas, edition)) {
        ExpressSchema schema = ExpressReader.read(file);
        schema.entities().forEach((n, e) -> entities.add(n, edition, TableNotation.format(e)));
        schema.types().forEach((n, t) -> types.add(n, edition, TableNotation.format(t)));
      }
    }
    return Map.of(
        BundledEdition.ENTITY_TABLE, entities.text(),
        BundledEdition.TYPE_TABLE, types.text());
  }

  private static List<Path> sources(Path schemas, BundledEdition edition) throws IOException {
    if (edition != BundledEdition.PARTS) {
      return List.of(schemas.resolve(edition.tag() + ".exp"));
    }
    try (Stream<Path> parts = Files.list(schemas.resolve(edition.tag()))) {
      return parts.sorted().toList();
    }
  }

  /** One line for each distinct declaration of a name, with the editions that share it. */
  private static final class Rows {
    private final Map<String, Map<String, List<String>>> editions = new TreeMap<>();

    void add(String name, BundledEdition edition, String declaration) {
      editions
          .computeIfAbsent(name, key -> new LinkedHashMap<>())
          .computeIfAbsent(declaration, key -> new ArrayList<>())
          .add(edition.tag());
    }

    String text() {
      StringBuilder text = new StringBuilder();
      editions.forEach(
          (name, declarations) ->
              declarations.forEach(
                  (declaration, tags) ->
                      text.append(String.join("\t", name, String.join(" ", tags), declaration))
                          .append('\n')));
      return text.toString();
    }
  }
}
