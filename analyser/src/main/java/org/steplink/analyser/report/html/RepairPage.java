package org.steplink.analyser.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.repair.RepairEdit;
import org.steplink.analyser.repair.RepairReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.ModelGraph;

/**
 * A repair's report as a page: the part as it was, with the geometry that is put back or suggested.
 */
@PublicApi
public final class RepairPage implements ReportWriter<RepairReport> {
  private static final int MOST_ITEMS = 12;

  private final List<String> arguments;

  /** A page whose command lines name only the file. */
  public RepairPage() {
    this(List.of());
  }

  /**
   * A page whose command lines begin with these arguments: the file, and then options with their
   * values.
   */
  public RepairPage(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  @Override
  public void write(RepairReport report, Output output) {
    Html html = new Html();
    html.open("section", "class", "report");
    summary(report).write(html, tone(report), report.summary());
    picture(html, report);
    html.open("div", "class", "cards");
    report.refused().stream()
        .limit(Card.MOST)
        .forEach(refusal -> card(refusal).write(html, () -> {}));
    List<String> command = arguments.isEmpty() ? List.of(report.before().path()) : arguments;
    for (RepairReport.Left left : report.left().stream().limit(Card.MOST).toList()) {
      card(left)
          .write(
              html,
              () -> new CandidateList(command, left.link().id(), left.suggestions()).write(html));
    }
    report.edits().stream()
        .limit(Card.MOST)
        .forEach(edit -> card(edit, mended(report)).write(html, () -> {}));
    html.close("div");
    Card.remarkOnRest(html, Math.max(report.left().size(), report.edits().size()));
    html.trusted("</section>\n");
    Page.write("repair", Summary.shortName(report.before().path()), html, output);
  }

  private static String mended(RepairReport report) {
    return report.savedAs() == null ? "to mend" : "mended";
  }

  private static Tone tone(RepairReport report) {
    if (report.after().count(LinkStatus.BROKEN) > 0) {
      return Tone.BAD;
    }
    return report.left().isEmpty() && report.refused().isEmpty() ? Tone.GOOD : Tone.WARN;
  }

  private static Summary summary(RepairReport report) {
    Summary summary = new Summary(Summary.shortName(report.before().path()));
    summary.origin("", report.before().path(), report.model().model());
    if (report.savedAs() != null) {
      summary.remark("The repaired file is " + report.savedAs() + ".");
    } else if (!report.edits().isEmpty()) {
      summary.remark("This is only the plan: no file was written.");
    }
    report.remarks().forEach(summary::remark);
    summary.count(report.edits().size(), "edits", Tone.GOOD);
    summary.countIfAny(report.refused().size(), "refused", Tone.WARN);
    summary.count(report.left().size(), "left", tone(report));
    return summary;
  }

  private static void picture(Html html, RepairReport report) {
    ModelGraph graph = report.model();
    Drawable drawable = new Drawable(graph);
    RowHeads heads = new RowHeads(Numbering.FRESH.plan(graph, report.before().links()));
    Map<Long, Row> rows = new LinkedHashMap<>();
    for (RepairReport.Left left : report.left()) {
      Link link = left.link();
      String best =
          left.suggestions().isEmpty()
              ? "no suggestion"
              : left.suggestions().get(0).confidence().label()
                  + ": "
                  + items(left.suggestions().get(0));
      rows.put(
          link.id(),
          row(
              link,
              heads,
              tone(link),
              left.state(),
              best,
              drawable.lights(link.id(), FileSection.lost(link))));
    }
    Map<Long, Link> after = report.after().linksById();
    for (RepairEdit edit : report.edits()) {
      for (Link link : edit.subjects()) {
        List<Long> geometry = after.getOrDefault(link.id(), link).geometry();
        Row.Lights lights =
            new Row.Lights(drawable.lights(link.id(), List.of()).callouts(), geometry, List.of());
        if (heads.shownBy(link.id()).isEmpty() || link.equals(edit.subjects().get(0))) {
          rows.putIfAbsent(
              link.id(),
              row(
                  link,
                  heads,
                  Tone.GOOD,
                  mended(report),
                  "on " + Words.instances(geometry, MOST_ITEMS),
                  lights));
        }
      }
    }
    Supplier<Stream<List<Suggestion>>> rankings =
        () ->
            Stream.concat(
                report.edits().stream().map(edit -> List.of(edit.suggestion())),
                report.left().stream().map(RepairReport.Left::suggestions));
    Scene scene =
        drawable.scene(
            Stream.concat(
                rows.values().stream().flatMap(row -> row.now().all()),
                CandidateList.geometry(rankings.get(), Integer.MAX_VALUE)));
    html.open("div", "class", "work");
    new Picture(
            scene,
            null,
            CandidateList.geometry(rankings.get(), 1).toList(),
            List.of(
                Map.entry("tinted", "put back, or suggested"), Map.entry("selected", "selected")))
        .write(html);
    if (!rows.isEmpty()) {
      SubjectTable.write(html, List.copyOf(rows.values()), "Outcome", "Geometry");
    }
    html.close("div");
  }

  private static Row row(
      Link link, RowHeads heads, Tone tone, String state, String detail, Row.Lights lights) {
    return new Row(
        String.valueOf(link.id()),
        link.id(),
        heads.of(link.id()),
        tone,
        List.of(state),
        link.kind(),
        link.facts().caption(),
        link.facts().name(),
        detail,
        tone != Tone.GOOD,
        lights,
        Row.Lights.NONE);
  }

  private static Tone tone(Link link) {
    return link.status() == LinkStatus.BROKEN ? Tone.BAD : Tone.WARN;
  }

  private static Card card(RepairEdit edit, String label) {
    return card(
        edit.subjects().get(0),
        Tone.GOOD,
        label,
        List.of(
            Map.entry("Put on", items(edit.suggestion()) + " (" + edit.ground() + ")"),
            Map.entry("Because", String.join("\n", edit.suggestion().evidence())),
            Map.entry(
                "Also for",
                Words.instances(
                    edit.subjects().stream().skip(1).map(Link::id).toList(), MOST_ITEMS)),
            Map.entry("Changes", RepairEdit.lines(edit.changed())),
            Map.entry("Adds", RepairEdit.lines(edit.added()))));
  }

  private static Card card(RepairReport.Refusal refusal) {
    return card(
        refusal.edit().subjects().get(0),
        Tone.WARN,
        "refused",
        List.of(
            Map.entry("Not on", items(refusal.edit().suggestion())),
            Map.entry("Because", String.join("\n", refusal.reasons()))));
  }

  private static Card card(RepairReport.Left left) {
    Link link = left.link();
    return card(
        link,
        tone(link),
        left.state(),
        List.of(
            Map.entry(
                "Ends",
                link.deadEnds().stream()
                    .limit(MOST_ITEMS)
                    .map(DeadEnd::why)
                    .collect(Collectors.joining("\n"))),
            Map.entry("Still on", Words.instances(link.geometry(), MOST_ITEMS))));
  }

  private static Card card(
      Link link, Tone tone, String label, List<Map.Entry<String, String>> facts) {
    return new Card(
        String.valueOf(link.id()),
        tone,
        label,
        link.title(),
        Card.place(link.id(), link.line()),
        "",
        List.of(),
        facts);
  }

  private static String items(Suggestion suggestion) {
    return Words.instances(suggestion.geometry(), MOST_ITEMS);
  }
}
