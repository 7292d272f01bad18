package org.steplink.importer.part21;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** A file's instances in columns, each made when it is asked for. Only the parser adds to it. */
final class PackedInstances extends AbstractList<Instance> implements RandomAccess {
  private final ValueTape tape;
  private final LongArrayList ids = new LongArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final LongArrayList valuePlaces = new LongArrayList();
  // The entity's name. The few instances with several records stand here whole.
  private final List<Object> heads = new ArrayList<>();

  PackedInstances(ValueTape tape) {
    this.tape = tape;
  }

  void append(Instance instance) {
    EntityRecord first = instance.records().get(0);
    ids.add(instance.id());
    lines.add(instance.line());
    valuePlaces.add(ValueTape.place((PackedList) first.values()));
    heads.add(instance.complex() ? instance : first.name());
  }

  @Override
  public Instance get(int index) {
    Object head = heads.get(index);
    if (head instanceof String name) {
      List<Value> values = tape.list(valuePlaces.get(index), PackedList.Content.REFERRING);
      return new Instance(
          ids.get(index), lines.get(index), false, List.of(new EntityRecord(name, values)));
    }
    return (Instance) head;
  }

  @Override
  public int size() {
    return ids.size();
  }

  long[] ids() {
    return ids.toArray();
  }
}
