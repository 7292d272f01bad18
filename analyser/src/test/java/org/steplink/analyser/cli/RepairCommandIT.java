package org.steplink.analyser.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.store.embedded.WarmStore;
import org.steplink.importer.testing.ProjectFiles;

/** The command as a user runs it. */
class RepairCommandIT {
  private static final Sample BROKEN = Bracket.broken().sample();

  @TempDir Path folder;

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void writesAPackedFilesRepairWhichASecondOneLeavesAlone() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("part.stpZ")))) {
      out.write(BROKEN.text().getBytes(UTF_8));
    }
    String old = ProjectFiles.testData("bracket.stp").toString();
    Run first =
        Run.of(
            "repair",
            at("part.stpZ"),
            "--from",
            old,
            "--write",
            at("new.stp"),
            "-o",
            "-",
            "-o",
            at("r.json"),
            "-o",
            at("r.html"));
    assertThat(first.code()).as(first.err()).isZero();
    assertThat(first.out()).contains("mended [sure] datum C", "4 edits leave no broken link.");
    JsonNode json = new ObjectMapper().readTree(folder.resolve("r.json").toFile());
    assertThat(json.at("/edits/0/geometry/0").asLong()).isEqualTo(BROKEN.id("left face"));
    String schema =
        Files.readString(ProjectFiles.root().resolve("docs/schemas/repair.schema.json"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(json.toString(), InputFormat.JSON))
        .isEmpty();
    assertThat(json.at("/after/broken").asInt(-1)).isZero();
    assertThat(folder.resolve("r.html")).content().contains("the earlier revision has the link on");
    Run second =
        Run.of(
            "repair",
            at("new.stp"),
            "--accept",
            String.valueOf(BROKEN.id("height")),
            "--write",
            at("again.stp"));
    assertThat(second.out()).contains("is linked already", "Nothing to repair.");
    assertThat(folder.resolve("again.stp")).hasSameBinaryContentAs(folder.resolve("new.stp"));
  }

  @Test
  void aPlanWritesNothingAndOffersTheCommandForWhatIsLeft() throws IOException {
    Sample symmetric =
        new Bracket()
            .damage(Bracket.Feature.HOLE_1, Bracket.Damage.USAGE_LOST)
            .damage(Bracket.Feature.HOLE_2, Bracket.Damage.USAGE_LOST)
            .sample();
    symmetric.writeTo(folder.resolve("it's b.stp"));
    Run run = Run.of("repair", at("it's b.stp"), "--format", "html");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().lines().filter(line -> line.contains("--accept")))
        .anyMatch(
            line ->
                line.contains("it'\\''s b.stp' --accept " + symmetric.id("hole spacing") + "="));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(1);
    }
  }

  @Test
  void theDaemonsRunGivesTheSameBytesAndWritesNothingItself() throws IOException {
    List<String> arguments =
        List.of(
            "repair",
            BROKEN.writeTo(folder.resolve("part.stp")).toString(),
            "--write",
            at("new.stp"));
    Reply reply;
    try (WarmStore store = new WarmStore()) {
      reply = new WarmRun(Style.PLAIN, store::borrow).execute(arguments).orElseThrow();
    }
    assertThat(folder.resolve("new.stp")).doesNotExist();
    Run cold = Run.of(arguments.toArray(String[]::new));
    assertThat(reply.exitCode()).isEqualTo(cold.code()).isZero();
    assertThat(reply.parts().stream().map(part -> part.content().toString(UTF_8)))
        .containsExactly(Files.readString(folder.resolve("new.stp")), cold.err(), cold.out());
  }

  @Test
  void aRefusedChoiceWritesNoFile() {
    BROKEN.writeTo(folder.resolve("part.stp"));
    Run run =
        Run.of(
            "repair",
            at("part.stp"),
            "--accept",
            "#" + BROKEN.id("wall thickness") + "=#" + BROKEN.id("front face"),
            "--write",
            at("new.stp"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("refused [accepted]", "no file is written");
    assertThat(folder.resolve("new.stp")).doesNotExist();
  }

  @Test
  void badUsageIsToldAndWritesOverNothing() throws IOException {
    Path part = BROKEN.writeTo(folder.resolve("part.stp"));
    Path old = new Bracket().sample().writeTo(folder.resolve("old.stp"));
    Map<List<String>, String> refusals =
        Map.of(
            List.of("--write", at("./part.stp")), "would overwrite",
            List.of("--from", old.toString(), "--write", old.toString()), "would overwrite",
            List.of("--write", at("r.json"), "-o", at("r.json")), "is a report's file too",
            List.of("--write", at("none/new.stp")), "does not exist",
            List.of("--accept", "top"), "expected a subject's number",
            List.of("--accept", BROKEN.id("wall thickness") + "=" + BROKEN.id("millimetre")),
                "is no geometry");
    refusals.forEach(
        (options, cause) -> {
          Run run =
              Run.of(
                  Stream.concat(Stream.of("repair", part.toString()), options.stream())
                      .toArray(String[]::new));
          assertThat(run.code()).isEqualTo(2);
          assertThat(run.err()).contains(cause);
        });
    assertThat(part).hasContent(BROKEN.text());
  }
}
