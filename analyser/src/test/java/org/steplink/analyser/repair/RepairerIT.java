package org.steplink.analyser.repair;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Bracket.Feature;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.SampleText;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.queries.rules.Severity;

/** The library's repairs, all made in one batch. */
class RepairerIT {
  private static final Sample SOUND = new Bracket().sample();
  private static final Sample BROKEN = Bracket.broken().sample();
  private static final Sample SPLIT = new Bracket().splitCylinders().sample();
  private static final String DRAWING = SampleText.of("drawing.stp").text();
  private static final Map<String, RepairRequest> REQUESTS = new LinkedHashMap<>();
  private static final Map<String, RepairReport> REPORTS = new HashMap<>();

  private static RepairRequest request(String text, @Nullable String earlier) {
    return new RepairRequest(
        StepSource.holding("part.stp", text.getBytes(UTF_8)),
        earlier == null ? null : StepSource.holding("old.stp", earlier.getBytes(UTF_8)),
        null,
        Map.of());
  }

  private static String without(String text, long id) {
    String cut = text.replaceFirst("(?m)^#" + id + "=.*\n", "");
    assertThat(cut).isNotEqualTo(text);
    return cut;
  }

  @BeforeAll
  static void repairAll() {
    REQUESTS.put("broken", request(BROKEN.text(), null));
    REQUESTS.put("sound", request(SOUND.text(), Bracket.revisionB().sample().text()));
    REQUESTS.put(
        "wrong choice",
        request(BROKEN.text(), null)
            .accepting(BROKEN.id("wall thickness"), List.of(BROKEN.id("front face"))));
    REQUESTS.put("revision", request(Bracket.revisionB().sample().text(), SOUND.text()));
    REQUESTS.put("aspect deleted", request(without(SOUND.text(), SOUND.id("left aspect")), null));
    REQUESTS.put(
        "unset",
        request(SOUND.text().replace(",#" + SOUND.id("wall front face") + ");", ",$);"), null));
    Bracket patternLost = new Bracket();
    Stream.of(Feature.HOLE_2, Feature.HOLE_3, Feature.HOLE_4)
        .forEach(hole -> patternLost.damage(hole, Bracket.Damage.USAGE_LOST));
    REQUESTS.put("chain", request(patternLost.sample().text(), SOUND.text()));
    StepFile split = Part21Reader.parse(SPLIT.text(), "split.stp");
    REQUESTS.put(
        "twin",
        new RepairRequest(
            Damage.source("twin.stp", Damage.twinned(split, SPLIT.id("bore face"))),
            null,
            null,
            Map.of()));
    REQUESTS.put("signed", request(BROKEN.text() + "SIGNATURE\nQUJD\nENDSEC;\n", null));
    for (long id : List.of(62L, 63L, 72L, 120L)) {
      REQUESTS.put("drawing " + id, request(without(DRAWING, id), DRAWING));
    }
    REQUESTS.put(
        "drawing choice", request(without(DRAWING, 63), null).accepting(102, List.of(35L)));
    List<RepairReport> reports = new Repairer().repair(List.copyOf(REQUESTS.values()));
    REQUESTS.keySet().forEach(name -> REPORTS.put(name, reports.get(REPORTS.size())));
  }

  private static RepairReport report(String name) {
    return Objects.requireNonNull(REPORTS.get(name));
  }

  private static String text(String name) {
    return new String(report(name).file().bytes(), UTF_8);
  }

  private static List<Long> geometry(String name, long subject) {
    return Objects.requireNonNull(report(name).after().linksById().get(subject)).geometry();
  }

  @Test
  void mendsTheBracketAndTouchesNoOtherLine() {
    RepairReport report = report("broken");
    assertThat(report.after().links()).extracting(Link::status).containsOnly(LinkStatus.LINKED);
    assertThat(geometry("broken", BROKEN.id("datum C"))).containsExactly(BROKEN.id("left face"));
    Map<Boolean, List<String>> marked =
        text("broken")
            .lines()
            .collect(Collectors.partitioningBy(line -> line.contains("/* steplink repair: ")));
    assertThat(marked.get(true))
        .hasSize(4)
        .allMatch(line -> line.contains("=GEOMETRIC_ITEM_SPECIFIC_USAGE("));
    assertThat(BROKEN.text().lines().toList())
        .containsSubsequence(marked.get(false))
        .hasSize(marked.get(false).size() + 2);
  }

  @Test
  void leavesASoundFileAndWhatIsNotSure() {
    assertThat(text("sound")).isEqualTo(SOUND.text());
    assertThat(report("sound").summary()).isEqualTo("Nothing to repair.");
    assertThat(report("revision").edits()).isEmpty();
    assertThat(report("revision").left())
        .singleElement()
        .satisfies(left -> assertThat(left.suggestions()).isNotEmpty());
  }

  @Test
  void refusesAChoiceThatAddsAFindingAndKeepsTheRest() {
    RepairReport report = report("wrong choice");
    assertThat(report.refusesAChoice()).isTrue();
    assertThat(report.refused())
        .singleElement()
        .satisfies(
            refusal ->
                assertThat(refusal.reasons()).anyMatch(why -> why.contains("link.value-mismatch")));
    assertThat(report.edits()).hasSize(3);
    assertThat(geometry("wrong choice", BROKEN.id("wall thickness")))
        .doesNotContain(BROKEN.id("front face"));
  }

  @Test
  void aDeletedAspectGetsASuccessorThatTakesOverItsUsage() {
    assertThat(report("aspect deleted").after().links())
        .extracting(Link::status)
        .containsOnly(LinkStatus.LINKED);
    assertThat(text("aspect deleted"))
        .doesNotContain("#" + SOUND.id("left aspect") + ",")
        .containsPattern("=DATUM_FEATURE\\(.*added");
  }

  @Test
  void fillsAnUnsetItemAndSeveralMembers() {
    assertThat(geometry("unset", SOUND.id("wall thickness"))).contains(SOUND.id("wall front face"));
    assertThat(report("chain").edits()).hasSize(3);
    assertThat(report("chain").left()).isEmpty();
  }

  @Test
  void theHalfThatATwinReplacedIsNotMissedAfterwards() {
    assertThat(report("twin").edits()).hasSize(1);
    assertThat(report("twin").after().findings())
        .noneMatch(finding -> finding.severity() != Severity.NOTE);
  }

  @Test
  void saysThatASignatureIsVoid() {
    assertThat(report("signed").remarks())
        .singleElement()
        .asString()
        .contains("signature does not hold");
    assertThat(text("signed")).endsWith("SIGNATURE\nQUJD\nENDSEC;\n");
    assertThat(report("broken").remarks()).isEmpty();
  }

  @Test
  void aDrawingGetsTheRepresentationsAndAssociationsOfPart520() {
    for (String name : List.of("drawing 62", "drawing 63", "drawing 72", "drawing choice")) {
      assertThat(geometry(name, 102)).as(name).containsExactly(35L, 47L);
      assertThat(text(name)).doesNotContain("USAGE('',''");
    }
    assertThat(text("drawing 72"))
        .containsPattern("=SHAPE_ASPECT_ASSOCIATIVITY\\('','',#\\d+,#68\\); /\\*");
    assertThat(report("drawing 120").after().links())
        .anyMatch(link -> link.geometry().equals(List.of(38L, 47L)));
  }
}
