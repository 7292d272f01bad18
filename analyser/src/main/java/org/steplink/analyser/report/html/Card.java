package org.steplink.analyser.report.html;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.check.DeadEnd.Step;

/**
 * One finding, change or path, in full.
 *
 * @param row the key of the table's row that it is about, or empty
 * @param place its instance, line and rule
 * @param facts further lines, under their headings
 */
record Card(
    String row,
    Tone tone,
    String label,
    String title,
    String place,
    String message,
    List<Chain> chains,
    List<Map.Entry<String, String>> facts) {
  /** How many cards a page shows for one file. */
  static final int MOST = 200;

  static String place(long id, long line) {
    return "#" + id + (line > 0 ? ", line " + line : "");
  }

  /** Says how many of these many got no card. */
  static void remarkOnRest(Html html, int total) {
    if (total > MOST) {
      html.element("p", "remark", Summary.number(total - MOST) + " more are in the table only.");
    }
  }

  Stream<Step> steps() {
    return chains.stream().flatMap(chain -> chain.shown().stream());
  }

  /** The instances at which its dead ends were last in the file. */
  Set<Long> culprits() {
    Set<Long> ids = new HashSet<>();
    for (Chain chain : chains) {
      List<Step> present = chain.steps().stream().filter(step -> step.line() > 0).toList();
      if (!chain.end().isEmpty() && !present.isEmpty()) {
        ids.add(present.get(present.size() - 1).id());
      }
    }
    return ids;
  }

  void write(Html html, Runnable source) {
    html.open("article", "class", "card " + tone.style(), "data-row", row);
    html.open("h3");
    tone.badge(html, label);
    html.text(" " + title + " ");
    html.element("small", "", place);
    if (!row.isEmpty()) {
      html.element("button", "show", "Select", "type", "button");
    }
    html.close("h3");
    if (!message.isEmpty()) {
      html.element("p", "", message);
    }
    chains.forEach(chain -> chain.write(html));
    source.run();
    facts(html, facts);
    html.trusted("</article>\n");
  }

  /** Writes those facts that are not empty. */
  static void facts(Html html, List<Map.Entry<String, String>> facts) {
    html.open("dl");
    for (Map.Entry<String, String> fact : facts) {
      if (!fact.getValue().isEmpty()) {
        html.element("dt", "", fact.getKey());
        fact.getValue().lines().forEach(line -> html.element("dd", "", line));
      }
    }
    html.close("dl");
  }
}
