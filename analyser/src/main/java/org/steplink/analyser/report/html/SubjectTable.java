package org.steplink.analyser.report.html;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.wording.Words;

/** The table of subjects, with its search and filters. */
final class SubjectTable {
  private static final int MOST_ROWS = 5_000;
  private static final Comparator<Row> ORDER =
      Comparator.comparing(Row::tone).thenComparing(Row::kind).thenComparingLong(Row::id);

  private SubjectTable() {}

  static void write(Html html, List<Row> all, String stateHeading, String detailHeading) {
    List<Row> rows = all.stream().sorted(ORDER).limit(MOST_ROWS).toList();
    html.open("div", "class", "panel list subjects");
    html.open("div", "class", "tools");
    search(html, "Search subjects");
    filter(html, "states", stateHeading, rows.stream().flatMap(row -> row.states().stream()));
    filter(html, "kind", "Kind", rows.stream().map(Row::kind).sorted().map(SubjectKind::label));
    html.close("div");
    table(
        html,
        List.of(stateHeading, "Kind", "Subject", "Instance", detailHeading),
        () -> rows.forEach(row -> row(html, row)));
    if (all.size() > rows.size()) {
      String left = Words.count(all.size() - rows.size(), "more subject");
      html.element("p", "foot", left + " would not fit on the page. The JSON report has them all.");
    }
    html.close("div");
  }

  static void search(Html html, String label) {
    html.open("input", "type", "search", "placeholder", label, "aria-label", label);
  }

  /** A choice among the values that the rows have in {@code data-FIELD}. */
  static void filter(Html html, String field, String label, Stream<String> values) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    html.open("select", "data-filter", field, "aria-label", label);
    html.element("option", "", "Any " + label.toLowerCase(Locale.ROOT));
    counts.forEach(
        (value, count) -> html.element("option", "", value + " (" + count + ")", "value", value));
    html.close("select");
  }

  static void table(Html html, List<String> headings, Runnable rows) {
    html.trusted("<div class=\"scroll\"><table><thead><tr>");
    for (String heading : headings) {
      html.open("th", "scope", "col");
      html.element("button", "", heading, "type", "button");
      html.close("th");
    }
    html.trusted("</tr></thead><tbody>\n");
    rows.run();
    html.trusted("</tbody></table></div><p class=\"foot shown\" role=\"status\"></p>");
  }

  private static void row(Html html, Row row) {
    html.open(
        "tr",
        "class",
        row.tone().style(),
        "data-key",
        row.key(),
        "data-states",
        String.join(",", row.states()),
        "data-kind",
        row.kind().label(),
        "data-mark",
        row.marked() ? row.tone().style() : "",
        "data-callouts",
        keys(row.now().callouts(), row.old().callouts()),
        "data-geometry",
        keys(row.now().geometry(), row.old().geometry()),
        "data-lost",
        keys(row.now().lost(), List.of()));
    row.tone().cell(html, row.states());
    html.element("td", "", row.kind().label());
    html.open("td");
    html.element("b", "", row.caption());
    if (!row.name().isBlank() && !(row.caption() + "#" + row.id()).contains(row.name())) {
      html.text(" ");
      html.element("small", "", row.name());
    }
    html.close("td");
    html.element("td", "id", "#" + row.id());
    html.element("td", "detail", row.detail());
    html.trusted("</tr>\n");
  }

  /** Instance numbers as the script reads them. Those of an old revision have a minus sign. */
  static String keys(Collection<Long> now, Collection<Long> old) {
    return Stream.concat(now.stream().map(String::valueOf), old.stream().map(id -> "-" + id))
        .collect(Collectors.joining(" "));
  }
}
