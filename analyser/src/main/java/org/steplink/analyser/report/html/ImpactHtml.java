package org.steplink.analyser.report.html;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;

/** An impact's report as a page. The workspace has to be open while it is written. */
public final class ImpactHtml implements ReportWriter<ImpactReport> {
  private static final int MOST_STARTS = 6;
  private static final List<Map.Entry<String, String>> LEGEND =
      List.of(
          entry("tinted", "asked about, or built on it"),
          entry("badge info", "affected"),
          entry("selected", "selected"));

  private final Workspace workspace;
  private final Numbering numbering;

  public ImpactHtml(Workspace workspace, Numbering numbering) {
    this.numbering = numbering;
    this.workspace = workspace;
  }

  @Override
  public void write(ImpactReport report, Output output) {
    Drawable model = new Drawable(workspace.graph(report.model()));
    RowHeads heads = new RowHeads(numbering.plan(workspace, report.model()));
    Set<Long> ids = report.affected().stream().map(Affected::id).collect(Collectors.toSet());
    List<Affected> own =
        report.affected().stream()
            .filter(each -> heads.shownBy(each.id()).stream().noneMatch(ids::contains))
            .toList();
    List<Row> rows =
        own.stream().map(each -> row(each, heads.of(each.id()), report, model)).toList();
    Set<Long> starts = new TreeSet<>();
    // A start may lie in a referenced file, where its number means something else.
    report.starts().stream()
        .filter(
            start ->
                Optional.ofNullable(model.graph().find(start.id()))
                    .filter(
                        same -> same.line() == start.line() && same.mainType().equals(start.type()))
                    .isPresent())
        .forEach(start -> starts.add(start.id()));
    // A point or a placement is too small to see, so the face that is built on it is marked too.
    for (Affected subject : report.affected()) {
      Collection<Long> geometry = model.lights(subject.id(), List.of()).geometry();
      subject.viaIds().stream().filter(geometry::contains).forEach(starts::add);
    }
    String title = Summary.shortName(report.model().path());
    Html html = new Html();
    html.open("section", "class", "report");
    summary(html, report, own, title);
    PartTree.write(html, model.graph());
    FaceData.write(html, model.graph());
    html.open("div", "class", "work");
    Scene scene =
        model.scene(Stream.concat(starts.stream(), rows.stream().flatMap(row -> row.now().all())));
    new Picture(scene, null, starts, LEGEND).write(html);
    if (!rows.isEmpty()) {
      SubjectTable.write(html, rows, "Status", "Shown in");
    }
    html.close("div");
    cards(html, report, own);
    UpwardList.write(html, report.usedIn(), report.elsewhere());
    html.close("section");
    Page.write("impact", title, html, output);
  }

  private static void summary(Html html, ImpactReport report, List<Affected> own, String title) {
    Summary summary = new Summary(title);
    summary.origin("", report.model().path(), report.model());
    for (SubjectKind kind : SubjectKind.values()) {
      long count = own.stream().filter(each -> each.kind() == kind).count();
      summary.count(count, kind.label() + (count == 1 ? "" : "s"), Tone.INFO);
    }
    if (!report.views().isEmpty()) {
      summary.remark("Shown in " + views(report.views().stream()) + ".");
    }
    report.remarks().forEach(summary::remark);
    List<ImpactReport.Step> starts = report.starts();
    if (starts.size() > 1) {
      summary.remark(
          "Asked about: "
              + starts.stream()
                  .limit(MOST_STARTS)
                  .map(ImpactReport.Step::title)
                  .collect(Collectors.joining("; "))
              + ".");
    }
    String asked =
        starts.size() == 1
            ? starts.get(0).title()
            : Words.instances(starts.stream().map(ImpactReport.Step::id).toList(), MOST_STARTS);
    int count = own.size();
    String subjects = count == 0 ? "No subject" : Words.count(count, "subject");
    summary.write(
        html,
        count == 0 ? Tone.QUIET : Tone.INFO,
        subjects + (count > 1 ? " depend on " : " depends on ") + asked + ".");
  }

  private static String views(Stream<ImpactReport.View> views) {
    return views
        .map(
            view ->
                view.kind().label()
                    + " "
                    + (view.name().isBlank() ? "#" + view.id() : "'" + view.name() + "'"))
        .collect(Collectors.joining(", "));
  }

  private static Row row(Affected subject, Row.Head head, ImpactReport report, Drawable model) {
    Tone tone = Tone.of(subject.status());
    return new Row(
        String.valueOf(subject.id()),
        subject.id(),
        head,
        tone == Tone.BAD || tone == Tone.WARN ? tone : Tone.INFO,
        List.of(subject.status().label(), subject.relation().label()),
        subject.kind(),
        subject.caption(),
        subject.name(),
        views(report.views().stream().filter(view -> subject.shownIn().contains(view.id()))),
        true,
        model.lights(subject.id(), List.of()),
        Row.Lights.NONE);
  }

  private void cards(Html html, ImpactReport report, List<Affected> own) {
    Map<Affected, Card> cards = new LinkedHashMap<>();
    own.stream()
        .limit(Card.MOST)
        .forEach(each -> cards.put(each, card(each, String.valueOf(each.id()))));
    if (cards.isEmpty()) {
      return;
    }
    SourceLines source =
        SourceLines.read(workspace, report.model(), cards.values().stream().flatMap(Card::steps));
    html.element("h2", "", "How each depends on it");
    source.remark(html, "the file");
    PartCards.write(
        html,
        cards.keySet(),
        Affected::product,
        each -> {
          Card card = Objects.requireNonNull(cards.get(each));
          card.write(html, () -> source.write(html, "", card.steps().toList(), Set.of()));
        });
    Card.remarkOnRest(html, own.size());
  }

  static Card card(Affected subject, String row) {
    List<Step> steps =
        subject.via().stream().map(s -> new Step(s.id(), s.type(), s.line())).toList();
    return new Card(
        row,
        Tone.INFO,
        subject.relation().label(),
        subject.kind().title(subject.caption()),
        Card.place(subject.id(), subject.line()),
        "",
        List.of(new Chain(steps, "")),
        List.of());
  }
}
