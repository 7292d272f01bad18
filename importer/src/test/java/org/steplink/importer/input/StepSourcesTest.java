package org.steplink.importer.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.InputException;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;

class StepSourcesTest {
  private static final byte[] STEP =
      "ISO-10303-21;HEADER;ENDSEC;DATA;#1=A(12345);ENDSEC;END-ISO-10303-21;".getBytes(ISO_8859_1);

  private final Path folder;

  StepSourcesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void aFolderGivesItsStepFilesInOrder() throws IOException {
    for (String name :
        List.of("b.STEP", "a.stp", "sub/c.P21", "notes.txt", "._a.stp", ".git/d.stp")) {
      write(name, STEP);
    }
    write("e.stp.gz", gzip(STEP));
    write("f.stpZ", zip(Map.of("f.stp", STEP)));
    write("photos.zip", zip(Map.of("a.jpg", new byte[9])));
    assertEquals(List.of("a.stp", "b.STEP", "e.stp.gz", "f.stpZ!f.stp", "sub/c.P21"), readable(""));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedOnce() throws IOException {
    write("sub/a.stp", STEP);
    Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
    Files.createSymbolicLink(folder.resolve("z.stp"), folder.resolve("sub/a.stp"));
    assertEquals(List.of("sub/a.stp"), readable("", "sub/../sub/a.stp"));
  }

  @Test
  void patternsMatchAsInAShellButAnExistingNameIsNoPattern() throws IOException {
    for (String name : List.of("a.stp", "b[1].stp", "x/c.stp", "x/y/d.stp", "x/y/e.step")) {
      write(name, STEP);
    }
    assertEquals(List.of("a.stp", "b[1].stp"), readable("*.stp"));
    assertEquals(List.of("x/c.stp"), readable("*/?.stp"));
    assertEquals(List.of("x/c.stp", "x/y/d.stp"), readable("x/**/*.stp"));
    assertEquals(List.of("x/y/d.stp", "x/y/e.step"), readable("x/**/y/*.{stp,step}"));
    assertEquals(List.of("x/c.stp", "x/y/d.stp", "x/y/e.step"), readable("x/*"));
    assertEquals(List.of("b[1].stp"), readable("b[1].stp"));
  }

  @Test
  void archivesAreToldByContent() throws IOException {
    write("plain.stpZ", STEP);
    write("gzip.stp", gzip(STEP));
    byte[] inner = zip(Map.of("in.stp", STEP));
    write(
        "zip.dat",
        zip(
            Map.of(
                "b/Maß.stp",
                STEP,
                "a",
                STEP,
                "c.stpZ",
                inner,
                "d.stpZ",
                gzip(STEP),
                "__MACOSX/._b.stp",
                new byte[4],
                "read.me",
                new byte[4])));
    assertEquals(
        List.of(
            "plain.stpZ",
            "gzip.stp",
            "zip.dat!a",
            "zip.dat!b/Maß.stp",
            "zip.dat!c.stpZ!in.stp",
            "zip.dat!d.stpZ"),
        readable("plain.stpZ", "gzip.stp", "zip.dat"));
    assertEquals(List.of("zip.dat!c.stpZ!in.stp"), readable("zip.dat!c.stpZ"));
    assertThrows(InputException.class, () -> StepSources.single(folder.resolve("zip.dat")));
  }

  @Test
  void theChecksumIsThatOfTheUnpackedBytes() throws IOException {
    byte[] packed = gzip("abc".getBytes(ISO_8859_1));
    write("a.gz", packed);
    StepSource source = expand("./a.gz").get(0);
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", source.checksum());
    assertEquals(packed.length, source.size());
    assertEquals(folder.resolve("a.gz").toRealPath().toString(), source.identity());
  }

  @Test
  void aBadPathFailsOnlyWhenItIsRead() throws IOException {
    Files.createDirectory(folder.resolve("bare"));
    byte[] zip = zip(Map.of("a.stp", STEP));
    write("good.zip", zip);
    write("cut.zip", Arrays.copyOf(zip, zip.length / 2));
    write("cut.gz", Arrays.copyOf(gzip(STEP), 30));
    write("none.zip", zip(Map.of()));
    write(
        "changed.zip", new String(zip, ISO_8859_1).replace("12345", "12346").getBytes(ISO_8859_1));
    Map.of(
            "missing.stp", "no such file",
            "bare", "holds no STEP file",
            "*.nothing", "no file matches",
            "[a", "not a valid pattern",
            "cut.zip", "truncated",
            "cut.gz", "truncated",
            "none.zip", "holds no STEP file",
            "good.zip!b.stp", "no such STEP file",
            "changed.zip", "checksum is wrong")
        .forEach(this::assertFails);
  }

  @Test
  void aFileThatMayNotBeReadSaysSo() throws IOException {
    write("good.zip", zip(Map.of("a.stp", STEP)));
    write("locked.stp", STEP);
    Path locked = folder.resolve("locked.stp");
    assumeTrue(
        locked.toFile().setReadable(false, false) && !Files.isReadable(locked),
        "skipped: this user can read any file");
    assertFails("locked.stp", "permission denied");
  }

  private void assertFails(String name, String cause) {
    List<StepSource> sources = expand(name, "good.zip");
    assertEquals(2, sources.size(), name);
    StepSource bad = sources.get(0);
    String message =
        String.valueOf(
            assertThrows(InputException.class, () -> Part21Reader.read(bad, ReadOptions.DEFAULTS))
                .getMessage());
    assertTrue(message.contains(name) && message.contains(cause), message);
    assertThrows(InputException.class, bad::checksum);
  }

  private List<StepSource> expand(String... names) {
    return StepSources.expand(
        Stream.of(names).map(name -> folder + File.separator + name).toList());
  }

  private List<String> readable(String... names) {
    List<StepSource> sources = expand(names);
    for (StepSource source : sources) {
      assertEquals(1, Part21Reader.read(source, ReadOptions.DEFAULTS).instances().size());
    }
    return sources.stream()
        .map(source -> source.name().substring(folder.toString().length() + 1).replace('\\', '/'))
        .toList();
  }

  private void write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    Files.write(folder.resolve(name), bytes);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return packed.toByteArray();
  }
}
