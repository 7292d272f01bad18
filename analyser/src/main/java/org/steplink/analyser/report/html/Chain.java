package org.steplink.analyser.report.html;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.wording.Words;

/**
 * A way through the file, drawn as boxes and arrows.
 *
 * @param end why it goes no further, or empty if it is no dead end
 */
record Chain(List<Step> steps, String end) {
  private static final int MOST_STEPS = 12;

  static Chain of(DeadEnd end) {
    return new Chain(end.chain(), end.why());
  }

  /** The steps that are drawn: of a long chain, the first and the last few. */
  List<Step> shown() {
    if (steps.size() <= MOST_STEPS) {
      return steps;
    }
    return Stream.concat(
            steps.stream().limit(MOST_STEPS / 2),
            steps.stream().skip(steps.size() - MOST_STEPS / 2))
        .toList();
  }

  void write(Html html) {
    List<Step> shown = shown();
    html.open("ol", "class", "chain");
    for (int i = 0; i < shown.size(); i++) {
      if (i == MOST_STEPS / 2 && steps.size() > MOST_STEPS) {
        html.element("li", "skipped", Words.count(steps.size() - MOST_STEPS, "more step"));
      }
      Step step = shown.get(i);
      html.open("li");
      if (i > 0) {
        html.element("span", step.backward() ? "arrow back" : "arrow", step.attribute());
      }
      html.open("span", "class", i == shown.size() - 1 && !end.isEmpty() ? "node dead" : "node");
      html.element("b", "", "#" + step.id());
      html.text(" " + (step.type().isEmpty() ? "not in the file" : step.type()));
      html.trusted("</span></li>");
    }
    if (!end.isEmpty()) {
      html.open("li", "class", "end");
      Tone.BAD.badge(html, "dead end");
      html.text(" " + end);
      html.close("li");
    }
    html.close("ol");
  }
}
