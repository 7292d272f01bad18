package org.steplink.analyser.report.html;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;

/** A diff's report as a page. The workspaces have to be open while it is written. */
public final class DiffHtml implements ReportWriter<DiffReport> {
  private static final int MOST_ITEMS = 8;
  private static final int MOST_CHAINS = 4;
  private static final List<What> OF_GEOMETRY = List.of(What.GEOMETRY, What.STALE, What.RELINKED);
  private static final List<Map.Entry<String, String>> LEGEND =
      List.of(
          entry("old", "only in the old"),
          entry("new", "only in the new"),
          entry("tinted", "changed geometry"),
          entry("selected", "selected"));

  private final Workspace before;
  private final Workspace after;
  private final Numbering numbering;

  /** Takes the workspaces of the old and the new model, which may be the same. */
  public DiffHtml(Workspace before, Workspace after, Numbering numbering) {
    this.numbering = numbering;
    this.before = before;
    this.after = after;
  }

  @Override
  public void write(DiffReport report, Output output) {
    Html html = new Html();
    html.within("section", "report", () -> section(html, report));
    Page.write("diff", title(report), html, output);
  }

  private static String title(DiffReport report) {
    return name(report.before()) + " → " + name(report.after());
  }

  /** All that is said of one pair of models. */
  void section(Html html, DiffReport report) {
    Drawable old = new Drawable(before.graph(report.before()));
    Drawable now = new Drawable(after.graph(report.after()));
    List<Row> rows = new ArrayList<>();
    InspectionPlan oldPlan = numbering.plan(before, report.before());
    InspectionPlan plan =
        oldPlan.revised(now.graph(), Checker.links(after, report.after()), report);
    RowHeads oldHeads = new RowHeads(oldPlan);
    RowHeads heads = new RowHeads(plan);
    List<Change> own = report.changes().stream().filter(each -> each.follows() == null).toList();
    for (Change change : own) {
      RowHeads side = change.after() == null ? oldHeads : heads;
      rows.add(row(change, side.of(change.subject().id()), old, now));
    }
    report.kept().stream()
        .filter(kept -> heads.shownBy(kept.after().id()).isEmpty())
        .forEach(kept -> rows.add(row(kept, heads.of(kept.after().id()), now)));
    // What an unchanged subject lies on is only the other end of a changed distance.
    Set<Long> steady = new HashSet<>();
    report.kept().forEach(kept -> steady.addAll(kept.after().geometry()));
    List<Long> changed =
        report.changes().stream()
            .filter(change -> !Collections.disjoint(change.what(), OF_GEOMETRY))
            .flatMap(DiffHtml::changedGeometry)
            .filter(id -> !steady.contains(id))
            .distinct()
            .toList();
    summary(html, report, own, rows.size(), title(report));
    PartTree.write(html, now.graph());
    FaceData.write(html, now.graph());
    html.open("div", "class", "work");
    new Picture(
            now.scene(rows.stream().flatMap(row -> row.now().all())),
            old.scene(rows.stream().flatMap(row -> row.old().all())),
            changed,
            LEGEND)
        .write(html);
    if (!rows.isEmpty()) {
      SubjectTable.write(html, rows, "Change", "What happened");
    }
    html.close("div");
    cards(html, report, own, plan.links());
    UpwardList.write(html, report.usedIn(), report.elsewhere());
  }

  private static Stream<Long> changedGeometry(Change change) {
    return change.after() == null ? Stream.of() : change.after().geometry().stream();
  }

  private static String name(StoredModel model) {
    return Summary.shortName(model.path())
        + (model.revision().isEmpty() ? "" : "@" + model.revision());
  }

  private static void summary(
      Html html, DiffReport report, List<Change> own, int total, String title) {
    Summary summary = new Summary(title);
    summary.origin("Old: ", report.before().path(), report.before());
    summary.origin("New: ", report.after().path(), report.after());
    report.remarks().forEach(summary::remark);
    report.parts().stream()
        .limit(Card.MOST)
        .forEach(part -> summary.remark("Part " + part.product() + ": " + part.sentence() + "."));
    summary.countIfAny(report.parts().size(), "to parts", Tone.INFO);
    for (What what : What.values()) {
      long count = own.stream().filter(change -> change.what().contains(what)).count();
      summary.countIfAny(count, what.label(), Tone.of(what.severity()));
    }
    summary.count(total - own.size(), "unchanged", Tone.GOOD);
    Tone tone =
        report.changes().stream()
            .map(change -> Tone.of(change.severity()))
            .min(Comparator.naturalOrder())
            .orElse(total == 0 ? Tone.QUIET : Tone.GOOD);
    String verdict =
        report.changes().isEmpty()
            ? "No dimension, tolerance, datum or annotation changed."
            : "%s of %s changed."
                .formatted(Summary.number(own.size()), Words.count(total, "subject"));
    summary.write(
        html, tone, total == 0 ? "Nothing to compare: neither file has a subject." : verdict);
  }

  private static String key(Change change) {
    return (change.after() == null ? "-" : "") + change.subject().id();
  }

  private static Row row(Change change, Row.Head head, Drawable old, Drawable now) {
    Side subject = change.subject();
    return new Row(
        key(change),
        subject.id(),
        head,
        Tone.of(change.severity()),
        change.what().stream().map(What::label).toList(),
        subject.kind(),
        subject.caption(),
        subject.name(),
        change.sentence(),
        true,
        lights(now, change.after()),
        lights(old, change.before()));
  }

  private static Row row(DiffReport.Kept kept, Row.Head head, Drawable now) {
    Side subject = kept.after();
    return new Row(
        String.valueOf(subject.id()),
        subject.id(),
        head,
        Tone.QUIET,
        List.of("unchanged"),
        subject.kind(),
        subject.caption(),
        subject.name(),
        "was #" + kept.before().id() + ", " + kept.match().sentence(),
        false,
        lights(now, subject),
        Row.Lights.NONE);
  }

  private static Row.Lights lights(Drawable model, @Nullable Side side) {
    return side == null ? Row.Lights.NONE : model.lights(side.id(), List.of());
  }

  private void cards(Html html, DiffReport report, List<Change> own, List<Link> newLinks) {
    List<Change> changes = own.stream().limit(Card.MOST).toList();
    if (changes.isEmpty()) {
      return;
    }
    Map<Long, Link> links = new HashMap<>();
    newLinks.forEach(link -> links.put(link.id(), link));
    Map<Side, String> followers = new HashMap<>();
    for (Change change : report.changes()) {
      if (change.follows() != null) {
        String line = "#" + change.subject().id() + ": " + change.sentence();
        followers.merge(change.follows(), line, (one, other) -> one + "\n" + other);
      }
    }
    Map<Change, Card> cards = new LinkedHashMap<>();
    changes.forEach(
        change ->
            cards.put(change, card(change, links, followers.getOrDefault(change.subject(), ""))));
    SourceLines old =
        SourceLines.read(before, report.before(), changes.stream().flatMap(c -> steps(c.before())));
    Function<Change, Stream<Step>> quoted =
        change ->
            Stream.concat(steps(change.after()), Objects.requireNonNull(cards.get(change)).steps());
    SourceLines now = SourceLines.read(after, report.after(), changes.stream().flatMap(quoted));
    html.element("h2", "", "Changes");
    old.remark(html, "the old file");
    now.remark(html, "the new file");
    PartCards.write(
        html,
        cards.keySet(),
        Change::product,
        change -> {
          Card card = Objects.requireNonNull(cards.get(change));
          card.write(
              html,
              () -> {
                old.write(html, "Old", steps(change.before()).toList(), Set.of());
                now.write(html, "New", quoted.apply(change).toList(), card.culprits());
              });
        });
    Card.remarkOnRest(html, own.size());
  }

  private static Stream<Step> steps(@Nullable Side side) {
    return side == null ? Stream.of() : Stream.of(new Step(side.id(), "", side.line()));
  }

  private static Card card(Change change, Map<Long, Link> links, String callouts) {
    Side subject = change.subject();
    Link link = change.what().contains(What.LINK_BROKEN) ? links.get(subject.id()) : null;
    String replacements =
        change.replacements().stream()
            .map(face -> "#" + face.id() + " " + face.description())
            .collect(Collectors.joining("; "));
    return new Card(
        key(change),
        Tone.of(change.severity()),
        change.what().stream().map(What::label).collect(Collectors.joining(", ")),
        subject.kind().title(subject.caption()),
        change.match() == null ? "" : change.match().sentence(),
        change.sentence(),
        link == null
            ? List.of()
            : link.deadEnds().stream().limit(MOST_CHAINS).map(Chain::of).toList(),
        List.of(
            entry("Old", describe(change.before())),
            entry("New", describe(change.after())),
            entry("Callout", callouts),
            entry("Could fit", replacements)));
  }

  private static String describe(@Nullable Side side) {
    if (side == null) {
      return "";
    }
    String geometry = Words.instances(side.geometry(), MOST_ITEMS);
    return "%s (%s): %s%s%s"
        .formatted(
            side.caption(),
            Card.place(side.id(), side.line()),
            side.status().label(),
            geometry.isEmpty() ? "" : ", on " + geometry,
            side.measurement() == null ? "" : "; " + side.measurement().sentence());
  }
}
