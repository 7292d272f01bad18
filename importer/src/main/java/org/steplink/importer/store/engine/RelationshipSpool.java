package org.steplink.importer.store.engine;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.steplink.importer.graph.GraphNode;

/** Relationships on disk, until all nodes are in, so that an import's memory does not grow. */
final class RelationshipSpool implements AutoCloseable {
  // Source, target, index in an aggregate, and the number of its kind.
  private static final int RECORD_BYTES = 3 * Long.BYTES + Integer.BYTES;
  private static final int CHUNK_BYTES = 4_000 * RECORD_BYTES;
  private static final long NO_INDEX = -1;

  /** What many relationships share: a type, and any property but the index. */
  private record Kind(String type, Map<String, Object> properties) {}

  private final FileChannel file;
  private final ByteBuffer pending = ByteBuffer.allocate(CHUNK_BYTES);
  private final List<Kind> kinds = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  RelationshipSpool(Path folder) {
    try {
      Path path = Files.createDirectories(folder).resolve("relationships.spool");
      file = FileChannel.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void add(long source, long target, GraphNode.Edge edge) {
    long index = edge.properties().get("index") instanceof Long given ? given : NO_INDEX;
    pending.putLong(source).putLong(target).putLong(index).putInt(kind(edge, index));
    if (!pending.hasRemaining()) {
      flush();
    }
  }

  private int kind(GraphNode.Edge edge, long index) {
    Map<String, Object> others = Map.of();
    if (edge.properties().size() > (index == NO_INDEX ? 0 : 1)) {
      others = new HashMap<>(edge.properties());
      others.remove("index");
    }
    Kind kind = new Kind(edge.type(), others);
    return numbers.computeIfAbsent(
        others.isEmpty() ? edge.type() : kind,
        key -> {
          kinds.add(kind);
          return kinds.size() - 1;
        });
  }

  void endWriting() {
    flush();
  }

  private void flush() {
    try {
      for (pending.flip(); pending.hasRemaining(); ) {
        file.write(pending);
      }
      pending.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads from the start. */
  ChunkQueue.Source reader() {
    return new ChunkQueue.Source() {
      private long position;

      @Override
      public ChunkQueue.@Nullable Chunk next() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK_BYTES);
        int read = 0;
        while (read >= 0 && bytes.hasRemaining()) {
          read = file.read(bytes, position + bytes.position());
        }
        position += bytes.position();
        int size = bytes.position() / RECORD_BYTES;
        return size == 0 ? null : new ChunkQueue.Chunk(size, (i, to) -> visit(bytes, i, to));
      }
    };
  }

  private void visit(ByteBuffer bytes, int record, InputEntityVisitor visitor) {
    bytes.position(record * RECORD_BYTES);
    visitor.startId(bytes.getLong());
    visitor.endId(bytes.getLong());
    long index = bytes.getLong();
    Kind kind = kinds.get(bytes.getInt());
    visitor.type(kind.type());
    kind.properties().forEach(visitor::property);
    if (index != NO_INDEX) {
      visitor.property("index", index);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
