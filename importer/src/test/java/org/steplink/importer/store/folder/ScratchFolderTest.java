package org.steplink.importer.store.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
  @TempDir Path temp;

  @Test
  void sweepsOnlyFoldersWhoseOwnerHasGone() throws IOException {
    Path stale = Files.createDirectories(temp.resolve("steplink-store-1"));
    Files.createFile(stale.resolve("in-use.lock"));
    Path justMade = Files.createDirectories(temp.resolve("steplink-store-2"));
    Path foreign = Files.createDirectories(temp.resolve("steplink-store-of-mine"));
    Files.createFile(foreign.resolve("in-use.lock"));

    try (ScratchFolder first = ScratchFolder.createIn(temp);
        ScratchFolder second = ScratchFolder.createIn(temp)) {
      assertThat(stale).doesNotExist();
      assertThat(first.path()).exists();
      Files.createFile(second.path().resolve("data"));
    }

    assertThat(temp.toFile().listFiles())
        .containsExactlyInAnyOrder(justMade.toFile(), foreign.toFile());
  }
}
