package org.steplink.importer.part21;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of parsed values, each made when it is asked for. It knows what it holds, which
 * spares most readers the walk through coordinates and triangles.
 */
public final class PackedList extends AbstractList<Value> implements RandomAccess {
  /** What a list holds. */
  public enum Content {
    /** Reals alone, and at least one. */
    REALS,
    /** Integers alone, and at least one. */
    INTEGERS,
    /** Anything else that has no reference at any depth. */
    PLAIN,
    /** Anything. */
    REFERRING
  }

  private final ValueTape tape;
  private final long start;
  private final int size;
  private final Content content;

  PackedList(ValueTape tape, long start, int size, Content content) {
    this.tape = tape;
    this.start = start;
    this.size = size;
    this.content = content;
  }

  /** Of a list that was not parsed, nothing is known. */
  public static Content contentOf(List<Value> values) {
    return values instanceof PackedList packed ? packed.content : Content.REFERRING;
  }

  /** False only if the list has no reference at any depth. */
  public static boolean mayRefer(List<Value> values) {
    return contentOf(values) == Content.REFERRING;
  }

  /** A member of a list of {@link Content#REALS}. */
  public double real(int index) {
    return Double.longBitsToDouble(integer(index));
  }

  /** A member of a list of {@link Content#INTEGERS}. */
  public long integer(int index) {
    return tape.bits(start + Objects.checkIndex(index, size));
  }

  @Override
  public Value get(int index) {
    return tape.get(start + Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }

  Content content() {
    return content;
  }

  long start() {
    return start;
  }
}
