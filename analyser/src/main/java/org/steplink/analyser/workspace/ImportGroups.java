package org.steplink.analyser.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gathers written models into groups. Each derive step and rule then runs once for a group, in
 * transactions that the group's size keeps bounded. Safe to use from several threads.
 */
final class ImportGroups<T> {
  private static final int MOST_MODELS = 200;

  private final long instancesPerGroup;
  private final Consumer<List<T>> finisher;
  private final List<T> waiting = new ArrayList<>();
  private long instances;

  /** A full group goes to the finisher, in the thread that filled it. */
  ImportGroups(long instancesPerGroup, Consumer<List<T>> finisher) {
    this.instancesPerGroup = instancesPerGroup;
    this.finisher = finisher;
  }

  void add(T model, long itsInstances) {
    List<T> full;
    synchronized (this) {
      waiting.add(model);
      instances += itsInstances;
      full = instances >= instancesPerGroup || waiting.size() >= MOST_MODELS ? take() : List.of();
    }
    finish(full);
  }

  /** Finishes the last group, full or not. */
  void flush() {
    finish(take());
  }

  private void finish(List<T> group) {
    if (!group.isEmpty()) {
      finisher.accept(group);
    }
  }

  private synchronized List<T> take() {
    List<T> group = List.copyOf(waiting);
    waiting.clear();
    instances = 0;
    return group;
  }
}
