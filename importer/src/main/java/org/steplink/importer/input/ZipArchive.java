package org.steplink.importer.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The STEP files in a zip. No entry is ever written to disk under its own name. */
record ZipArchive(Path file, String name, String identity, int depth) {
  private static final int MAX_DEPTH = 2;
  private static final int SNIFFED_BYTES = 1024;

  static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return isZip(head(in));
    }
  }

  private static boolean isZip(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  private static String head(InputStream in) throws IOException {
    return new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
  }

  /** The entries that are STEP files by name or by content, sorted by name. */
  List<StepSource> sources() throws IOException {
    List<StepSource> sources = new ArrayList<>();
    try (ZipFile zip = open()) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        String fileName = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        if (!entry.isDirectory() && !FileNames.isHidden(fileName)) {
          sources.addAll(sourcesIn(zip, entry));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("the archive is damaged: an entry's name cannot be decoded", e);
    }
    return sources;
  }

  private List<StepSource> sourcesIn(ZipFile zip, ZipEntry entry) {
    String suffix = "!" + entry.getName().replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    StepSource source =
        new StepSource(
            name + suffix, identity + suffix, entry.getCompressedSize(), () -> openEntry(entry));
    boolean namedAsStep = FileNames.isStep(entry.getName());
    try (InputStream in = zip.getInputStream(entry)) {
      String head = head(in);
      if (isZip(head)) {
        return namedAsStep || FileNames.isZip(entry.getName()) ? nested(source) : List.of();
      }
      boolean step =
          namedAsStep || head.toUpperCase(Locale.ROOT).strip().startsWith("ISO-10303-21;");
      return step ? List.of(source) : List.of();
    } catch (IOException e) {
      return namedAsStep || FileNames.isZip(entry.getName())
          ? List.of(StepSource.failing(source.name(), source.identity(), StepSource.describe(e)))
          : List.of();
    }
  }

  private List<StepSource> nested(StepSource archive) throws IOException {
    if (depth >= MAX_DEPTH) {
      throw new IOException(
          "archives are nested more than " + MAX_DEPTH + " deep; unpack it first");
    }
    try (InputStream in = archive.open()) {
      return new ZipArchive(Unpacking.spool(in), archive.name(), archive.identity(), depth + 1)
          .sources();
    }
  }

  private ZipFile open() throws IOException {
    // Unlike a Path, a relative File is not resolved against user.dir, which the daemon sets.
    File absolute = file.toAbsolutePath().toFile();
    try {
      return new ZipFile(absolute);
    } catch (ZipException notUtf8) {
      try {
        return new ZipFile(absolute, Charset.forName("IBM437"));
      } catch (ZipException e) {
        throw new IOException(
            "the zip archive is truncated, damaged or encrypted: " + e.getMessage(), e);
      }
    }
  }

  /** ZipFile does not verify an entry's checksum, so a changed digit would pass unseen. */
  private InputStream openEntry(ZipEntry entry) throws IOException {
    ZipFile zip = open();
    InputStream content = zip.getInputStream(entry);
    if (content == null) {
      zip.close();
      throw new IOException("is no longer in the archive");
    }
    return new CheckedInputStream(content, new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int read = super.read(target, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the entry's checksum is wrong");
        }
        return read;
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }
}
