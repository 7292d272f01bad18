package org.steplink.importer.graph;

import java.util.List;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.DataType;
import org.steplink.importer.schema.Dictionary;

/** Values and types as a finding names them. */
final class FaultWording {
  private static final int LONGEST_VALUE = 40;
  private static final int MOST_CHOICES = 5;

  private FaultWording() {}

  static String value(Value value) {
    if (value instanceof Value.Aggregate) {
      return "a list";
    }
    String text = Part21Writer.format(value);
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "...";
  }

  static String type(DataType declared, Dictionary dictionary) {
    DataType type = dictionary.resolve(declared);
    if (type instanceof DataType.Named entity) {
      return withArticle(entity.name());
    }
    if (type instanceof DataType.Simple simple) {
      return simple(simple);
    }
    if (type instanceof DataType.Select select) {
      return choice(declared, select.members());
    }
    if (type instanceof DataType.Enumeration enumeration) {
      return choice(declared, enumeration.items());
    }
    return "a list";
  }

  static String withArticle(String noun) {
    return (!noun.isEmpty() && "aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String size(DataType.Aggregate type) {
    if (type.minSize() == type.maxSize()) {
      return "exactly " + type.minSize();
    }
    return type.maxSize() == DataType.Aggregate.UNBOUNDED
        ? "at least " + type.minSize()
        : type.minSize() + " to " + type.maxSize();
  }

  private static String choice(DataType declared, List<String> names) {
    if (declared instanceof DataType.Named named
        && (names.isEmpty() || names.size() > MOST_CHOICES)) {
      return "one of the choices of " + named.name();
    }
    return names.size() == 1 ? withArticle(names.get(0)) : "one of " + String.join(", ", names);
  }

  private static String simple(DataType.Simple type) {
    return switch (type) {
      case STRING -> "a string";
      case INTEGER -> "an integer";
      case REAL, NUMBER -> "a number";
      case BOOLEAN -> ".T. or .F.";
      case LOGICAL -> ".T., .F. or .U.";
      case BINARY -> "a binary";
    };
  }
}
