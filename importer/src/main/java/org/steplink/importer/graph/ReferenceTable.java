package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The references between the instances of an {@link InstanceTable}. They are numbered in a row, so
 * that those of one instance run from its {@link #first} to the next instance's.
 */
public final class ReferenceTable {
  private final int[] firsts;
  private final String[] types;
  private final int[] indexes;
  private final int[] targets;
  private @Nullable Referrers referrers;

  private ReferenceTable(Builder built) {
    firsts = built.firsts.toArray();
    types = built.types.toArray(String[]::new);
    indexes = built.indexes.toArray();
    targets = built.targets.toArray();
  }

  /** Takes the references of one instance after another. */
  public static final class Builder {
    private final IntArrayList firsts = IntArrayList.newListWith(0);
    private final List<String> types = new ArrayList<>();
    private final IntArrayList indexes = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();

    public void add(String relationshipType, int index, int target) {
      types.add(relationshipType);
      indexes.add(index);
      targets.add(target);
    }

    public void endInstance() {
      firsts.add(targets.size());
    }

    public ReferenceTable build() {
      return new ReferenceTable(this);
    }
  }

  int instances() {
    return firsts.length - 1;
  }

  public int first(int position) {
    return firsts[position];
  }

  public String relationshipType(int reference) {
    return types[reference];
  }

  /** Its place in an aggregate, or 0. */
  public int index(int reference) {
    return indexes[reference];
  }

  /** The position that it leads to. */
  public int target(int reference) {
    return targets[reference];
  }

  void forEachTarget(int position, IntConsumer action) {
    for (int reference = firsts[position]; reference < firsts[position + 1]; reference++) {
      action.accept(targets[reference]);
    }
  }

  /** The references the other way round. The first call makes them. */
  public synchronized Referrers reversed() {
    if (referrers == null) {
      referrers = new Referrers(this);
    }
    return referrers;
  }
}
