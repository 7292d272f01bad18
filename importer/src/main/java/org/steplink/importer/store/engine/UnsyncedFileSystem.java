package org.steplink.importer.store.engine;

import java.nio.channels.FileChannel;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.StoreFileChannel;

/** Files that need not outlive a power cut, so nothing waits for the disk. */
final class UnsyncedFileSystem extends DefaultFileSystemAbstraction {
  @Override
  protected StoreFileChannel getStoreFileChannel(FileChannel channel) {
    return new StoreFileChannel(channel) {
      @Override
      public void force(boolean metaData) {}
    };
  }
}
