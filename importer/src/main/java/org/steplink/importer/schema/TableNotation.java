package org.steplink.importer.schema;

import java.util.ArrayList;
import java.util.List;

/**
 * How a declaration is written in the bundled tables.
 *
 * <p>An entity is three columns: supertypes, attributes as {@code name=type}, and redeclarations as
 * {@code supertype.name=type}. A type starts with {@code ?} if optional and is {@code *} if
 * derived. An aggregate is {@code [min:max]member}; built-in types are in capitals.
 */
final class TableNotation {
  private static final String SELECT = "SELECT";
  private static final String ENUMERATION = "ENUMERATION";
  private static final String OPEN = "+";

  private TableNotation() {}

  static String format(EntityDeclaration entity) {
    List<String> attributes = new ArrayList<>();
    for (EntityDeclaration.Explicit a : entity.attributes()) {
      attributes.add(a.name() + "=" + format(a.optional(), a.type()));
    }
    List<String> redeclared = new ArrayList<>();
    for (EntityDeclaration.Redeclared r : entity.redeclared()) {
      DataType type = r.type();
      redeclared.add(
          r.supertype() + "." + r.name() + "=" + (type == null ? "*" : format(r.optional(), type)));
    }
    return String.join(
            "\t",
            String.join(" ", entity.supertypes()),
            String.join(" ", attributes),
            String.join(" ", redeclared))
        .stripTrailing();
  }

  static String format(DataType type) {
    if (type instanceof DataType.Aggregate a) {
      String max = a.maxSize() == DataType.Aggregate.UNBOUNDED ? "" : String.valueOf(a.maxSize());
      return "[" + a.minSize() + ":" + max + "]" + format(a.sparse(), a.member());
    }
    if (type instanceof DataType.Select s) {
      return choice(SELECT, s.open(), s.members());
    }
    if (type instanceof DataType.Enumeration e) {
      return choice(ENUMERATION, e.open(), e.items());
    }
    return type instanceof DataType.Named named ? named.name() : type.toString();
  }

  private static String format(boolean optional, DataType type) {
    return (optional ? "?" : "") + format(type);
  }

  private static String choice(String keyword, boolean open, List<String> names) {
    return keyword + (open ? OPEN : "") + "\t" + String.join(" ", names.stream().sorted().toList());
  }

  static EntityDeclaration entity(String text) {
    String[] columns = text.split("\t", -1);
    List<EntityDeclaration.Explicit> attributes = new ArrayList<>();
    for (String word : words(columns, 1)) {
      int equals = word.indexOf('=');
      String type = word.substring(equals + 1);
      attributes.add(
          new EntityDeclaration.Explicit(word.substring(0, equals), optional(type), type(type)));
    }
    List<EntityDeclaration.Redeclared> redeclared = new ArrayList<>();
    for (String word : words(columns, 2)) {
      int dot = word.indexOf('.');
      int equals = word.indexOf('=');
      String type = word.substring(equals + 1);
      redeclared.add(
          new EntityDeclaration.Redeclared(
              word.substring(0, dot),
              word.substring(dot + 1, equals),
              optional(type),
              type.equals("*") ? null : type(type)));
    }
    return new EntityDeclaration(words(columns, 0), attributes, redeclared);
  }

  static DataType type(String text) {
    if (optional(text)) {
      return type(text.substring(1));
    }
    if (text.startsWith("[")) {
      int colon = text.indexOf(':');
      int close = text.indexOf(']');
      String member = text.substring(close + 1);
      return new DataType.Aggregate(
          Integer.parseInt(text, 1, colon, 10),
          close == colon + 1
              ? DataType.Aggregate.UNBOUNDED
              : Integer.parseInt(text, colon + 1, close, 10),
          optional(member),
          type(member));
    }
    String[] columns = text.split("\t", -1);
    if (columns.length > 1) {
      boolean open = columns[0].endsWith(OPEN);
      return text.startsWith(SELECT)
          ? new DataType.Select(words(columns, 1), open)
          : new DataType.Enumeration(words(columns, 1), open);
    }
    return Character.isUpperCase(text.charAt(0))
        ? DataType.Simple.valueOf(text)
        : new DataType.Named(text);
  }

  private static boolean optional(String type) {
    return type.startsWith("?");
  }

  private static List<String> words(String[] columns, int column) {
    return column >= columns.length || columns[column].isEmpty()
        ? List.of()
        : List.of(columns[column].split(" ", -1));
  }
}
