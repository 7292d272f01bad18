package org.steplink.analyser.report.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** The table of subjects, with its search and filters. */
final class SubjectTable {
  private static final int MOST_ROWS = 5_000;
  private static final int MOST_CALLOUTS = 20;
  private static final Comparator<Row> ORDER =
      Comparator.comparing(Row::tone)
          .thenComparingInt(
              row -> row.head().number() == 0 ? Integer.MAX_VALUE : row.head().number())
          .thenComparing(Row::kind)
          .thenComparing(Row::caption)
          .thenComparingLong(Row::id);

  private SubjectTable() {}

  static void write(Html html, List<Row> all, String stateHeading, String detailHeading) {
    Map<String, List<Row>> byPart = byPart(all.stream().sorted(ORDER).limit(MOST_ROWS).toList());
    List<Row> rows = byPart.values().stream().flatMap(List::stream).toList();
    boolean several = byPart.size() > 1;
    html.open("div", "class", "panel list subjects");
    html.open("div", "class", "tools");
    search(html, "Search subjects");
    filter(html, "states", stateHeading, rows.stream().flatMap(row -> row.states().stream()));
    filter(html, "kind", "Kind", rows.stream().map(Row::kind).sorted().map(SubjectKind::label));
    if (several) {
      filter(
          html,
          "part",
          "Part",
          byPart.entrySet().stream()
              .flatMap(part -> part.getValue().stream().map(row -> part.getKey())));
    }
    html.close("div");
    table(
        html,
        Stream.concat(
                Stream.of(stateHeading, "Kind", "No.", "Subject", "Instance", detailHeading),
                several ? Stream.of("Part") : Stream.<String>of())
            .toList(),
        () -> byPart.forEach((part, own) -> own.forEach(row -> row(html, row, part, several))));
    if (all.size() > rows.size()) {
      String left = Words.count(all.size() - rows.size(), "more subject");
      html.element("p", "foot", left + " would not fit on the page. The JSON report has them all.");
    }
    html.close("div");
  }

  /** The parts come in the order of their first rows. */
  private static Map<String, List<Row>> byPart(List<Row> rows) {
    Map<ModelGraph, Parts> parts = new HashMap<>();
    Map<String, List<Row>> byPart = new LinkedHashMap<>();
    for (Row row : rows) {
      Entity subject = row.head().subject();
      String name =
          subject == null
              ? ""
              : parts.computeIfAbsent(subject.modelGraph(), Parts::of).nameOf(subject);
      byPart
          .computeIfAbsent(name.isEmpty() ? "none" : PartTree.key(name), key -> new ArrayList<>())
          .add(row);
    }
    return parts.values().stream().anyMatch(each -> each.products().size() > 1)
        ? byPart
        : Map.of("", rows);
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

  private static void row(Html html, Row row, String part, boolean several) {
    String number = row.head().number() == 0 ? "" : String.valueOf(row.head().number());
    html.open(
        "tr",
        "class",
        row.tone().style(),
        "data-key",
        row.key(),
        "data-also",
        keys(row.head().callouts().stream().map(Link::id).toList(), List.of()),
        "data-number",
        number,
        "data-part",
        part,
        "data-words",
        words(row),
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
    if (!number.isEmpty()) {
      html.element("span", "balloon", number);
    }
    html.close("td");
    html.within("td", "subject", () -> subject(html, row));
    html.within("td", "id", () -> instances(html, row));
    html.element("td", "detail", row.detail());
    if (several) {
      html.element("td", "", part);
    }
    html.trusted("</tr>\n");
  }

  private static void subject(Html html, Row row) {
    Entity subject = row.head().subject();
    if (subject == null) {
      html.element("b", "", row.caption());
    } else {
      DrawnSubject.write(html, subject, row.caption());
    }
    if (!row.name().isBlank() && !(row.caption() + "#" + row.id()).contains(row.name())) {
      html.text(" ");
      html.element("small", "", row.name());
    }
  }

  private static void instances(Html html, Row row) {
    html.text("#" + row.id());
    List<Long> callouts = row.head().callouts().stream().map(Link::id).toList();
    if (!callouts.isEmpty()) {
      html.text(" ");
      String more = callouts.size() > 1 ? " +" + (callouts.size() - 1) : "";
      html.element(
          "small",
          "",
          "#" + callouts.get(0) + more,
          "title",
          "Callout " + Words.instances(callouts, MOST_CALLOUTS));
    }
  }

  /** What a search finds it by, beyond the text that it shows. */
  private static String words(Row row) {
    Stream<String> callouts =
        row.head().callouts().stream()
            .limit(MOST_CALLOUTS)
            .flatMap(each -> Stream.of("#" + each.id(), each.facts().name(), each.facts().text()));
    return Stream.concat(Stream.of(row.caption()), callouts)
        .filter(words -> !words.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** Instance numbers as the script reads them. Those of an old revision have a minus sign. */
  static String keys(Collection<Long> now, Collection<Long> old) {
    return Stream.concat(now.stream().map(String::valueOf), old.stream().map(id -> "-" + id))
        .collect(Collectors.joining(" "));
  }
}
