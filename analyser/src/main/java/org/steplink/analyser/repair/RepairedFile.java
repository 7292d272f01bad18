package org.steplink.analyser.repair;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.steplink.analyser.console.WholeFile;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.importer.input.StepSources;

/** The bytes of a repaired file. With no edit they are the original's, unpacked. */
@PublicApi
public final class RepairedFile {
  // A fixed time, so that the same repair gives the same archive.
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final byte[] bytes;
  private final List<String> inputs;

  RepairedFile(byte[] bytes, List<String> inputs) {
    this.bytes = bytes;
    this.inputs = inputs;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The bytes for a file of this name: packed if it ends in .stpZ, .gz or .zip. */
  public byte[] bytesFor(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!lower.endsWith(".zip") && !lower.endsWith(".gz") && !lower.endsWith(".stpz")) {
      return bytes();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        lower.endsWith(".zip") ? zip(packed, name) : new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static OutputStream zip(OutputStream out, String name) throws IOException {
    String stem = name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)(\\.ste?p)?\\.zip$", "");
    ZipEntry entry = new ZipEntry(stem + ".stp");
    entry.setTimeLocal(ENTRY_TIME);
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.putNextEntry(entry);
    return zip;
  }

  /**
   * Writes it whole or not at all.
   *
   * @throws InputException if the target is the file that was repaired, or its earlier revision
   */
  public void write(Path target) throws IOException {
    for (Path input :
        inputs.stream().flatMap(name -> StepSources.filesBehind(name).stream()).toList()) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InputException(target + ": would overwrite an input; write to another file");
      }
    }
    WholeFile.write(target, bytesFor(target.toString()));
  }
}
