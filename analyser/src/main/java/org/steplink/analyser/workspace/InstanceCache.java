package org.steplink.analyser.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.store.StoredModel;

/** Holds models' instances for the analyses, as many as a share of the heap allows. */
final class InstanceCache {
  // The text of an instance, its parsed values and its share of the indexes.
  private static final long BYTES_PER_INSTANCE = 600;
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 4;

  private final Map<Long, InstanceTable> tables = new HashMap<>();
  private long used;

  /** The first model is always kept: whoever could read it has the room for it. */
  synchronized boolean offer(StoredModel model, InstanceTable table) {
    long bytes = model.instances() * BYTES_PER_INSTANCE;
    if (!tables.isEmpty() && used + bytes > BUDGET) {
      return false;
    }
    keep(model, table);
    return true;
  }

  /** Whatever the room, for instances that cannot be read again. */
  synchronized void keep(StoredModel model, InstanceTable table) {
    used += model.instances() * BYTES_PER_INSTANCE;
    tables.put(model.id(), table);
  }

  /** Hands a model's instances over, which makes room for others. */
  synchronized Optional<InstanceTable> take(StoredModel model) {
    InstanceTable table = tables.remove(model.id());
    if (table != null) {
      used -= model.instances() * BYTES_PER_INSTANCE;
    }
    return Optional.ofNullable(table);
  }

  InstanceTable get(StoredModel model, Supplier<InstanceTable> reader) {
    InstanceTable table;
    synchronized (this) {
      table = tables.get(model.id());
    }
    if (table == null) {
      table = reader.get();
      offer(model, table);
    }
    return table;
  }
}
