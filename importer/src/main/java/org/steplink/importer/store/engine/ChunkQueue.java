package org.steplink.importer.store.engine;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.InputIterator;
import org.neo4j.batchimport.api.input.InputChunk;
import org.neo4j.batchimport.api.input.InputEntityVisitor;

/** Hands chunks of entities from the thread that makes them to the batch importer's threads. */
final class ChunkQueue {
  private static final int MOST_WAITING = 8;

  /** Describes one entity of a chunk. */
  interface Entities {
    void visit(int index, InputEntityVisitor visitor);
  }

  record Chunk(int size, Entities entities) {}

  /** Gives the next chunk, or null after the last. */
  interface Source {
    @Nullable Chunk next() throws IOException;
  }

  private final Queue<Chunk> waiting = new ArrayDeque<>();
  private boolean ended;
  private boolean abandoned;

  /** Waits for room. Returns false if nobody will take the chunk. */
  synchronized boolean put(Chunk chunk) {
    while (waiting.size() >= MOST_WAITING && !abandoned) {
      pause();
    }
    notifyAll();
    return !abandoned && waiting.add(chunk);
  }

  synchronized @Nullable Chunk take() {
    while (waiting.isEmpty() && !ended && !abandoned) {
      pause();
    }
    if (abandoned) {
      throw new CancellationException("the import was abandoned");
    }
    notifyAll();
    return waiting.poll();
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private void pause() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** A source in the form that the batch importer reads. */
  static InputIterator iterator(Source source) {
    return new InputIterator() {
      @Override
      public InputChunk newChunk() {
        return new ChunkCursor();
      }

      @Override
      public synchronized boolean next(InputChunk into) throws IOException {
        ChunkCursor cursor = (ChunkCursor) into;
        cursor.chunk = source.next();
        cursor.index = 0;
        return cursor.chunk != null;
      }

      @Override
      public void close() {}
    };
  }

  private static final class ChunkCursor implements InputChunk {
    private @Nullable Chunk chunk;
    private int index;

    @Override
    public boolean next(InputEntityVisitor visitor) throws IOException {
      if (chunk == null || index == chunk.size()) {
        return false;
      }
      chunk.entities().visit(index++, visitor);
      visitor.endOfEntity();
      return true;
    }

    @Override
    public void close() {}
  }
}
