package org.steplink.importer.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real file system that can be filled: a tmpfs, mounted on a folder of the test's own. */
public record SmallDisk(Path path) implements AutoCloseable {
  /** Skips the test where this user may not mount. */
  public static SmallDisk mount(Path folder, long kilobytes) throws IOException {
    Files.createDirectories(folder);
    assumeTrue(
        run("mount", "-t", "tmpfs", "-o", "size=" + kilobytes + "k", "tmpfs", folder.toString()),
        "skipped: a full disk needs the right to mount a tmpfs");
    return new SmallDisk(folder);
  }

  /** Makes the disk as large as what it holds and this much more. */
  public void leaveFree(long kilobytes) throws IOException {
    var disk = Files.getFileStore(path);
    long size = (disk.getTotalSpace() - disk.getUnallocatedSpace()) / 1024 + kilobytes;
    assertThat(run("mount", "-o", "remount,size=" + size + "k", path.toString())).isTrue();
  }

  private static boolean run(String... command) {
    try {
      return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }

  @Override
  public void close() {
    assertThat(run("umount", "--lazy", path.toString())).isTrue();
  }
}
