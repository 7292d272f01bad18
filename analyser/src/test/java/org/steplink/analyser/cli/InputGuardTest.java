package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.ProjectFiles;

/** Each refusal comes before any file is loaded, so no database is needed. */
class InputGuardTest {
  @TempDir Path folder;
  private byte[] step;
  private Path input;

  // Packed, so that neither its name nor its first bytes give it away.
  @BeforeEach
  void writeInput() throws IOException {
    step = Files.readAllBytes(ProjectFiles.testData("drawing.stp"));
    input = folder.resolve("in.txt");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(input))) {
      out.write(step);
    }
  }

  @Test
  void everyCommandKeepsItsInput() throws IOException {
    assertKept(input, "check", input);
    assertKept(input, "diff", input, "other.stp");
    assertKept(input, "diff", "other.stp", input);
    assertKept(input, "impact", input, "1");
    assertKept(input, "import", input, "--db", folder.resolve("db"));
  }

  @Test
  void byAnyNameOrLink() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft.txt"), input);
    Path hard = Files.createLink(folder.resolve("hard.txt"), input);
    Path door = Files.createSymbolicLink(folder.resolve("door"), folder);

    assertKept(soft, "check", input);
    assertKept(input, "check", soft);
    assertKept(hard, "check", input);
    assertKept(door.resolve("./in.txt"), "check", input);
    assertKept(input, "check", folder + "/i*.txt");
  }

  @Test
  void archivesAreKeptHoweverTheyAreReached() throws IOException {
    Path archive = folder.resolve("parts.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("a.stp"));
      zip.write(step);
    }

    assertKept(archive, "check", archive);
    assertKept(archive, "check", archive + "!a.stp");
    assertKept(archive, "check", folder);
  }

  @Test
  void configsSchemasRulesAndBaselinesAreKept() throws IOException {
    Path schema = Files.writeString(folder.resolve("own.exp"), "SCHEMA own; END_SCHEMA;");
    Path rules = Files.createDirectory(folder.resolve("rules"));
    Path rule = Files.writeString(rules.resolve("a.cypher"), "RETURN 1");
    Path config =
        Files.writeString(folder.resolve("c.toml"), "schemas = ['own.exp']\nrules = ['rules']");
    Path baseline =
        Files.writeString(folder.resolve("b.json"), "{\"formatVersion\": 1, \"files\": []}");

    assertKept(schema, "check", input, "--schema", schema);
    assertKept(rule, "rules", "--rules", rules);
    for (Path file : new Path[] {config, schema, rule}) {
      assertKept(file, "check", input, "--config", config);
    }
    assertKept(baseline, "check", input, "--baseline", baseline);
  }

  @Test
  void aStoreAndOtherStepFilesAreKept() throws IOException {
    Path format = Files.writeString(folder.resolve("steplink.properties"), "formatVersion=1\n");
    Path data = Files.createDirectories(folder.resolve("neo4j/data")).resolve("nodes");
    Path other = Files.write(folder.resolve("other.txt"), step);

    assertKept(format, "rules");
    assertKept(Files.writeString(data, "records"), "rules");
    assertKept(other, "rules");
  }

  @Test
  void twoReportsCannotShareAFile() throws IOException {
    Path json = folder.resolve("r.json");
    Path link = Files.createSymbolicLink(folder.resolve("r.csv"), json);

    Run run = Run.of("rules", "-o", json.toString(), "-o", link.toString());

    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(json).doesNotExist();
  }

  @Test
  void anEarlierReportInTheCheckedFolderIsReplaced() throws IOException {
    Path report = Files.writeString(folder.resolve("report.txt"), "old");

    Run.of("check", folder.toString(), "-o", report.toString());

    assertThat(report).content().contains("the folder holds no STEP file");
  }

  private static void assertKept(Path target, Object... command) throws IOException {
    byte[] before = Files.readAllBytes(target);
    Run run =
        Run.of(
            Stream.concat(Arrays.stream(command), Stream.of("--format", "text", "-o", target))
                .map(String::valueOf)
                .toArray(String[]::new));

    assertThat(run.err()).startsWith("steplink: " + target).containsPattern("overwrite|a store");
    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(target).hasBinaryContent(before);
  }
}
