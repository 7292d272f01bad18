package org.steplink.importer.store.engine.records;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.kernel.impl.store.DynamicRecordAllocator;
import org.neo4j.kernel.impl.store.PropertyStore;
import org.neo4j.kernel.impl.store.PropertyType;
import org.neo4j.kernel.impl.store.StandardDynamicRecordAllocator;
import org.neo4j.kernel.impl.store.record.DynamicRecord;
import org.neo4j.kernel.impl.store.record.PropertyBlock;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.Record;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.storageengine.api.cursor.StoreCursors;
import org.neo4j.values.storable.Values;

/** Writes the properties of one node or relationship after another, each as a chain of records. */
final class PropertyWriter implements AutoCloseable {
  private static final long NONE = Record.NO_NEXT_PROPERTY.longValue();
  private static final int REMEMBERED_PER_KEY = 512;

  /** A property name's token, and the encoded form of its first few short strings. */
  private record Key(int id, Map<String, PropertyBlock> shortStrings) {}

  private final Tokens tokens;
  private final Map<String, Key> keys = new HashMap<>();
  private final RecordFile<PropertyRecord> records;
  private final RecordFile<DynamicRecord> strings;
  private final RecordFile<DynamicRecord> arrays;
  private final DynamicRecordAllocator stringSpace;
  private final DynamicRecordAllocator arraySpace;
  private final PropertyRecord record = new PropertyRecord(NONE);
  private final List<PropertyBlock> blocks = new ArrayList<>();

  PropertyWriter(PropertyStore store, StoreCursors cursors, Tokens tokens) {
    this.tokens = tokens;
    records = new RecordFile<>(store, cursors);
    strings = new RecordFile<>(store.getStringStore(), cursors);
    arrays = new RecordFile<>(store.getArrayStore(), cursors);
    stringSpace =
        new StandardDynamicRecordAllocator(strings, store.getStringStore().getRecordDataSize());
    arraySpace =
        new StandardDynamicRecordAllocator(arrays, store.getArrayStore().getRecordDataSize());
  }

  /** Adds a property to the chain that is being built. */
  void add(String name, Object value) {
    Key key = keys.get(name);
    if (key == null) {
      key = new Key(tokens.propertyKey(name), new HashMap<>());
      keys.put(name, key);
    }
    blocks.add(value instanceof String text ? encodeText(key, text) : encode(key, value));
  }

  // Neo4j tries a dozen packings on each string, and STEP repeats the same few endlessly.
  private PropertyBlock encodeText(Key key, String text) {
    PropertyBlock block = key.shortStrings().get(text);
    if (block == null) {
      block = encode(key, text);
      if (block.isLight() && key.shortStrings().size() < REMEMBERED_PER_KEY) {
        key.shortStrings().put(text, block);
      }
    }
    return block;
  }

  private PropertyBlock encode(Key key, Object value) {
    PropertyBlock block = new PropertyBlock();
    PropertyStore.encodeValue(
        block,
        key.id(),
        Values.of(value),
        stringSpace,
        arraySpace,
        NULL_CONTEXT,
        EmptyMemoryTracker.INSTANCE);
    return block;
  }

  /** Writes what has been added, and returns the id of the chain's first record. */
  long endChain() {
    if (blocks.isEmpty()) {
      return NONE;
    }
    long first = begin(NONE);
    int used = 0;
    for (PropertyBlock block : blocks) {
      if (used + block.getSize() > PropertyType.getPayloadSize()) {
        record.setNextProp(record.getId() + 1);
        records.write(record);
        begin(record.getId());
        used = 0;
      }
      record.addPropertyBlock(block);
      used += block.getSize();
    }
    records.write(record);
    blocks.clear();
    return first;
  }

  private long begin(long previous) {
    record.clear();
    record.setId(records.reserve(1));
    record.setInUse(true);
    record.setCreated();
    record.setPrevProp(previous);
    return record.getId();
  }

  @Override
  public void close() {
    records.close();
    strings.close();
    arrays.close();
  }
}
