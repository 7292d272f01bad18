package org.steplink.analyser.report.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.testing.Run;
import org.steplink.analyser.testing.Stored;
import org.steplink.importer.testing.TestDatabase;

/** What GitHub, Jenkins and a person at a terminal need of the reports. */
class ConsumersIT {
  private static final String TEXT = Bracket.broken().sample().text().replace(",'C')", ",'{0}')");
  private static final String HASH = "primaryLocationLineHash";
  private static String model;

  @TempDir Path folder;

  @BeforeAll
  static void load() {
    model = Stored.model(TEXT, "parts/arm.v2.stp");
    TestDatabase.get()
        .database()
        .write(
            "MATCH (m:StepModel {stepModel: $id}) SET m.revision = 'RevB'",
            Map.of("id", Long.parseLong(model)));
  }

  @Test
  void sarifDescribesEveryRuleAndDoublesBraces() throws IOException {
    JsonNode run = sarif("check", "--model", model);

    for (JsonNode each : List.of(run, sarif("impact", model, "--datum", "A"))) {
      assertThat(each.at("/tool/driver/rules"))
          .isNotEmpty()
          .noneMatch(rule -> rule.at("/fullDescription/text").asText().isEmpty())
          .noneMatch(rule -> rule.at("/help/text").asText().isEmpty());
    }
    assertThat(run.at("/results/0/message/text").asText()).contains("datum {{0}}");
  }

  @Test
  void gitHubsFingerprintOutlastsRenumbering() throws IOException {
    String renumbered = Stored.model(TEXT.replaceAll("#(\\d)", "#9$1"), "parts/arm.v3.stp");
    JsonNode results = sarif("check", "--model", model).get("results");

    assertThat(sarif("check", "--model", renumbered).findValuesAsText(HASH))
        .hasSize(results.size())
        .containsExactlyInAnyOrderElementsOf(results.findValuesAsText(HASH));
  }

  @Test
  void sarifLeavesOutWhatABaselineAccepts() throws IOException {
    String baseline = folder.resolve("known.json").toString();
    Stored.run("check", "--model", model, "--select", "link.broken", "-o", baseline);
    JsonNode all = sarif("check", "--model", model);

    JsonNode run = sarif("check", "--model", model, "--baseline", baseline);

    assertThat(run.at("/properties/accepted").asInt()).isEqualTo(4);
    assertThat(run.get("results")).hasSize(all.get("results").size() - 4);
    assertThat(run.findValuesAsText("ruleId")).doesNotContain("link.broken");
    assertThat(run.findValues("suppressions")).isEmpty();
  }

  @Test
  void jenkinsShowsTheFilesName() {
    String xml = Stored.run("check", "--model", model, "--format", "junit").out();

    assertThat(Pattern.compile("classname=\"([^\"]*)\\.([^\"]*)\"").matcher(xml).results())
        .map(name -> name.group(2))
        .containsOnly("parts/arm_v2_stp@RevB");
  }

  @Test
  void everyFormatNamesTheConfigAndTheRevision() throws IOException {
    Path config = Files.writeString(folder.resolve("house.toml"), "ignore = ['link.broken']");
    List<String> endings = List.of("txt", "json", "sarif", "xml", "md", "csv", "html");
    List<String> check = new ArrayList<>(List.of("check", "--model", model, "--config=" + config));
    List<String> impact = new ArrayList<>(List.of("impact", model, "--datum", "A"));
    List<String> diff = new ArrayList<>(List.of("diff", model, model));
    for (List<String> command : List.of(check, impact, diff)) {
      endings.forEach(end -> command.add("--output=" + folder.resolve(command.get(0) + "." + end)));
      Stored.run(command.toArray(String[]::new));
      for (String ending : endings) {
        assertThat(Files.readString(folder.resolve(command.get(0) + "." + ending)))
            .contains(command.equals(check) ? List.of("RevB", "house.toml") : List.of("RevB"));
      }
    }
    assertThat(Files.readString(folder.resolve("check.txt"))).contains("Switched off: link.broken");
  }

  @Test
  void anErrorIsPrintedOnce() {
    String missing = folder.resolve("missing.stp").toString();
    for (Run run : List.of(Run.of("check", missing), Stored.run("import", missing))) {
      assertThat(run.err()).containsOnlyOnce("no such file");
      assertThat(run.out()).contains(missing).doesNotContain("no such file");
    }
  }

  @Test
  void aSlipGetsASuggestion() throws IOException {
    Path config = Files.writeString(folder.resolve("c.toml"), "ignore = ['link.brokn']");

    assertThat(Run.of("check", "a.stp", "--select", "link.brokn").err())
        .contains("did you mean link.broken?");
    assertThat(Run.of("check", "a.stp", "--config=" + config).err())
        .contains(config + ": no rule", "did you mean link.broken?");
    assertThat(Run.of("query", "brokn-links").err()).contains("did you mean broken-links");
  }

  private static JsonNode sarif(String... command) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.add("--format=sarif");
    return new ObjectMapper()
        .readTree(Stored.run(arguments.toArray(String[]::new)).out())
        .at("/runs/0");
  }
}
