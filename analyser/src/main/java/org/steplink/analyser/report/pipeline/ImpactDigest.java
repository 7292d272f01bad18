package org.steplink.analyser.report.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.report.pipeline.Digest.Kind;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.report.pipeline.Digest.Subject;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** The digest of an impact: a note for each affected subject. */
public final class ImpactDigest {
  private static final List<String> COLUMNS =
      List.of(
          "file", "id", "line", "kind", "name", "caption", "status", "via", "shown_in", "product");
  private static final Kind AFFECTED =
      new Kind(
          "impact.affected", Severity.NOTE, "It depends on an instance that is to change.", "");

  private ImpactDigest() {}

  public static Digest of(ImpactReport report) {
    String path = report.model().path();
    List<Subject> subjects = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Affected affected : report.affected()) {
      Place place = new Place(path, affected.id(), affected.line(), affected.product());
      String title = affected.kind().title(affected.caption());
      String via = SpreadsheetCells.instances(affected.viaIds());
      String views = views(report, affected);
      subjects.add(new Subject(place, title, ""));
      List<Step> chain =
          affected.via().stream()
              .map(step -> new Step(step.id(), step.type(), step.line()))
              .toList();
      String message =
          title + " is affected by way of " + via + (views.isEmpty() ? "" : "; shown in " + views);
      results.add(new Result(AFFECTED, Severity.NOTE, place, message, "", chain, "", false));
      rows.add(
          List.of(
              path,
              affected.id(),
              affected.line(),
              affected.kind().label(),
              affected.name(),
              affected.caption(),
              affected.status().label(),
              via,
              views,
              affected.product()));
    }
    String summary =
        "A change to %s affects %s."
            .formatted(
                Words.instances(report.starts().stream().map(ImpactReport.Step::id).toList(), 8),
                Words.count(subjects.size(), "subject"));
    return new Digest(
        "impact",
        COLUMNS,
        List.of(
            new Section(path, report.model().revision(), null, summary, subjects, results, rows)),
        List.of());
  }

  private static String views(ImpactReport report, Affected affected) {
    return report.views().stream()
        .filter(view -> affected.shownIn().contains(view.id()))
        .map(view -> (view.kind().label() + " #" + view.id() + " " + view.name()).strip())
        .collect(Collectors.joining("; "));
  }
}
