package org.steplink.importer.part21;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Parses parameters and the records that hold them. */
final class ValueParser {
  private final Cursor cursor;
  private final Lexer lexer;
  private final Warnings warnings;
  private final Links links;
  final ValueTape tape = new ValueTape();
  final NameLexer names;
  final NumberLexer numbers;
  final StringLexer strings;

  /** The items of all lists that are open, so that those of each go onto the tape together. */
  private Value[] stack = new Value[64];

  private int top;

  ValueParser(Cursor cursor, Lexer lexer, Warnings warnings, RawStrings rawStrings, Links links) {
    this.cursor = cursor;
    this.lexer = lexer;
    this.warnings = warnings;
    this.links = links;
    this.names = new NameLexer(cursor, lexer);
    this.numbers = new NumberLexer(cursor, lexer, warnings);
    this.strings = new StringLexer(cursor, lexer, warnings, rawStrings);
  }

  EntityRecord record(String expected) {
    if (!NameLexer.startsName(lexer.next())) {
      throw lexer.unexpected(expected);
    }
    String name = names.name().entity();
    lexer.expect('(', "after the entity's name");
    return new EntityRecord(name, restOfList(0));
  }

  Value value() {
    return value(lexer.next(), 0);
  }

  private Value value(int first, int depth) {
    return switch (first) {
      case '#' ->
          Lexer.isLetter(cursor.bytes[cursor.position + 1])
              ? unresolved(lexer.word())
              : new Value.Reference(numbers.instanceNumber());
      case '\'' -> strings.string();
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '-', '+' -> numbers.number();
      case '.' -> names.dotted(numbers);
      case '(' -> {
        open(depth);
        yield new Value.Aggregate(restOfList(depth + 1));
      }
      case '$', '*' -> {
        cursor.position++;
        yield first == '$' ? Value.Omitted.UNSET : Value.Omitted.DERIVED;
      }
      default -> rareValue(first, depth);
    };
  }

  private List<Value> restOfList(int depth) {
    int base = top;
    int c = lexer.next();
    if (c != ')') {
      while (true) {
        Value item = value(c, depth);
        if (top == stack.length) {
          stack = Arrays.copyOf(stack, top * 2);
        }
        stack[top++] = item;
        c = lexer.next();
        if (c != ',') {
          break;
        }
        cursor.position++;
        c = lexer.next();
      }
      if (c != ')') {
        throw lexer.unexpected("',' or ')' after a value");
      }
    }
    cursor.position++;
    List<Value> items = tape.add(stack, base, top);
    top = base;
    return items;
  }

  private Value rareValue(int first, int depth) {
    if (first == '"') {
      return strings.binary();
    }
    if (first == '@') {
      return unresolved(lexer.word());
    }
    if (first == '<') {
      String address = strings.address();
      Long id = links.anchored(address);
      return id == null ? unresolved("<" + address + ">") : new Value.Reference(id);
    }
    if (!NameLexer.startsName(first)) {
      throw lexer.unexpected(
          first == ',' || first == ')' ? "a value ($ if there is none)" : "a value");
    }
    if (numbers.atNotFinite()) {
      return numbers.interpret(lexer.word());
    }
    String type = names.name().text();
    if (lexer.next() != '(') {
      throw lexer.unexpected("'(' after the type name " + Excerpts.shortened(type));
    }
    open(depth);
    int line = cursor.line();
    List<Value> items = restOfList(depth + 1);
    if (items.size() == 1) {
      return new Value.Typed(type, items.get(0));
    }
    warnings.add(Irregularity.BARE_TYPED_LIST, line, type.toUpperCase(Locale.ROOT));
    return new Value.Typed(type, new Value.Aggregate(items));
  }

  private void open(int depth) {
    if (depth >= Limits.NESTING) {
      throw cursor.error("lists are nested deeper than the limit of " + Limits.NESTING);
    }
    cursor.position++;
  }

  /** Edition 3 can name a schema's constant or another file's value, which are not at hand. */
  private Value unresolved(String name) {
    warnings.add(Irregularity.UNRESOLVED_NAME, cursor.line(), name);
    return new Value.Text(name);
  }
}
