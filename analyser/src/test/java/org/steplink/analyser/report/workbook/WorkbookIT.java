package org.steplink.analyser.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.Stored;
import org.steplink.importer.testing.ProjectFiles;

/** The workbooks of the samples, from the command line. */
class WorkbookIT {
  private static final String FORMULA = "=HYPERLINK(1)_x0041_<b>";
  private static final String LIST = "Characteristics";

  @TempDir static Path folder;
  private static String whole;
  private static String broken;
  private static String revised;

  @BeforeAll
  static void load() {
    whole = Stored.model(SampleText.of("bracket.stp").text(), "bracket.stp");
    broken = Stored.model(SampleText.of("bracket-broken.stp").text(), "bracket-broken.stp");
    revised = Stored.model(SampleText.of("bracket-rev-b.stp").text(), "bracket-rev-b.stp");
  }

  @Test
  void listsEachCharacteristicWithItsLimitsAsNumbers() throws Exception {
    ReadWorkbook book = write("check", broken, "--select", "link");
    List<Map<String, Object>> rows = book.rows(LIST);

    assertThat(book.sheets()).containsExactly("Summary", "Findings", LIST);
    assertThat(rows).extracting(row -> row.get("No.")).hasSize(13).doesNotHaveDuplicates();
    assertThat(row(rows, "⌀20"))
        .containsAllEntriesOf(
            Map.of(
                "Type",
                "diameter",
                "Nominal",
                20.0,
                "Upper limit",
                20.05,
                "Lower limit",
                20.0,
                "Unit",
                "mm",
                "Count",
                1.0,
                "View",
                "overview",
                "Measured on model",
                20.0,
                "Status",
                "linked"));
    assertThat(row(rows, "position ⌀0.1 "))
        .containsAllEntriesOf(
            Map.of(
                "Upper limit",
                0.1,
                "Datums",
                "A | B | C",
                "Modifiers",
                "diameter zone",
                "Status",
                "datum broken"));
    assertThat(row(rows, "[31]"))
        .containsEntry("Modifiers", "basic")
        .doesNotContainKey("Upper limit");
    assertThat(row(rows, "50 ±0.2")).containsEntry("Status", "broken").doesNotContainKey("Count");
    assertThat(book.rows("Findings"))
        .anySatisfy(
            finding ->
                assertThat(finding)
                    .containsEntry("Rule", "link.broken")
                    .containsEntry("No.", row(rows, "50 ±0.2").get("No.")));
    assertThat(book.rows("Summary")).contains(Map.of("Item", "Broken", "Value", 4.0));
    for (String sheet : book.sheets()) {
      assertThat(book.elements(sheet, "autoFilter")).hasSize(1);
      assertThat(book.elements(sheet, "pane").get(0).getAttribute("state")).isEqualTo("frozen");
    }
  }

  @Test
  void spellsOutModifiersAndSplitsAHoleIntoItsSizes() throws Exception {
    String text = SampleText.of("modifiers.stp").with("MASK THIS FACE", FORMULA).text();
    ReadWorkbook book = write("check", Stored.model(text, "modifiers.stp"), "--select", "link");
    List<Map<String, Object>> rows = book.rows(LIST);

    assertThat(row(rows, "position ⌀0.1 (M) (P)15"))
        .containsEntry(
            "Modifiers",
            "diameter zone, maximum material, projected 15, max 0.3, projection offset 2");
    assertThat(row(rows, "⌀9.98–10.03"))
        .containsAllEntriesOf(Map.of("Lower limit", 9.98, "Upper limit", 10.03));
    assertThat(row(rows, "⌀12 H7"))
        .containsEntry("Modifiers", "H7")
        .doesNotContainKey("Upper limit");
    assertThat(row(rows, "20 mm"))
        .containsAllEntriesOf(Map.of("Nominal", 20.0, "Measured on model", 20.0));
    assertThat(row(rows, "90°"))
        .containsAllEntriesOf(Map.of("Unit", "°", "Measured on model", 90.0));
    assertThat(rows)
        .filteredOn(row -> row.get("Type").equals("hole counterbore depth"))
        .singleElement()
        .satisfies(depth -> assertThat(depth.get("No.").toString()).endsWith(".3"))
        .satisfies(depth -> assertThat(depth).containsEntry("Upper limit", 6.6));
    assertThat(row(rows, FORMULA.replace("_x", "_x005F_x"))).containsEntry("Type", "note");
    assertThat(book.elements(LIST, "f")).isEmpty();
  }

  @Test
  void namesTheViewsOfADrawingsDimensions() throws Exception {
    String file =
        Files.readString(
            ProjectFiles.corpus("drawings/trj6_d3-db-214.stp"), StandardCharsets.ISO_8859_1);

    assertThat(write("check", Stored.model(file, "drawing.stp"), "--select", "link").rows(LIST))
        .extracting(row -> row.get("View"))
        .containsExactly("DETAIL TOP", "DETAIL TOP", "LEFT", "LEFT", "TOP", "TOP");
  }

  @Test
  void keepsNumbersThroughRevisionsAndGivesNoneTwice() throws Exception {
    String less = Stored.model(withoutFlatness(), "bracket-less.stp");
    List<Map<String, Object>> first = write("check", whole, "--select", "link").rows(LIST);
    Object flatness = row(first, "flatness").get("No.");

    List<Map<String, Object>> second =
        write("check", less, "--select", "link", "--numbers-from", whole).rows(LIST);
    assertThat(row(second, "flatness"))
        .containsAllEntriesOf(Map.of("No.", flatness, "Status", "removed"));

    List<Map<String, Object>> third =
        write("check", revised, "--select", "link", "--numbers-from", whole, "--numbers-from", less)
            .rows(LIST);
    assertThat(row(third, "position ⌀0.15"))
        .containsAllEntriesOf(
            Map.of(
                "No.",
                row(first, "position ⌀0.25").get("No."),
                "Change",
                "tolerance",
                "Count",
                4.0));
    assertThat(third).extracting(row -> row.get("No.")).doesNotHaveDuplicates();
    assertThat(third.get(third.size() - 1))
        .containsAllEntriesOf(Map.of("Type", "flatness", "Change", "added"));
  }

  private static String withoutFlatness() {
    return SampleText.of("bracket.stp")
        .text()
        .replaceAll("(?m)^#\\d+=.*FLATNESS_TOLERANCE.*\\n", "");
  }

  @Test
  void writesADiffAndAnImpact() throws Exception {
    ReadWorkbook diff = write("diff", whole, revised);
    assertThat(diff.sheets()).containsExactly("Summary", "Changes", LIST);
    assertThat(diff.rows("Changes"))
        .anySatisfy(
            change ->
                assertThat(change)
                    .containsEntry("New", "position ⌀0.15 | A | B | C")
                    .containsKey("No."));
    assertThat(row(diff.rows(LIST), "⌀20"))
        .containsAllEntriesOf(Map.of("Measured on model", 22.0, "Status", "value differs"));

    ReadWorkbook impact = write("impact", whole, "--datum", "C");
    assertThat(impact.sheets()).containsExactly("Summary", "Affected", LIST);
    assertThat(impact.rows(LIST))
        .extracting(row -> row.get("Type"))
        .contains("position")
        .doesNotContain("flatness");
  }

  @Test
  void writesADiffOfTwoFolders() throws Exception {
    Path old = Files.createDirectory(folder.resolve("old"));
    Path now = Files.createDirectory(folder.resolve("new"));
    Files.copy(ProjectFiles.testData("bracket.stp"), old.resolve("bracket.stp"));
    Files.copy(ProjectFiles.testData("bracket-rev-b.stp"), now.resolve("bracket.stp"));
    Files.copy(ProjectFiles.testData("drawing.stp"), now.resolve("drawing.stp"));
    Path file = folder.resolve("delivery.xlsx");
    Run.of("diff", old.toString(), now.toString(), "-o", file.toString());

    ReadWorkbook book = new ReadWorkbook(file);
    assertThat(book.rows("Summary"))
        .extracting(row -> row.get("Result"))
        .containsExactlyInAnyOrder("changed", "added");
    assertThat(book.rows("Changes"))
        .extracting(row -> row.get("Kind"))
        .contains("tolerance", "part");
  }

  @Test
  void givesTheSameBytesEachTime() throws Exception {
    write("diff", whole, revised);
    byte[] first = Files.readAllBytes(folder.resolve("report.xlsx"));
    write("diff", whole, revised);
    assertThat(folder.resolve("report.xlsx")).hasBinaryContent(first);
  }

  @Test
  void refusesWhatCannotWork() {
    String book = folder.resolve("refused.xlsx").toString();

    assertRefused("needs a file", "check", whole, "--format", "xlsx");
    assertRefused("add -o FILE.html", "check", whole, "--numbers-from", broken);
    assertRefused("not a report", "check", whole, "--numbers-from", "plan.xlsx", "-o", book);
    assertRefused(
        "numbers one file", "check", whole, revised, "--numbers-from", broken, "-o", book);
    assertThat(Path.of(book)).doesNotExist();
  }

  private static void assertRefused(String why, String... arguments) {
    Run run = Stored.run(arguments);
    assertThat(run.err()).contains(why);
    assertThat(run.out()).isEmpty();
    assertThat(run.code()).isEqualTo(2);
  }

  private static ReadWorkbook write(String... arguments) throws IOException {
    Path file = folder.resolve("report.xlsx");
    Run run =
        Stored.run(
            Stream.concat(Stream.of(arguments), Stream.of("-o", file.toString()))
                .toArray(String[]::new));
    assertThat(run.code()).as(run.err()).isLessThan(2);
    return new ReadWorkbook(file);
  }

  private static Map<String, Object> row(List<Map<String, Object>> rows, String start) {
    return rows.stream()
        .filter(row -> row.get("Requirement").toString().startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + start + " in " + rows));
  }
}
