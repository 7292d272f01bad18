package org.steplink.importer.part21;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/**
 * An immutable list of reals, of integers or of references, at eight bytes each. Coordinates and
 * triangles are most of a large file, and an object for each would take over three times as much.
 */
final class PackedList extends AbstractList<Value> implements RandomAccess {
  private final Class<?> kind;
  private final long[] bits;

  private PackedList(Class<?> kind, long[] bits) {
    this.kind = kind;
    this.bits = bits;
  }

  /** The smallest immutable list that holds a range of values. */
  static List<Value> copyOf(Value[] values, int from, int to) {
    if (to - from > 1 && isUniform(values, from, to)) {
      long[] bits = new long[to - from];
      for (int i = 0; i < bits.length; i++) {
        bits[i] = bitsOf(values[from + i]);
      }
      return new PackedList(values[from].getClass(), bits);
    }
    return switch (to - from) {
      case 0 -> List.of();
      case 1 -> List.of(values[from]);
      case 2 -> List.of(values[from], values[from + 1]);
      case 3 -> List.of(values[from], values[from + 1], values[from + 2]);
      case 4 -> List.of(values[from], values[from + 1], values[from + 2], values[from + 3]);
      case 5 ->
          List.of(
              values[from], values[from + 1], values[from + 2], values[from + 3], values[from + 4]);
      default -> List.of(Arrays.copyOfRange(values, from, to));
    };
  }

  private static boolean isUniform(Value[] values, int from, int to) {
    Class<?> kind = values[from].getClass();
    if (kind != Value.Real.class && kind != Value.Reference.class && kind != Value.Int.class) {
      return false;
    }
    for (int i = from + 1; i < to; i++) {
      if (values[i].getClass() != kind) {
        return false;
      }
    }
    return true;
  }

  private static long bitsOf(Value value) {
    if (value instanceof Value.Real real) {
      return Double.doubleToRawLongBits(real.value());
    }
    return value instanceof Value.Reference reference
        ? reference.id()
        : ((Value.Int) value).value();
  }

  @Override
  public Value get(int index) {
    if (kind == Value.Real.class) {
      return new Value.Real(Double.longBitsToDouble(bits[index]));
    }
    return kind == Value.Int.class ? new Value.Int(bits[index]) : new Value.Reference(bits[index]);
  }

  @Override
  public int size() {
    return bits.length;
  }
}
