package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.store.embedded.WarmStore;
import org.steplink.importer.testing.ProjectFiles;

/** A workbook is bytes, which the daemon has to hand over as they are. */
class WarmWorkbookIT {
  @Test
  void isTheSameFromTheDaemonAsFromAColdRun(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.xlsx");
    String[] check = {
      "check",
      ProjectFiles.testData("bracket-rev-b.stp").toString(),
      "--select",
      "link",
      "--numbers-from",
      ProjectFiles.testData("bracket.stp").toString(),
      "-o",
      file.toString()
    };
    Reply reply;
    try (WarmStore store = new WarmStore()) {
      reply = new WarmRun(Style.PLAIN, store::borrow).execute(List.of(check)).orElseThrow();
    }
    assertThat(file).doesNotExist();

    assertThat(Run.of(check).code()).isEqualTo(reply.exitCode()).isEqualTo(ExitCode.FINDINGS);
    assertThat(reply.parts())
        .filteredOn(part -> part.destination() == Reply.Destination.FILE)
        .singleElement()
        .satisfies(part -> assertThat(file).hasBinaryContent(part.content().toByteArray()));
  }
}
