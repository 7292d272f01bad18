package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;

/** All that decides an instance's layout: its records' names and how many values each has. */
record Signature(List<String> names, List<Integer> counts, boolean complex) {
  static Signature of(Instance instance) {
    List<String> names = new ArrayList<>(instance.records().size());
    List<Integer> counts = new ArrayList<>(instance.records().size());
    for (EntityRecord record : instance.records()) {
      names.add(record.name());
      counts.add(record.values().size());
    }
    return new Signature(names, counts, instance.complex());
  }

  /** Whether the instance has one record, and this signature. */
  boolean isOfSimple(Instance instance) {
    EntityRecord first = instance.records().get(0);
    return complex == instance.complex()
        && names.size() == 1
        && instance.records().size() == 1
        && counts.get(0) == first.values().size()
        && names.get(0).equals(first.name());
  }

  // Written out because the generated methods are slow to start and this runs for every instance.
  @Override
  public boolean equals(Object other) {
    return other instanceof Signature that
        && complex == that.complex
        && names.equals(that.names)
        && counts.equals(that.counts);
  }

  @Override
  public int hashCode() {
    return names.hashCode() * 31 + counts.hashCode();
  }
}
