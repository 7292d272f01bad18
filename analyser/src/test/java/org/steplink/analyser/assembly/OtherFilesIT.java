package org.steplink.analyser.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.samples.AssemblyFile;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;
import org.steplink.analyser.samples.Pivot;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.ProjectFiles;

/** Assemblies in several files, as the commands see them. */
class OtherFilesIT {
  @TempDir private Path temp;

  @Test
  void linksIntoFilesAtHandGetARealStatus() throws IOException {
    AssemblyFile part = new AssemblyFile("part.stp");
    Part disc = part.part("DISC");
    Solid solid = part.cylinder(disc, 60, 0, 10);
    part.anchor("top face", solid.top());
    part.anchor("seat", part.aspect(disc, solid.bottom()));
    part.publish("bare", part.aspect(disc));
    part.publish("half", part.aspect(disc, solid.top(), 99_999));
    part.writeInto(temp.resolve("job"));
    AssemblyFile file = new AssemblyFile("top.stp");
    Part top = file.part("TOP");
    file.place(top, file.partIn("DISC", "C:\\\\cad\\\\PART.STP"), 0, 0, 5);
    file.distance(
        top,
        file.reference("part.stp#seat"),
        file.aspect(top, file.reference("part.stp#top%20face")),
        10);
    List.of("bare", "half", "gone")
        .forEach(id -> file.flatness(top, file.proxy(top, "part.stp", id)));
    List.of("a", "b").forEach(id -> file.flatness(top, file.proxy(top, "absent.stp", id)));
    file.writeInto(temp.resolve("job"));
    AssemblyFile one = new AssemblyFile("one.stp");
    one.place(one.part("ONE"), one.partIn("TWO", "two.stp"), 0, 0, 0);
    AssemblyFile two = new AssemblyFile("two.stp");
    two.place(two.part("TWO"), two.partIn("ONE", "one.stp"), 0, 0, 0);
    two.writeInto(temp.resolve("ring"));

    JsonNode files =
        json(
                "check",
                temp + "/job",
                one.writeInto(temp.resolve("ring")).toString(),
                ProjectFiles.corpus("assemblies/s1-c5-214/s1-c5-214.stp").toString())
            .get("files");

    JsonNode report = files.get(1);
    assertThat(report.get("links").findValuesAsText("status"))
        .containsExactly("linked", "broken", "partial", "broken", "undecided", "undecided");
    assertThat(report.at("/links/0/measurement/verdict").asText()).isEqualTo("agrees");
    assertThat(messages(report, "structure.missing-file"))
        .containsExactly("it refers to absent.stp, which is missing");
    assertThat(messages(report, "link.broken").get(1))
        .endsWith("stands for 'gone' in part.stp, which has no such element");
    assertThat(messages(files.get(2), "cycle.assembly"))
        .containsExactly("files refer to each other in a ring: one.stp > two.stp > one.stp");
    assertThat(files).hasSize(2 + 2 + 11);
    assertThat(files.findValuesAsText("message"))
        .filteredOn(message -> message.contains("FOOT_"))
        .hasSize(2);
  }

  @Test
  void deliveriesAreComparedFileByFile() throws IOException {
    Pivot.files(false).forEach(file -> file.writeInto(temp.resolve("old")));
    Pivot.files(true).forEach(file -> file.writeInto(temp.resolve("new")));
    AssemblyFile spare = new AssemblyFile("spare.stp");
    spare.part("SPARE");
    Files.move(spare.writeInto(temp.resolve("old")), temp.resolve("old/spare-a.stp"));
    spare.writeInto(temp.resolve("new"));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(temp.resolve("new.zip")))) {
      for (String name : List.of("pivot.stp", "base.stp", "pin.stp", "spare.stp")) {
        zip.putNextEntry(new ZipEntry("b/" + name));
        Files.copy(temp.resolve("new/" + name), zip);
      }
    }

    JsonNode report = json("diff", temp + "/old", temp + "/new.zip");

    assertThat(report.get("files"))
        .extracting(file -> file.get("product").asText() + " " + file.get("outcome").asText())
        .containsExactly("PIVOT changed", "PIN changed", "BASE identical", "SPARE identical");
    assertThat(report.get("changes"))
        .extracting(change -> change.get("product").asText() + " " + change.at("/what/0").asText())
        .containsExactly("PIVOT link-broken", "PIVOT stale", "PIN value");
    assertThat(report.at("/parts/0/what").asText()).isEqualTo("moved");
  }

  @Test
  void theStoreFollowsImportsReplacementsAndRemovals() throws IOException {
    String store = "--db=" + temp.resolve("store");
    List<AssemblyFile> files = Pivot.files(false);
    Run.of(
        "import",
        store,
        files.get(0).writeInto(temp.resolve("a")).toString(),
        files.get(1).writeInto(temp.resolve("a")).toString());
    assertThat(statuses(store)).containsExactly("undecided", "undecided");

    Run.of("import", store, files.get(2).writeInto(temp.resolve("supplier")).toString());
    assertThat(statuses(store)).containsExactly("linked", "linked");
    JsonNode impact = json("impact", store, "pin.stp", "--at=0,0,30");
    assertThat(impact.at("/usedIn/0/assembly").asText()).isEqualTo("PIVOT");
    assertThat(impact.at("/elsewhere/0/affected").findValuesAsText("caption"))
        .containsExactly("22 ±0.1");
    assertThat(Run.of("query", store, "product-tree", "--format=csv").out())
        .contains("1,. PIN,1,1,pin.stp");
    assertThat(Run.of("query", store, "where-used", "--param=part=PIN", "--format=csv").out())
        .contains("PIN,PIVOT,1,pivot.stp");
    JsonNode diff =
        json(
            "diff",
            store,
            "pin.stp",
            Pivot.files(true).get(2).writeInto(temp.resolve("supplier")).toString());
    assertThat(diff.at("/elsewhere/0/affected").findValuesAsText("caption"))
        .containsExactly("22 ±0.1");

    Path alone = files.get(0).writeInto(temp.resolve("elsewhere"));
    JsonNode fromDisk = json("check", store, alone.toString());
    assertThat(fromDisk.at("/files/0/links").findValuesAsText("status"))
        .containsExactly("linked", "linked");
    assertThat(fromDisk.at("/files/0/links").findValuesAsText("verdict"))
        .containsExactly("agrees", "agrees");
    assertThat(fromDisk.at("/files/2/links"))
        .isNotEmpty()
        .isEqualTo(json("check", store, "pin.stp").at("/files/0/links"));
    assertThat(json("diff", store, "pivot.stp", alone.toString()).get("changes")).isEmpty();

    Run.of("import", store, temp + "/supplier");
    assertThat(statuses(store)).containsExactly("broken", "linked");
    Run.of("remove", store, "pin.stp");
    assertThat(statuses(store)).containsExactly("undecided", "undecided");
  }

  @Test
  void aNamedStoreSuppliesWhatIsMissingAtAnyDepth() throws IOException {
    String store = "--db=" + temp.resolve("store");
    Pivot.files(true).forEach(file -> file.writeInto(temp.resolve("gone")));
    AssemblyFile spare = new AssemblyFile("spare.stp");
    spare.part("SPARE");
    List.of("gone/a", "gone/b").forEach(folder -> spare.writeInto(temp.resolve(folder)));
    Run.of("import", store, temp + "/gone");
    Files.move(temp.resolve("gone"), temp.resolve("moved"));
    AssemblyFile rig = new AssemblyFile("rig.stp");
    Part top = rig.part("RIG");
    rig.place(top, rig.partIn("PIVOT", "pivot.stp"), 0, 0, 0);
    rig.place(top, rig.partIn("SPARE", "spare.stp"), 0, 0, 0);
    String input = rig.writeInto(temp.resolve("job")).toString();

    JsonNode files = json("check", store, input).get("files");

    assertThat(files)
        .extracting(file -> Path.of(file.get("path").asText()).getFileName().toString())
        .containsExactly("rig.stp", "pivot.stp", "base.stp", "pin.stp");
    assertThat(files.at("/1/links").findValuesAsText("status")).containsExactly("broken", "linked");
    assertThat(messages(files.get(0), "structure.missing-file"))
        .singleElement()
        .asString()
        .contains("could be any of", "a/spare.stp", "b/spare.stp");
    assertThat(json("check", input).get("files")).hasSize(1);
  }

  private static List<String> statuses(String store) throws IOException {
    return json("check", store, "--model=pivot.stp")
        .at("/files/0/links")
        .findValuesAsText("status");
  }

  private static List<String> messages(JsonNode file, String rule) {
    return file.get("findings").findParents("rule").stream()
        .filter(each -> each.get("rule").asText().equals(rule))
        .map(each -> each.get("message").asText())
        .toList();
  }

  private static JsonNode json(String... arguments) throws IOException {
    Run run =
        Run.of(
            Stream.concat(Stream.of(arguments), Stream.of("--format=json")).toArray(String[]::new));
    assertThat(run.code()).as(run.err()).isLessThan(2);
    return new ObjectMapper().readTree(run.out());
  }
}
