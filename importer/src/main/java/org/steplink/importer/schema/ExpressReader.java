package org.steplink.importer.schema;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.importer.InputException;

/** Reads the entities and types of ISO 10303-11 text, and passes over its rules and algorithms. */
final class ExpressReader {
  private static final Set<String> AFTER_ATTRIBUTES =
      Set.of("derive", "inverse", "unique", "where", "end_entity");
  private static final Set<String> TOP_LEVEL_ONLY = Set.of("schema", "end_schema");
  private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

  private final ExpressTokens tokens;
  private final ExpressTypeReader typeReader;
  private final List<String> schemaNames = new ArrayList<>();
  private final Map<String, EntityDeclaration> entities = new HashMap<>();
  private final Map<String, DataType> types = new HashMap<>();

  private ExpressReader(String text, String file) {
    tokens = new ExpressTokens(text, file);
    typeReader = new ExpressTypeReader(tokens);
  }

  static ExpressSchema read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such EXPRESS file");
    }
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      return parse(text.substring(text.startsWith(UTF8_MARK) ? 3 : 0), file.toString());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  static ExpressSchema parse(String text, String file) {
    ExpressReader reader = new ExpressReader(text, file);
    do {
      reader.schema();
    } while (!reader.tokens.atEnd());
    return new ExpressSchema(List.copyOf(reader.schemaNames), reader.entities, reader.types);
  }

  private void schema() {
    tokens.expect("schema");
    schemaNames.add(tokens.name());
    skipStatement();
    while (!tokens.take("end_schema")) {
      switch (tokens.peek()) {
        case "entity" -> entity();
        case "type" -> type();
        case "use", "reference" -> skipStatement();
        case "function", "procedure", "rule", "constant", "subtype_constraint" -> {
          int line = tokens.line();
          skipToEndOf(tokens.next(), line);
        }
        default -> throw tokens.unexpected("a declaration or END_SCHEMA");
      }
    }
    tokens.expect(";");
  }

  private void type() {
    int line = tokens.line();
    tokens.expect("type");
    String name = tokens.name();
    tokens.expect("=");
    types.merge(name, typeReader.underlyingType(), ExpressReader::widest);
    tokens.expect(";");
    skipToEndOf("type", line);
  }

  // Each schema of a long form prunes a SELECT to the entities that it uses itself.
  private static DataType widest(DataType first, DataType second) {
    if (first instanceof DataType.Select a && second instanceof DataType.Select b) {
      return new DataType.Select(
          Stream.concat(a.members().stream(), b.members().stream()).distinct().toList(),
          a.open() || b.open());
    }
    return first;
  }

  private void entity() {
    int line = tokens.line();
    tokens.expect("entity");
    String name = tokens.name();
    List<String> supertypes = supertypes();
    List<EntityDeclaration.Explicit> attributes = new ArrayList<>();
    List<EntityDeclaration.Redeclared> redeclared = new ArrayList<>();
    while (!AFTER_ATTRIBUTES.contains(tokens.peek())) {
      explicitAttributes(attributes, redeclared);
    }
    if (tokens.take("derive")) {
      while (!AFTER_ATTRIBUTES.contains(tokens.peek())) {
        AttributeName derived = attributeName();
        if (derived.inherited()) {
          redeclared.add(
              new EntityDeclaration.Redeclared(derived.supertype(), derived.name(), false, null));
        }
        skipStatement();
      }
    }
    skipToEndOf("entity", line);
    entities.putIfAbsent(
        name, new EntityDeclaration(supertypes, List.copyOf(attributes), List.copyOf(redeclared)));
  }

  private List<String> supertypes() {
    tokens.take("abstract");
    if (tokens.take("supertype")) {
      while (!tokens.atEnd() && !tokens.at("subtype") && !tokens.at(";")) {
        tokens.next();
      }
    }
    List<String> supertypes = List.of();
    if (tokens.take("subtype")) {
      tokens.expect("of");
      supertypes = typeReader.names();
    }
    tokens.expect(";");
    return supertypes;
  }

  private void explicitAttributes(
      List<EntityDeclaration.Explicit> own, List<EntityDeclaration.Redeclared> redeclared) {
    List<AttributeName> names = new ArrayList<>();
    do {
      names.add(attributeName());
    } while (tokens.take(","));
    tokens.expect(":");
    boolean optional = tokens.take("optional");
    DataType type = typeReader.attributeType();
    tokens.expect(";");
    for (AttributeName name : names) {
      if (name.inherited()) {
        redeclared.add(
            new EntityDeclaration.Redeclared(name.supertype(), name.name(), optional, type));
      } else {
        own.add(new EntityDeclaration.Explicit(name.name(), optional, type));
      }
    }
  }

  private AttributeName attributeName() {
    if (!tokens.take("self")) {
      return new AttributeName("", tokens.name());
    }
    tokens.expect("\\");
    String supertype = tokens.name();
    tokens.expect(".");
    String name = tokens.name();
    if (tokens.take("renamed")) {
      tokens.name();
    }
    return new AttributeName(supertype, name);
  }

  private void skipStatement() {
    while (!tokens.take(";")) {
      if (tokens.atEnd()) {
        throw tokens.unexpected("';'");
      }
      tokens.next();
    }
  }

  private void skipToEndOf(String keyword, int startLine) {
    String end = "end_" + keyword;
    int depth = 1;
    while (depth > 0) {
      if (tokens.atEnd() || TOP_LEVEL_ONLY.contains(tokens.peek())) {
        String upper = keyword.toUpperCase(Locale.ROOT);
        throw tokens.error(startLine, "the " + upper + " that starts here has no END_" + upper);
      }
      depth += tokens.at(keyword) ? 1 : tokens.at(end) ? -1 : 0;
      tokens.next();
    }
    tokens.expect(";");
  }

  private record AttributeName(String supertype, String name) {
    boolean inherited() {
      return !supertype.isEmpty();
    }
  }
}
