package org.steplink.importer.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipFile;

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
    Map<String, Set<Long>> contentsByName = new HashMap<>();
    for (ZipMember member : members()) {
      String path = member.name();
      if (!path.endsWith("/") && !FileNames.isHidden(path.substring(path.lastIndexOf('/') + 1))) {
        // A tool that appends to a zip may store a name again, with other content or the same.
        Set<Long> contents = contentsByName.computeIfAbsent(path, unused -> new HashSet<>());
        if (contents.add(member.entry().getCrc())) {
          sources.addAll(sourcesIn(member, contents.size()));
        }
      }
    }
    return sources;
  }

  private List<ZipMember> members() throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      return Collections.list(zip.getEntries()).stream()
          .map(entry -> new ZipMember(file, entry))
          .sorted(Comparator.comparing(ZipMember::name))
          .toList();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("the zip archive is truncated or damaged; copy it again", e);
    }
  }

  private List<StepSource> sourcesIn(ZipMember member, int version) {
    String suffix =
        "!"
            + member.name().replaceAll("[\\p{Cc}\\p{Cf}]", "?")
            + (version > 1 ? " (" + version + ")" : "");
    StepSource source =
        new StepSource(
            name + suffix, identity + suffix, member.entry().getCompressedSize(), member::open);
    boolean namedAsStep = FileNames.isStep(member.name());
    try (InputStream in = member.open()) {
      String head = head(in);
      if (isZip(head)) {
        return namedAsStep || FileNames.isZip(member.name()) ? nested(source) : List.of();
      }
      boolean step =
          namedAsStep || head.toUpperCase(Locale.ROOT).strip().startsWith("ISO-10303-21;");
      return step ? List.of(source) : List.of();
    } catch (IOException e) {
      return namedAsStep || FileNames.isZip(member.name())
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
}
