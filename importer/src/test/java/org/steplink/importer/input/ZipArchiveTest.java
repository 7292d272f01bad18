package org.steplink.importer.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipArchiveTest {
  @TempDir Path folder;

  @Test
  void anEntryPackedInAnUnusualWayHarmsNoOther() throws IOException {
    try (ZipArchiveOutputStream zip = create()) {
      addPacked(zip, "a.stp", "first", ZipMethod.BZIP2);
      add(zip, "b.stp", "second");
      addPacked(zip, "c.stp", "third", ZipMethod.IMPLODING);
      addPacked(zip, "readme.txt", "hello", ZipMethod.BZIP2);
      addPacked(zip, "notes.txt", "hello", ZipMethod.UNSHRINKING);
    }

    List<StepSource> sources = sources("");

    assertThat(sources).hasSize(3);
    assertThat(sources.subList(0, 2)).map(ZipArchiveTest::text).containsExactly("first", "second");
    assertThatThrownBy(sources.get(2)::checksum)
        .hasMessageContainingAll("c.stp", "IMPLODING", "unpack");
  }

  @Test
  void entriesOfOneNameAreEachRead() throws IOException {
    try (ZipArchiveOutputStream zip = create()) {
      add(zip, "a.stp", "old");
      add(zip, "a.stp", "the newer one");
      add(zip, "a.stp", "old");
    }

    assertThat(sources("")).map(ZipArchiveTest::text).containsExactly("old", "the newer one");
    assertThat(sources("!a.stp (2)")).map(ZipArchiveTest::text).containsExactly("the newer one");
  }

  @Test
  void aNameInTheOldCodePageIsRead() throws IOException {
    try (ZipArchiveOutputStream zip = create()) {
      zip.setEncoding("IBM437");
      add(zip, "Maß.stp", "text");
    }

    assertThat(sources("").get(0).name()).endsWith("!Maß.stp");
  }

  private ZipArchiveOutputStream create() throws IOException {
    return new ZipArchiveOutputStream(folder.resolve("parts.zip"));
  }

  private List<StepSource> sources(String entry) {
    return StepSources.expand(List.of(folder.resolve("parts.zip") + entry));
  }

  private static String text(StepSource source) throws IOException {
    try (InputStream in = source.open()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void add(ZipArchiveOutputStream zip, String name, String text) throws IOException {
    zip.putArchiveEntry(new ZipArchiveEntry(name));
    zip.write(text.getBytes(UTF_8));
    zip.closeArchiveEntry();
  }

  /** The bytes are bzip2's, whatever method the entry names. */
  private static void addPacked(
      ZipArchiveOutputStream zip, String name, String text, ZipMethod method) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setMethod(method.getCode());
    entry.setCrc(crc.getValue());
    entry.setSize(text.length());
    entry.setCompressedSize(packed.size());
    zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.toByteArray()));
  }
}
