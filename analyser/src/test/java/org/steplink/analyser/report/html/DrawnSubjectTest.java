package org.steplink.analyser.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.testing.SampleText;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** The frames, symbols and limits of the sample that has every qualifier. */
class DrawnSubjectTest {
  private static final Pattern TEXT = Pattern.compile("<text[^>]* y=\"([\\d.]+)\"[^>]*>([^<]*)");

  private static ModelGraph model;

  @BeforeAll
  static void load() {
    model = TracedModels.ofText(SampleText.of("modifiers.stp").text());
  }

  @Test
  void drawsAFrameCellByCellWithItsWords() {
    String frame = drawn("position ⌀0.1 Ⓜ");

    assertThat(frame)
        .contains("role=\"img\" aria-label=\"position diameter 0.1 maximum material projected 15")
        .contains(Glyph.of(Sign.POSITION).outline(), "<small>projection offset 2</small>")
        .doesNotContain("&#" + (int) 'Ⓜ' + ";");
    assertThat(baselines(frame)).containsKeys("0.1", "M", "P", "A", "B");
  }

  @Test
  void drawsBothRowsOfACompositeFrameUnderOneSymbol() {
    String lower = drawn("position 0.15");

    assertThat(lower)
        .containsOnlyOnce(Glyph.of(Sign.POSITION).outline())
        .containsOnlyOnce("\"other\"");
    assertThat(baselines(lower).get("0.6")).isLessThan(baselines(lower).get("0.15"));
  }

  @Test
  void stacksTheUpperLimitOnTheLower() {
    Map<String, Double> limits = baselines(drawn("⌀9.98"));
    Map<String, Double> deviations = baselines(drawn("⌀5 "));

    assertThat(limits.get("10.03")).isLessThan(limits.get("9.98"));
    assertThat(deviations.get("5"))
        .isStrictlyBetween(deviations.get("+0.1"), deviations.get("&#8722;0"));
  }

  @Test
  void drawsADatumWithItsTargets() {
    assertThat(baselines(drawn("datum C"))).containsKeys("C", "C1", "C2", "8");
  }

  @Test
  void drawsTheSignsOfRunningTextButNotOfAnAttributeOrASourceLine() {
    Html html = new Html();
    html.element("p", "", "0.1 Ⓛ <", "title", "Ⓛ");
    html.element("code", "", "Ⓛ");

    assertThat(html.toString())
        .startsWith(
            "<p title=\"&#9409;\">0.1 <svg class=\"sign\" role=\"img\" aria-label=\"least material\"")
        .endsWith("</svg> &lt;</p><code>&#9409;</code>");
  }

  private static String drawn(String captionStart) {
    Entity subject =
        model.subjects().stream()
            .filter(each -> SubjectKind.of(each) != SubjectKind.ANNOTATION)
            .filter(each -> SubjectFacts.of(each).caption().startsWith(captionStart))
            .findFirst()
            .orElseThrow();
    Html html = new Html();
    DrawnSubject.write(html, subject, SubjectFacts.of(subject).caption());
    return html.toString();
  }

  private static Map<String, Double> baselines(String svg) {
    Map<String, Double> found = new HashMap<>();
    TEXT.matcher(svg)
        .results()
        .forEach(text -> found.put(text.group(2), Double.valueOf(text.group(1))));
    return found;
  }
}
