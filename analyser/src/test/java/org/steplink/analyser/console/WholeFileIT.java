package org.steplink.analyser.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.ExitCode;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.SmallDisk;

@DisabledOnOs(OS.WINDOWS)
class WholeFileIT {
  @TempDir Path folder;

  @Test
  void aReplacedFileKeepsItsModeAndItsLinks() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "the old report");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), Path.of("report"));

    WholeFile.write(soft, "new".getBytes(UTF_8));

    assertThat(soft).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");

    Path hard = Files.createLink(folder.resolve("hard"), file);
    for (String content : new String[] {"a longer one", "short"}) {
      WholeFile.write(file, content.getBytes(UTF_8));
      assertThat(hard).hasContent(content);
    }
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aFullDiskLeavesTheEarlierReport() throws IOException {
    try (SmallDisk disk = SmallDisk.mount(folder.resolve("disk"), 16)) {
      Path plain = Files.writeString(disk.path().resolve("plain.json"), "good");
      Path linked = Files.writeString(disk.path().resolve("linked.json"), "good");
      Files.createLink(disk.path().resolve("other name"), linked);

      for (Path report : new Path[] {plain, linked, disk.path().resolve("new.json")}) {
        Run run = Run.of("rules", "-o", report.toString());
        assertThat(run.err()).hasLineCount(1).contains(disk.path().toString(), "make room");
        assertThat(run.code()).isEqualTo(ExitCode.FAULT);
      }

      assertThat(plain).hasContent("good");
      assertThat(linked).hasContent("good");
      assertThat(disk.path().toFile().list()).hasSize(3);
    }
  }
}
