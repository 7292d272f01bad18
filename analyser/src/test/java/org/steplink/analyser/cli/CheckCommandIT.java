package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.Run;
import org.steplink.analyser.testing.Stored;
import org.steplink.importer.testing.ProjectFiles;

class CheckCommandIT {
  private static final Sample BROKEN = Bracket.broken().sample();
  private static String broken;

  @TempDir Path folder;

  @BeforeAll
  static void load() {
    broken = Stored.model(BROKEN.text(), "broken.stp");
  }

  @Test
  void aBatchReportsEachFileAndGoesOnPastABadOne() throws IOException {
    String sound = Files.readString(ProjectFiles.testData("bracket.stp"));
    Files.writeString(folder.resolve("a-sound.stp"), sound);
    Files.writeString(folder.resolve("b-cut.stp"), sound.substring(0, sound.length() / 2));
    Files.writeString(
        folder.resolve("c-bare.stp"),
        sound
            .replaceFirst("(?s)#2=.*ENDSEC", "ENDSEC")
            .replaceFirst("(?s)#1=.*?;", "#1=DIRECTION('',(1.,0.,0.));"));
    BROKEN.writeTo(folder.resolve("d-broken.stp"));

    Run run = Run.of("check", folder.toString());

    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("b-cut.stp:").doesNotContain("\tat ");
    assertThat(run.out())
        .containsSubsequence(
            "a-sound.stp",
            "No broken link.",
            "b-cut.stp",
            "Not read:",
            "c-bare.stp",
            "Nothing to check",
            "d-broken.stp",
            "4 of 16 links are broken.",
            "errors  warnings  notes  links  broken  file",
            "not read",
            "b-cut.stp",
            "16       4  ",
            "d-broken.stp",
            "a-sound.stp",
            "c-bare.stp")
        .endsWith(
            "4 files: 1 with broken links, 1 not read, 1 with no broken link,"
                + " 1 with no link to check.\n")
        .doesNotContain("passed", "\u001b");
  }

  @Test
  void theTextLeadsWithWhatIsBroken() {
    Run run = check();
    assertThat(run.code()).isEqualTo(ExitCode.FINDINGS);
    assertThat(run.out())
        .containsSubsequence(
            "error [link.broken] datum C  #" + BROKEN.id("datum C") + ", line ",
            "← #" + BROKEN.id("left usage") + " geometric_item_specific_usage",
            "which is not in the file",
            "Cited by  position ⌀0.1 | A | B | C",
            "To do",
            "warning [link.partial] dimension ⌀6.6 ±0.1",
            "dimensions",
            "had nothing to examine.");
    assertThat(run.out().lines().filter(line -> line.contains("[link.broken]"))).hasSize(4);
    assertThat(check("--verbose").out()).contains("linked      dimension ⌀20 +0.05/");
  }

  @Test
  void failOnSetsTheExitCode() {
    assertThat(check("--fail-on", "never").code()).isZero();
    assertThat(check("--select", "link.partial").code()).isZero();
    assertThat(check("--select", "link.partial", "--fail-on", "warning").code()).isEqualTo(1);
  }

  @Test
  void rulesAreChosenByIdGlobAndPart() throws IOException {
    assertThat(rules("--select", "link")).containsExactly("link.broken", "link.partial");
    assertThat(rules("--select", "link.b*,520")).containsExactly("link.broken");
    assertThat(rules("--ignore", "link,pmi")).containsExactly("structure.dangling-reference");
    Run slip = check("--ignore", "lnik.*");
    assertThat(slip.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(slip.err()).contains("no rule matches 'lnik.*'");
  }

  @Test
  void aConfigFileChoosesRulesAndOverridesSeverities() throws IOException {
    Path config = folder.resolve("steplink.toml");
    Files.writeString(
        config, "select = ['link']\nignore = ['link.broken']\n[severity]\nlink.partial = 'error'");
    Run run = check("--config", config.toString());
    assertThat(run.out()).contains("error [link.partial]").doesNotContain("[link.broken]");
    assertThat(run.code()).isEqualTo(ExitCode.FINDINGS);

    Files.writeString(config, "select = ['link']\nignore = = 1\n");
    assertThat(check("--config", config.toString()).err()).contains("steplink.toml:2: not TOML");
  }

  @Test
  void aFaultyRuleOfTheUsersIsNamedAndStopsNoOther() throws IOException {
    rule("good", "MATCH (subject:Datum {identification: 'B'}) RETURN subject, 'is B' AS message");
    rule("typo", "MATCH (subject:Datum RETURN subject");
    rule("writes", "MATCH (subject:Datum) SET subject.name = 'x' RETURN subject");
    rule("no-node", "MATCH (d:Datum) RETURN d.stepId AS subject");
    rule(
        "endless",
        "// timeout: 1\nMATCH (subject:Datum) UNWIND range(1, 9999999999) AS i"
            + " WITH subject, i WHERE i < 0 RETURN subject");
    Files.writeString(folder.resolve("bare.cypher"), "RETURN 1");

    Run run = check("--rules", folder.toString());

    assertThat(run.out())
        .contains("warning [house.good] #" + BROKEN.id("datum B"), "is B", "[link.broken]");
    assertThat(run.err().lines())
        .hasSize(5)
        .anyMatch(line -> line.contains("rule house.endless failed: stopped after 1 s"))
        .anyMatch(line -> line.contains("bare.cypher:1: the header has no"))
        .anyMatch(line -> line.contains("typo.cypher: rule house.typo failed: Invalid input"))
        .anyMatch(line -> line.contains("rule house.writes failed"))
        .anyMatch(line -> line.contains("a column named 'subject'"));
    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
  }

  @Test
  void aBaselineOutlastsRenumberingAndLetsOnlyNewFindingsFail() {
    String baseline = folder.resolve("baseline.json").toString();
    check("-o", baseline);
    String renumbered = Stored.model(Bracket.broken().seed(9).sample().text(), "export-2.stp");
    Sample worse =
        Bracket.broken()
            .damage(Bracket.Feature.CHAMFER, Bracket.Damage.USAGE_LOST)
            .seed(4)
            .sample();

    Run same = Stored.run("check", "--model", renumbered, "--baseline", baseline, "--fail-on=note");
    Run later =
        Stored.run("check", "--model", Stored.model(worse.text(), "x.stp"), "--baseline", baseline);

    assertThat(same.out()).contains("8 accepted by the baseline").doesNotContain("[link.");
    assertThat(same.code()).isZero();
    assertThat(later.out().lines().filter(line -> line.contains("[link.")))
        .singleElement()
        .asString()
        .contains("#" + worse.id("chamfer angle") + ",");
    assertThat(later.code()).isEqualTo(ExitCode.FINDINGS);
  }

  @Test
  void aBaselineAcceptsTheKnownChangesOfADiff() {
    String baseline = folder.resolve("changes.json").toString();
    String old = Stored.model(new Bracket().sample().text(), "a.stp");
    String stale = Stored.model(new Bracket().bore(22, 20).seed(1).sample().text(), "b.stp");
    String again = Stored.model(new Bracket().bore(22, 20).seed(2).sample().text(), "c.stp");
    String worse = Stored.model(Bracket.revisionB().sample().text(), "d.stp");

    assertThat(Stored.run("diff", old, stale, "-o", baseline).code()).isEqualTo(1);
    assertThat(Stored.run("diff", old, again, "--baseline", baseline, "--fail-on=note").code())
        .isZero();
    assertThat(Stored.run("diff", old, worse, "--baseline", baseline).out())
        .contains("error [link-broken]", "(accepted by the baseline)")
        .doesNotContain("error [stale");
  }

  @Test
  void aNameThatIsNoFileIsAStoredModel() {
    assertThat(Stored.run("check", broken).out()).isEqualTo(check().out());
  }

  @Test
  void badUsageIsRefusedBeforeAnyWork() {
    for (List<String> arguments :
        List.of(
            List.of("check", "missing.stp"),
            List.of("check", "a.stp", "-o", "a.stp", "--format", "json"),
            List.of("check", "a.stp", "-o", "report.doc"),
            List.of("check", "a.stp", "--baseline", "missing.json"),
            List.of("check", "--format", "pdf"),
            List.of("chekc"))) {
      Run run = Run.of(arguments.toArray(String[]::new));
      assertThat(run.code()).as(arguments.toString()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(run.err()).startsWith("steplink: ").doesNotContain("Exception");
    }
  }

  private void rule(String name, String cypher) throws IOException {
    Files.writeString(
        folder.resolve(name + ".cypher"),
        "// id: house." + name + "\n// severity: warning\n" + cypher);
  }

  private static List<String> rules(String option, String patterns) throws IOException {
    JsonNode report = new ObjectMapper().readTree(check(option, patterns, "--format=json").out());
    return report.at("/files/0/findings").findValuesAsText("rule").stream().distinct().toList();
  }

  private static Run check(String... options) {
    return Stored.run(
        Stream.concat(Stream.of("check", "--model", broken), Stream.of(options))
            .toArray(String[]::new));
  }
}
