package org.steplink.analyser.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.TestDatabase;

/** What the pages say before any script has run. */
class MarkupIT {
  private static final String PICTURE = "<script type=\"application/gzip\" class=\"scene\">";

  @Test
  void isTheSameEachTimeAndPlainAscii() throws IOException {
    String page = Pages.text("bracket-broken");

    assertThat(page).isEqualTo(Pages.text("bracket-broken-again")).isASCII();
    assertThat(page)
        .contains("default-src 'none'")
        .doesNotContain("http://", "https://", "unsafe-");
  }

  @Test
  void showsEachDeadEndWithTheLineThatNamesIt() throws IOException {
    String page = Pages.text("bracket-broken");
    long missing = Pages.BROKEN.id("left old face");
    List<String> lines = Pages.BROKEN.text().lines().toList();
    String usage =
        lines.stream()
            .filter(line -> line.endsWith(",#" + missing + ");"))
            .findFirst()
            .orElseThrow();

    assertThat(page)
        .contains("<span class=\"node dead\"><b>#" + missing + "</b> not in the file")
        .contains(
            "class=\"culprit\" data-line=\""
                + (lines.indexOf(usage) + 1)
                + "\">"
                + usage
                + "</code>")
        .contains("data-lost=\"" + Pages.BROKEN.id("top old face") + "\"");
  }

  @Test
  void foldsOtherFindingsByRuleWithTheirLines() throws IOException {
    assertThat(all(Pages.text("bracket-broken"), "<details.*</details>"))
        .singleElement()
        .asString()
        .contains(
            "structure.dangling-reference", ",#" + Pages.BROKEN.id("left old face") + ");</code>");
  }

  @Test
  void quotesSingleInstancesOfAFileThatIsOneLine() throws IOException {
    assertThat(all(Pages.text("one-line"), "<code[^>]*data-line[^>]*>[^<]*"))
        .isNotEmpty()
        .allMatch(code -> code.matches(".*data-line=\"1\">#\\d+=[^;]*;"));
  }

  @Test
  void keepsNamesAsText() throws IOException {
    assertThat(Pages.text("hostile"))
        .doesNotContain("<img")
        .contains("&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;&quot;&amp;");
  }

  @Test
  void countsWhatIsNotDrawn() throws IOException {
    assertThat(Pages.text("stray")).contains("Not drawn: 1 item (1 circle).");
    assertThat(Pages.text("drawing")).doesNotContain("Not drawn");
  }

  @Test
  void saysWhyAFileWasNotRead() throws IOException {
    assertThat(Pages.text("unreadable"))
        .contains(">not read<", "unreadable.stp:1")
        .doesNotContain(PICTURE);
  }

  @Test
  void givesTheRoomOfABatchToItsWorstFiles() throws IOException {
    String page = Pages.text("batch-of-one-section");

    assertThat(all(page, "<h1>[^<]*")).containsExactly("<h1>Overview", "<h1>bracket-broken.stp");
    assertThat(page)
        .containsOnlyOnce(PICTURE)
        .contains("only the counts of 6 files", "drawing.stp");

    page = Pages.text("batch-of-one-picture");

    assertThat(all(page, "this file has no picture")).hasSize(6);
  }

  @Test
  void showsTheChainOfALinkThatARevisionBroke() throws IOException {
    assertThat(Pages.text("diff-to-bracket-broken"))
        .contains(
            "link-broken", "<span class=\"node dead\"><b>#" + Pages.BROKEN.id("top old face"));
  }

  @Test
  void drawsAStoredModelAndQuotesItsFileUntilThatChanges(@TempDir Path folder) throws IOException {
    String uri = TestDatabase.get().address().uri();
    String file =
        Files.writeString(folder.resolve("stored-for-html.stp"), Pages.BROKEN.text() + "\n\n")
            .toString();
    assertThat(Run.of("import", "--uri", uri, file).code()).isZero();
    String[] check = {
      "check", "--uri", uri, "--model", file, "--select", "link", "--format", "html"
    };

    assertThat(Run.of(check).out())
        .contains(PICTURE, "class=\"culprit\"")
        .doesNotContain("not at hand");

    Files.writeString(Path.of(file), Pages.WHOLE.text());

    assertThat(Run.of(check).out()).contains(PICTURE, "not at hand").doesNotContain("data-line=\"");
    assertThat(
            Run.of(
                    "impact",
                    "--uri",
                    uri,
                    file,
                    "#" + Pages.BROKEN.id("bore face"),
                    "--format",
                    "html")
                .out())
        .contains(PICTURE, "subjects depend on");
    assertThat(Run.of("remove", "--uri", uri, file).code()).isZero();
  }

  private static List<String> all(String page, String pattern) {
    return Pattern.compile(pattern).matcher(page).results().map(MatchResult::group).toList();
  }
}
