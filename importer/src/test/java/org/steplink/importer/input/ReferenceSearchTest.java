package org.steplink.importer.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceSearchTest {
  @TempDir private Path temp;

  @Test
  void pathsOfOtherSystemsAreTriedByTheirEndings() throws IOException {
    write("job/top.stp", "job/Pin.STP", "job/parts/base.stp");
    for (String written :
        List.of(
            "Pin.STP",
            "pin.stp",
            "C:\\work\\PIN.stp",
            "\\\\server\\share\\pin.stp",
            "../old/pin.stp",
            "https://example.invalid/pin.stp")) {
      assertThat(find("job/top.stp", written)).as(written).isEqualTo("job/Pin.STP");
    }
    assertThat(find("job/top.stp", "PARTS\\Base.stp")).isEqualTo("job/parts/base.stp");
    assertThat(find("job/top.stp", "D:\\cad\\parts\\base.stp")).isEqualTo("job/parts/base.stp");
    assertThat(find("job/top.stp", "parts/top.stp")).isEqualTo("missing");
  }

  @Test
  void nothingOutsideTheInputsFolderIsReached() throws IOException {
    write("job/top.stp", "other/pin.stp");
    Files.createSymbolicLink(temp.resolve("job/link.stp"), temp.resolve("other/pin.stp"));
    Files.createSymbolicLink(temp.resolve("job/door"), temp.resolve("other"));
    assertThat(find("job/top.stp", "../other/pin.stp")).isEqualTo("barred");
    assertThat(find("job/top.stp", temp.resolve("other/pin.stp").toString())).isEqualTo("barred");
    assertThat(find("job/top.stp", "link.stp")).isEqualTo("missing");
    assertThat(find("job/top.stp", "door/pin.stp")).isEqualTo("missing");
    assertThat(find("job/top.stp", "nul\0.stp")).isEqualTo("missing");
    assertThat(find("job/top.stp", "../other/pin.stp", temp.resolve("other")))
        .isEqualTo("other/pin.stp");
  }

  @Test
  void aFolderThatIsTheInputIsOpenThroughout() throws IOException {
    write("job/asm/top.stp", "job/parts/pin.stp");
    assertThat(find("job", "../parts/pin.stp")).isEqualTo("job/parts/pin.stp");
    assertThat(find("job", "C:\\pin.stp")).isEqualTo("job/parts/pin.stp");
  }

  @Test
  void anEntryReachesOnlyItsArchive() throws IOException {
    write("beside.stp");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(temp.resolve("job.zip")))) {
      for (String name : List.of("asm/top.stp", "parts/pin.stp", "old/pin.stp", "Base.stp")) {
        zip.putNextEntry(new ZipEntry(name));
      }
    }
    assertThat(find("job.zip!asm/top.stp", "..\\parts\\pin.stp"))
        .isEqualTo("job.zip!parts/pin.stp");
    assertThat(find("job.zip!asm/top.stp", "base.stp")).isEqualTo("job.zip!Base.stp");
    assertThat(find("job.zip!asm/top.stp", "../../beside.stp")).isEqualTo("barred");
    assertThat(find("job.zip!asm/top.stp", "beside.stp")).isEqualTo("missing");
  }

  private void write(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(temp.resolve(name).getParent());
      Files.writeString(temp.resolve(name), "ISO-10303-21;");
    }
  }

  private String find(String input, String written, Path... searchPaths) throws IOException {
    Path real = temp.toRealPath();
    List<StepSource> inputs = StepSources.expand(List.of(real + "/" + input));
    ReferenceSearch.Result result =
        new ReferenceSearch(inputs, List.of(searchPaths)).find(inputs.get(0), written);
    StepSource source = result.source();
    return source != null
        ? source.name().substring(real.toString().length() + 1)
        : result.barred() ? "barred" : "missing";
  }
}
