package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;

@Timeout(300)
class LimitsTest {
  /** Runs in a JVM with a small heap, and prints one line for each file. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      for (StepSource source : StepSources.expand(List.of(args))) {
        try {
          int count = Part21Reader.read(source, ReadOptions.DEFAULTS).instances().size();
          System.out.println(count + " instances " + source.checksum().length());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void pastALimitAFileIsRefusedUnderASmallHeap(@TempDir Path folder) throws Exception {
    write(folder.resolve("0.stp"), "#1=A(", "(", 1 << 20);
    write(folder.resolve("1.stp"), "#1=A(", "T(", 1 << 20);
    write(folder.resolve("2.stp"), "", "#1=&SCOPE ", 1 << 16);
    write(folder.resolve("3.stp"), "#1=A(", "9", 1 << 20);
    write(folder.resolve("4.stp"), "#1=", "N", 1 << 20);
    write(folder.resolve("5.stp"), "#1=A('", "s", 17 << 20);
    write(new GZIPOutputStream(Files.newOutputStream(folder.resolve("6.stp"))), "", " ", 64 << 20);
    ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("7.stp")));
    zip.putNextEntry(new ZipEntry("a.stp"));
    write(zip, "/*", "c", 64 << 20);
    List<String> causes =
        List.of(
            "nested deeper than the limit of 100",
            "nested deeper than the limit of 100",
            "scopes are nested deeper",
            "limit of 1000 characters",
            "limit of 1000 characters",
            "limit of 16 MiB",
            "200 times its size",
            "200 times its size");
    List<String> lines = inChild("256m", "", folder.toString());
    assertEquals(causes.size(), lines.size(), lines::toString);
    for (int i = 0; i < causes.size(); i++) {
      Exchange.assertContains(causes.get(i), lines.get(i));
    }
  }

  @Test
  void aFileTooLargeForTheHeapIsRefusedAndAPipeAfterItIsRead(@TempDir Path folder)
      throws Exception {
    write(folder.resolve("large.stp"), "#1=A(", "1,", 1 << 22);
    List<String> lines = inChild("32m", Exchange.text("#1=A();"), folder.toString(), "-");
    Exchange.assertContains("large.stp: is too large for the", lines.get(0));
    assertEquals("1 instances 64", lines.get(1));
  }

  @Test
  void whatStaysWithinTheLimitsIsRead() {
    String nested = "(".repeat(Limits.NESTING) + ")".repeat(Limits.NESTING);
    String text = "s".repeat(Limits.STRING_BYTES);
    String name = "N".repeat(Limits.WORD_LENGTH);
    StepFile file = Exchange.parse("#1=" + name + "(" + nested + ",'" + text + "');");
    assertEquals(nested, Part21Writer.format(Exchange.values(file, 1).get(0)));
    assertEquals(text.length(), Exchange.string(file, 1, 1).length());
  }

  private static void write(Path file, String start, String piece, int times) throws IOException {
    write(Files.newOutputStream(file), start, piece, times);
  }

  private static void write(OutputStream out, String start, String piece, int times)
      throws IOException {
    try (out) {
      out.write((Exchange.HEAD + start).getBytes(UTF_8));
      byte[] block = piece.repeat(1 << 16).getBytes(UTF_8);
      for (int i = 0; i < times >> 16; i++) {
        out.write(block);
      }
    }
  }

  private static List<String> inChild(String heap, String input, String... paths) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-XX:+UseSerialGC", Child.class.getName()));
    command.addAll(List.of(paths));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process child = builder.start();
    try (OutputStream in = child.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
    return output.lines().toList();
  }
}
