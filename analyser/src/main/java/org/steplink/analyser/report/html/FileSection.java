package org.steplink.analyser.report.html;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

/** One checked file: its summary, picture, subjects and findings. */
final class FileSection {
  private static final int MOST_ITEMS = 3;
  private static final String DIFFERS = "value differs";
  private static final String SUSPECT = "suspect face";

  private final Workspace workspace;
  private final FileReport file;
  private final StoredModel model;
  private final List<String> remarks;

  FileSection(Workspace workspace, FileReport file, StoredModel model, List<String> remarks) {
    this.workspace = workspace;
    this.file = file;
    this.model = model;
    this.remarks = remarks;
  }

  static Tone toneOf(FileReport file) {
    if (file.error() != null || file.count(Severity.ERROR) > 0) {
      return Tone.BAD;
    } else if (file.count(Severity.WARNING) + file.count(LinkStatus.BROKEN) > 0) {
      return Tone.WARN;
    }
    return file.count(LinkStatus.UNLINKED) == file.links().size() ? Tone.QUIET : Tone.GOOD;
  }

  void write(Html html, Numbering numbering, boolean withPicture) {
    ModelGraph graph = workspace.graph(model);
    summary().write(html, toneOf(file), file.summary());
    Drawable drawable = withPicture ? new Drawable(graph) : null;
    RowHeads heads = new RowHeads(numbering.plan(graph, file.links()));
    FaceMarks faces = FaceMarks.of(file);
    List<Row> rows =
        file.withCalloutsFolded().links().stream()
            .map(link -> row(link, heads.of(link.id()), faces, drawable))
            .toList();
    PartTree.write(html, graph);
    if (withPicture) {
      FaceData.write(html, graph);
    }
    html.open("div", "class", "work");
    if (drawable == null) {
      Picture.absent(
          html, "To keep this page small, this file has no picture. Check it alone for one.");
    } else {
      Scene scene =
          drawable.scene(
              Stream.concat(
                  rows.stream().flatMap(row -> row.now().all()),
                  Stream.concat(suggested(Integer.MAX_VALUE), faces.faces())));
      new Picture(scene, null, suggested(1).toList(), legend(rows), faces).write(html);
    }
    if (!rows.isEmpty()) {
      SubjectTable.write(html, rows, "Status", "Geometry");
    }
    html.close("div");
    new FindingList(file).write(html, workspace, graph);
  }

  private Stream<Long> suggested(int places) {
    return CandidateList.geometry(file.findings().stream().map(Finding::suggestions), places);
  }

  private Summary summary() {
    Summary summary = new Summary(Summary.shortName(file.path()));
    summary.origin("", file.path(), model);
    remarks.forEach(summary::remark);
    model.warnings().forEach(warning -> summary.remark("While reading: " + warning));
    FileReport counted = file.withCalloutsFolded();
    for (LinkStatus status : LinkStatus.values()) {
      if (counted.count(status) > 0 || (status == LinkStatus.BROKEN && !file.links().isEmpty())) {
        summary.count(counted.count(status), status.label(), Tone.of(status));
      }
    }
    summary.countIfAny(
        file.links().stream().filter(FileSection::differs).count(), DIFFERS, Tone.WARN);
    FaceCoverage coverage = file.coverage();
    if (coverage != null) {
      String label = "of " + Words.count(coverage.faces(), "face") + " controlled";
      summary.count(coverage.controlled(), label, Tone.QUIET);
    }
    summary.count(file.applied().size(), "rules applied", Tone.QUIET);
    return summary;
  }

  private List<Map.Entry<String, String>> legend(List<Row> rows) {
    List<Map.Entry<String, String>> legend = new ArrayList<>();
    if (rows.stream().anyMatch(row -> row.tone() == Tone.BAD)) {
      legend.add(entry("badge bad", "broken"));
    }
    if (rows.stream().anyMatch(row -> row.tone() == Tone.WARN)) {
      legend.add(entry("badge warn", "partial, " + SUSPECT + ", or " + DIFFERS));
    }
    if (rows.stream().anyMatch(row -> !row.now().lost().isEmpty())) {
      legend.add(entry("lost", "no longer in the shape"));
    }
    if (suggested(1).findAny().isPresent()) {
      legend.add(entry("tinted", "suggested"));
    }
    if (!rows.isEmpty()) {
      legend.add(entry("selected", "selected"));
    }
    return legend;
  }

  private static boolean differs(Link link) {
    return link.measurement() != null && link.measurement().verdict() == Verdict.MISMATCH;
  }

  private static Row row(Link link, Row.Head head, FaceMarks faces, @Nullable Drawable drawable) {
    Tone tone = Tone.of(link.status());
    List<String> states = new ArrayList<>(List.of(link.status().label()));
    if (differs(link)) {
      states.add(tone == Tone.GOOD ? 0 : 1, DIFFERS);
      tone = tone == Tone.BAD ? tone : Tone.WARN;
    }
    if (faces.doubted().contains(link.id())) {
      states.add(tone == Tone.GOOD ? 0 : 1, SUSPECT);
      tone = tone == Tone.BAD ? tone : Tone.WARN;
    }
    return new Row(
        String.valueOf(link.id()),
        link.id(),
        head,
        tone,
        states,
        link.kind(),
        link.facts().caption(),
        link.facts().name(),
        detail(link),
        tone == Tone.BAD || tone == Tone.WARN,
        drawable == null ? Row.Lights.NONE : drawable.lights(link.id(), lost(link)),
        Row.Lights.NONE);
  }

  /** The geometry that a subject names, though it has left the shape. */
  static List<Long> lost(Link link) {
    return link.deadEnds().stream()
        .filter(end -> end.cause().equals("outside"))
        .map(end -> end.chain().get(end.chain().size() - 1).id())
        .toList();
  }

  private static String detail(Link link) {
    if (!link.deadEnds().isEmpty()) {
      List<DeadEnd.Step> chain = link.deadEnds().get(0).chain();
      DeadEnd.Step end = chain.get(chain.size() - 1);
      return "ends at #"
          + end.id()
          + (end.type().isEmpty() ? ", not in the file" : " " + end.type());
    }
    String geometry = Words.instances(link.geometry(), MOST_ITEMS);
    Measurement measurement = link.measurement();
    if (measurement == null || measurement.measured() == null) {
      return geometry;
    }
    return geometry
        + "; measures "
        + Quantity.number(measurement.measured())
        + unit(measurement.unit());
  }

  private static String unit(String symbol) {
    return symbol.equals(Unit.DEGREE.symbol()) ? symbol : "\u00a0" + symbol;
  }
}
