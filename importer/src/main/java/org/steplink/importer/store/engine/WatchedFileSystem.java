package org.steplink.importer.store.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.StoreFileChannel;
import org.steplink.importer.DiskFault;

/**
 * Neo4j's files, on a disk that may fill up. Its page cache tries a failed write again for ever, so
 * here the first one is a {@link DiskFault}, and so is every write after it. The files are then as
 * a kill would have left them, from which Neo4j recovers.
 */
public final class WatchedFileSystem extends DefaultFileSystemAbstraction {
  private interface Write {
    long run() throws IOException;
  }

  private static final String ENDLESS_CLOSE = "flushAndCloseWithoutFail";

  private final String place;
  private final boolean durable;
  private volatile @Nullable DiskFault fault;

  /**
   * Watches one store.
   *
   * @param place the store as messages name it
   * @param durable whether its files must outlive a power cut; if not, nothing waits for the disk
   */
  public WatchedFileSystem(String place, boolean durable) {
    this.place = place;
    this.durable = durable;
  }

  /** Throws the fault of the write that failed, if one did. */
  void requireSound() {
    DiskFault first = fault;
    if (first != null) {
      throw first.again();
    }
  }

  private long watch(Write write, ByteBuffer... sources) throws IOException {
    if (fault == null) {
      try {
        return write.run();
      } catch (IOException e) {
        if (!DiskFault.explains(e)) {
          throw e;
        }
        fault = new DiskFault(place, e);
      }
    }
    Objects.requireNonNull(fault).announce();
    if (!isClosingPages()) {
      requireSound();
    }
    long dropped = 0;
    for (ByteBuffer source : sources) {
      dropped += source.remaining();
      source.position(source.limit());
    }
    return dropped;
  }

  // Nothing but success ends that method. The pages that it loses are in the transaction log.
  private static boolean isClosingPages() {
    return StackWalker.getInstance()
        .walk(calls -> calls.anyMatch(call -> call.getMethodName().equals(ENDLESS_CLOSE)));
  }

  @Override
  protected StoreFileChannel getStoreFileChannel(FileChannel channel) {
    return new WatchedChannel(channel);
  }

  private final class WatchedChannel extends StoreFileChannel {
    WatchedChannel(FileChannel channel) {
      super(channel);
    }

    // With a descriptor, Neo4j's batch importer reserves 256 MB for an empty transaction log,
    // whatever the settings say.
    @Override
    public int getFileDescriptor() {
      return INVALID_FILE_DESCRIPTOR;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
      return (int) watch(() -> super.write(source), source);
    }

    @Override
    public long write(ByteBuffer[] sources) throws IOException {
      return watch(() -> super.write(sources), sources);
    }

    @Override
    public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
      return watch(
          () -> super.write(sources, offset, length),
          Arrays.copyOfRange(sources, offset, offset + length));
    }

    @Override
    public void writeAll(ByteBuffer source, long position) throws IOException {
      watch(
          () -> {
            super.writeAll(source, position);
            return 0;
          },
          source);
    }

    @Override
    public void force(boolean metaData) throws IOException {
      if (durable) {
        watch(
            () -> {
              super.force(metaData);
              return 0;
            });
      }
    }
  }
}
