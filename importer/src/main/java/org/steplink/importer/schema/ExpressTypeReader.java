package org.steplink.importer.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the type of an attribute, or the right-hand side of a TYPE declaration. */
final class ExpressTypeReader {
  private static final int DEEPEST_AGGREGATE = 32;
  private static final Pattern SMALL_INTEGER = Pattern.compile("-?\\d{1,9}");

  private final ExpressTokens tokens;

  ExpressTypeReader(ExpressTokens tokens) {
    this.tokens = tokens;
  }

  DataType underlyingType() {
    boolean extensible = tokens.take("extensible");
    tokens.take("generic_entity");
    if (tokens.take("select")) {
      boolean open = basedOnAnother() || extensible;
      return new DataType.Select(open && tokens.at(";") ? List.of() : names(), open);
    }
    if (tokens.take("enumeration")) {
      boolean open = basedOnAnother() || extensible;
      tokens.take("of");
      return new DataType.Enumeration(open && tokens.at(";") ? List.of() : names(), open);
    }
    return attributeType();
  }

  DataType attributeType() {
    return type(0);
  }

  /** A list of names in parentheses. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    tokens.expect("(");
    do {
      names.add(tokens.name());
    } while (tokens.take(","));
    tokens.expect(")");
    return List.copyOf(names);
  }

  // Only an extensible type can be a base, so whatever is based on one is open as well.
  private boolean basedOnAnother() {
    if (!tokens.take("based_on")) {
      return false;
    }
    tokens.name();
    tokens.take("with");
    return true;
  }

  private DataType type(int depth) {
    if (depth > DEEPEST_AGGREGATE) {
      throw tokens.error(
          tokens.line(), "aggregates are nested more than " + DEEPEST_AGGREGATE + " deep");
    }
    String word = tokens.name();
    return switch (word) {
      case "list", "set", "bag", "array" -> aggregate(word.equals("array"), depth);
      case "string", "integer", "real", "number", "boolean", "logical", "binary" -> simple(word);
      default -> new DataType.Named(word);
    };
  }

  private DataType simple(String word) {
    if (tokens.take("(")) {
      constantBefore("(", ")", ")");
      tokens.take("fixed");
    }
    return DataType.Simple.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private DataType aggregate(boolean array, int depth) {
    int min = 0;
    int max = DataType.Aggregate.UNBOUNDED;
    if (tokens.take("[")) {
      OptionalInt low = constantBefore("[", "]", ":");
      OptionalInt high = constantBefore("[", "]", "]");
      if (!array) {
        min = low.orElse(min);
        max = high.orElse(max);
      } else if (low.isPresent() && high.isPresent()) {
        min = high.getAsInt() - low.getAsInt() + 1;
        max = min;
      }
    }
    tokens.expect("of");
    boolean sparse = tokens.take("optional");
    tokens.take("unique");
    return new DataType.Aggregate(min, max, sparse, type(depth + 1));
  }

  /** Passes an expression and the symbol that ends it; gives its value if it is a plain number. */
  private OptionalInt constantBefore(String opening, String closing, String end) {
    StringBuilder expression = new StringBuilder();
    int depth = 0;
    while (depth > 0 || !tokens.take(end)) {
      if (tokens.atEnd() || tokens.at(";")) {
        throw tokens.unexpected("'" + end + "'");
      }
      depth += tokens.at(opening) ? 1 : tokens.at(closing) ? -1 : 0;
      expression.append(tokens.next());
    }
    return SMALL_INTEGER.matcher(expression).matches()
        ? OptionalInt.of(Integer.parseInt(expression.toString()))
        : OptionalInt.empty();
  }
}
