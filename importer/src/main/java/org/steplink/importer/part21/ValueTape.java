package org.steplink.importer.part21;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.steplink.importer.part21.PackedList.Content;

/**
 * The values of one file, at nine bytes each, with the members of a list side by side. As objects
 * they would take three times the room, and the garbage collector would copy each twice. Filled by
 * one thread, then read by any.
 */
final class ValueTape {
  private static final int PAGE_BITS = 15;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int FIRST_SIZE = 16;
  private static final int SIZE_BITS = 31;
  private static final List<Content> CONTENTS = List.of(Content.values());

  private static final byte REAL = 0;
  private static final byte INTEGER = 1;
  private static final byte REFERENCE = 2;
  private static final byte UNSET = 3;
  private static final byte DERIVED = 4;
  private static final byte OBJECT = 5;
  // Plus the place of its content in CONTENTS.
  private static final byte LIST = 6;

  private final List<Value> objects = new ArrayList<>();
  private byte[][] kinds = {new byte[FIRST_SIZE]};
  private long[][] bits = {new long[FIRST_SIZE]};
  private long length;

  /** Appends a range of values, whose own lists are on this tape already. */
  PackedList add(Value[] values, int from, int to) {
    long start = length;
    int seen = 0;
    boolean refers = false;
    for (int i = from; i < to; i++) {
      byte kind = add(values[i]);
      seen |= 1 << kind;
      refers |= kind == REFERENCE || (kind >= OBJECT && refers(values[i]));
    }
    return new PackedList(this, start, to - from, refers ? Content.REFERRING : content(seen));
  }

  private static Content content(int kindsSeen) {
    return switch (kindsSeen) {
      case 1 << REAL -> Content.REALS;
      case 1 << INTEGER -> Content.INTEGERS;
      default -> Content.PLAIN;
    };
  }

  private static boolean refers(Value value) {
    if (value instanceof Value.Aggregate list) {
      return PackedList.mayRefer(list.items());
    }
    return value instanceof Value.Typed typed
        ? refers(typed.value())
        : value instanceof Value.Reference;
  }

  private byte add(Value value) {
    if (value instanceof Value.Real real) {
      return add(REAL, Double.doubleToRawLongBits(real.value()));
    } else if (value instanceof Value.Reference reference) {
      return add(REFERENCE, reference.id());
    } else if (value instanceof Value.Int integer) {
      return add(INTEGER, integer.value());
    } else if (value instanceof Value.Aggregate list && list.items() instanceof PackedList items) {
      return add((byte) (LIST + CONTENTS.indexOf(items.content())), place(items));
    } else if (value instanceof Value.Omitted) {
      return add(value == Value.Omitted.UNSET ? UNSET : DERIVED, 0);
    }
    objects.add(value);
    return add(OBJECT, objects.size() - 1L);
  }

  private byte add(byte kind, long content) {
    int page = page(length);
    int slot = slot(length);
    if (page == kinds.length || slot == kinds[page].length) {
      grow(page);
    }
    kinds[page][slot] = kind;
    bits[page][slot] = content;
    length++;
    return kind;
  }

  // Only the first page starts small, for the sake of small files.
  private void grow(int page) {
    if (page == 0) {
      kinds[0] = Arrays.copyOf(kinds[0], 2 * kinds[0].length);
      bits[0] = Arrays.copyOf(bits[0], 2 * bits[0].length);
    } else {
      kinds = Arrays.copyOf(kinds, page + 1);
      bits = Arrays.copyOf(bits, page + 1);
      kinds[page] = new byte[PAGE_SIZE];
      bits[page] = new long[PAGE_SIZE];
    }
  }

  Value get(long cell) {
    byte kind = kinds[page(cell)][slot(cell)];
    long content = bits(cell);
    return switch (kind) {
      case REAL -> new Value.Real(Double.longBitsToDouble(content));
      case INTEGER -> new Value.Int(content);
      case REFERENCE -> new Value.Reference(content);
      case UNSET -> Value.Omitted.UNSET;
      case DERIVED -> Value.Omitted.DERIVED;
      case OBJECT -> objects.get((int) content);
      default -> new Value.Aggregate(list(content, CONTENTS.get(kind - LIST)));
    };
  }

  long bits(long cell) {
    return bits[page(cell)][slot(cell)];
  }

  /** Where a list lies, in one number. */
  static long place(PackedList list) {
    return list.start() << SIZE_BITS | list.size();
  }

  PackedList list(long place, Content content) {
    return new PackedList(this, place >>> SIZE_BITS, (int) place & Integer.MAX_VALUE, content);
  }

  /** Replaces each string, enumeration item, binary and typed value. */
  void replaceObjects(UnaryOperator<Value> replacement) {
    objects.replaceAll(replacement);
  }

  private static int page(long cell) {
    return (int) (cell >>> PAGE_BITS);
  }

  private static int slot(long cell) {
    return (int) cell & (PAGE_SIZE - 1);
  }
}
