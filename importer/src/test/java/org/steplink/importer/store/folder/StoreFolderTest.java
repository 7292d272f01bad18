package org.steplink.importer.store.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreException;

class StoreFolderTest {
  @TempDir Path folder;

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    Files.writeString(folder.resolve("steplink.properties"), "formatVersion=2\n");

    assertThatThrownBy(() -> StoreFolder.lock(folder))
        .isInstanceOf(StoreException.class)
        .hasMessageEndingWith(
            "has format version 2, and this steplink reads version 1: use a newer steplink");
    assertThat(folder.toFile().list()).containsExactly("steplink.properties");
  }

  @Test
  void aFormatFileThatLostItsContentLocksNobodyOut() throws IOException {
    Path format = folder.resolve("steplink.properties");
    Files.createDirectory(folder.resolve("neo4j"));
    for (String left : new String[] {"", "\0".repeat(16)}) {
      Files.writeString(format, left);
      try (StoreFolder store = StoreFolder.lock(folder)) {
        assertThat(store.isNew()).isFalse();
      }
    }

    Files.writeString(format, "formatVer");
    assertThatThrownBy(() -> StoreFolder.lock(folder)).hasMessageContaining("empty that file");
  }

  @Test
  void aFolderOfOtherFilesIsNotTakenOver() throws IOException {
    Files.writeString(folder.resolve("part.stp"), "");

    assertThatThrownBy(() -> StoreFolder.lock(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds other files");
    assertThat(folder.toFile().list()).containsExactly("part.stp");
  }

  @Test
  void isLockedUntilClosed() {
    try (StoreFolder first = StoreFolder.lock(folder)) {
      assertThatThrownBy(() -> StoreFolder.lock(first.path())).hasMessageContaining("is locked");
    }
    try (StoreFolder second = StoreFolder.lock(folder)) {
      assertThat(second.isNew()).isTrue();
    }
  }

  @Test
  void resolvesToItsServerOnlyWhileThatHoldsTheLock() {
    StoreAddress address = new StoreAddress.Folder(folder);
    try (StoreFolder served = StoreFolder.lock(folder)) {
      assertThat(address.resolve()).isEqualTo(address);
      ServerFile.write(served, "bolt://127.0.0.1:1", "neo4j", "pass=word");

      assertThat(address.resolve())
          .isEqualTo(new StoreAddress.Server("bolt://127.0.0.1:1", "neo4j", "pass=word", null));
    }
    assertThat(address.resolve()).isEqualTo(address);
  }

  @Test
  void lookingForAStoreMakesNone() {
    assertThat(Store.find(new StoreAddress.Folder(folder.resolve("none")))).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }
}
