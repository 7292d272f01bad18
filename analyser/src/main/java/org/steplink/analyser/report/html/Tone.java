package org.steplink.analyser.report.html;

import java.util.List;
import java.util.Locale;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.queries.rules.Severity;

/** How something is shown, the gravest first. Each has a sign as well as a colour. */
enum Tone {
  BAD,
  WARN,
  INFO,
  GOOD,
  QUIET;

  static Tone of(Severity severity) {
    return switch (severity) {
      case ERROR -> BAD;
      case WARNING -> WARN;
      case NOTE -> INFO;
    };
  }

  static Tone of(LinkStatus status) {
    return switch (status) {
      case BROKEN -> BAD;
      case PARTIAL -> WARN;
      case LINKED, WHOLE_PART -> GOOD;
      case UNLINKED, UNDECIDED -> QUIET;
    };
  }

  /** Its class in the style sheet, and its name in the script. */
  String style() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The first cell of a row, which sorts by how grave it is. */
  void cell(Html html, List<String> states) {
    html.open("td", "data-sort", String.valueOf(List.of(values()).indexOf(this)));
    badge(html, states.get(0));
    if (states.size() > 1) {
      html.text(" ");
      html.element("small", "", String.join(", ", states.subList(1, states.size())));
    }
    html.close("td");
  }

  void badge(Html html, String text) {
    html.element("span", "badge " + style(), text);
  }
}
