package org.steplink.analyser.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.CheckPage;
import org.steplink.analyser.report.json.CheckJsonWriter;
import org.steplink.analyser.report.text.CheckTextWriter;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Severity;

/** A block with four faults, which eight findings see. */
class WrongFaceReportTest {
  private static final DrilledBlock BLOCK = new DrilledBlock();
  private static final LooseGeometry FILE = BLOCK.file;
  private static final long[] BORE = BLOCK.hole(20, 30, 8);
  private static final long[] WIDE = BLOCK.hole(80, 30, 12);

  // Half of the bore is lost to its size and its position, but not to the callout.
  private static final long SIZE = FILE.diameter(8, BORE[0]);
  private static final long POSITION = BLOCK.tolerance("position", FILE.aspect(BORE[0]));
  private static final long CALLOUT =
      BLOCK.callout(List.of("0.,0.,50.", "9.,0.,50."), SIZE, FILE.aspect(BORE));

  // An aspect has moved from a plane to the wide hole.
  private static final long MOVED = FILE.aspect(WIDE);
  private static final long FLATNESS =
      BLOCK.withArea(BLOCK.tolerance("flatness", MOVED), 6000 / 25.4 / 25.4);
  private static final long DISTANCE = FILE.distance(FILE.aspect(BLOCK.left), MOVED, 100);

  // Two stale values share a face, which is not their fault.
  private static final long LENGTH =
      FILE.distance(FILE.aspect(BLOCK.left), FILE.aspect(BLOCK.right), 95);
  private static final long OFFSET =
      FILE.distance(FILE.aspect(BLOCK.left), FILE.aspect(BLOCK.hole(50, 30, 8)), 25);

  private static Workspace workspace;
  private static CheckReport report;

  @BeforeAll
  static void check() {
    String model = String.valueOf(TracedModels.load(BLOCK.text(), "block.stp").id());
    workspace = Workspace.ofStore(TestDatabase.get().address(), List.of(model));
    RuleSelection rules =
        new RuleSelection(
            List.of("link.value-mismatch", "pmi"), List.of("pmi.not-shown"), List.of());
    report = new Checker(RuleCatalogue.bundled(), rules).check(workspace);
  }

  @AfterAll
  static void close() {
    workspace.close();
  }

  @Test
  void thePlainestFindingLeadsAndOthersOnTheSameFaceAreItsEvidence() {
    assertThat(faults().stream().map(WrongFaceReportTest::inBrief))
        .containsExactlyInAnyOrder(
            "half-cylinder %d, half-cylinder %d, annotation-wider %d"
                .formatted(SIZE, POSITION, CALLOUT),
            "type-on-wrong-surface %d, value-mismatch %d, stated-area %d"
                .formatted(FLATNESS, DISTANCE, FLATNESS),
            "value-mismatch " + LENGTH,
            "value-mismatch " + OFFSET);
  }

  @Test
  void aFaultNamesOnlyTheFacesInDoubt() {
    assertThat(faults().stream().map(Fault::faces))
        .containsExactlyInAnyOrder(
            List.of(BORE[1]), List.of(WIDE[0], WIDE[1]), List.of(), List.of());
  }

  @Test
  void textTellsEachFaultOnce() throws IOException {
    assertThat(written(new CheckTextWriter(false)))
        .containsOnlyOnce("[pmi.half-cylinder]")
        .contains("⌀8 covers half of its hole; face #" + BORE[1] + " is missing from it")
        .contains("Evidence  - position 0.1 covers half", "pmi.annotation-wider)")
        .doesNotContain("[pmi.annotation-wider]", "[pmi.stated-area]");
  }

  @Test
  void htmlHasACardForEachFault() throws IOException {
    String page = written(new CheckPage(workspace));
    assertThat(page.split("<article", -1)).hasSize(faults().size() + 1);
    assertThat(page).contains("<dt>Evidence</dt>", "#" + CALLOUT + ", pmi.annotation-wider)");
  }

  @Test
  void textCountsTheControlledFacesAndTheFaults() throws IOException {
    assertThat(written(new CheckTextWriter(false)))
        .contains("Dimensions and tolerances control 7 of 12 faces.")
        .contains("2 features seem to have a wrong or missing face");
  }

  @Test
  void jsonListsTheUncontrolledFaces() throws IOException {
    JsonNode json = new ObjectMapper().readTree(written(new CheckJsonWriter()));
    assertThat(json.at("/files/0/coverage/uncontrolled"))
        .extracting(JsonNode::asLong)
        .containsExactly(BLOCK.bottom, BLOCK.top, BLOCK.front, BLOCK.back, BORE[1]);
  }

  @Test
  void htmlMarksTheSuspectFacesAndKnowsTheUncontrolledOnes() throws IOException {
    assertThat(written(new CheckPage(workspace)))
        .contains("data-suspect=\"%d %d %d\"".formatted(BORE[1], WIDE[0], WIDE[1]))
        .contains("data-uncontrolled=\"" + BLOCK.bottom + " ", "<b>7</b> of 12 faces controlled");
  }

  @Test
  void jsonKeepsEveryFinding() throws IOException {
    assertThat(written(new CheckJsonWriter()).split("\"warning\"", -1)).hasSize(8 + 1);
  }

  private static List<Fault> faults() {
    FileReport file = report.files().get(0);
    return Fault.among(file.findings(), file).stream()
        .filter(fault -> fault.lead().severity() != Severity.NOTE)
        .toList();
  }

  private static String inBrief(Fault fault) {
    return fault
        .findings()
        .map(finding -> finding.rule().id().replaceFirst(".*\\.", "") + " " + finding.id())
        .collect(Collectors.joining(", "));
  }

  private static String written(ReportWriter<CheckReport> writer) throws IOException {
    StringWriter text = new StringWriter();
    writer.write(report, Output.plain(new PrintWriter(text)));
    return text.toString();
  }
}
