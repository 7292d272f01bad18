package org.steplink.analyser.report.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.OtherFile;
import org.steplink.analyser.report.pipeline.Digest.Kind;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.report.pipeline.Digest.Subject;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Severity;

/** The digest of an impact: a note for each affected subject. */
public final class ImpactDigest {
  private static final List<String> COLUMNS =
      List.of(
          "file",
          "id",
          "line",
          "kind",
          "name",
          "caption",
          "status",
          "via",
          "shown_in",
          "product",
          "relation");
  private static final Kind AFFECTED =
      new Kind(
          "impact.affected", Severity.NOTE, "It depends on an instance that is to change.", "");

  private ImpactDigest() {}

  public static Digest of(ImpactReport report) {
    String summary =
        "A change to %s affects %s. %s"
            .formatted(
                Words.instances(report.starts().stream().map(ImpactReport.Step::id).toList(), 8),
                Words.count(report.affected().size(), "subject"),
                String.join(" ", report.remarks()))
            .strip();
    List<Section> sections = new ArrayList<>();
    sections.add(
        section(
            new OtherFile(report.model(), report.affected()),
            summary,
            Severity.NOTE,
            affected -> views(report, affected),
            affected -> row(report.model(), affected, views(report, affected))));
    report
        .elsewhere()
        .forEach(
            file ->
                sections.add(
                    section(file, Severity.NOTE, affected -> row(file.model(), affected, ""))));
    return new Digest("impact", COLUMNS, sections, List.of());
  }

  /** The affected subjects of another file. */
  static Section section(OtherFile file, Severity severity, Function<Affected, List<Object>> row) {
    return section(
        file,
        "The change affects " + Words.count(file.affected().size(), "subject") + " here.",
        severity,
        affected -> "",
        row);
  }

  private static Section section(
      OtherFile file,
      String summary,
      Severity severity,
      Function<Affected, String> views,
      Function<Affected, List<Object>> row) {
    String path = file.model().path();
    List<Subject> subjects = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    for (Affected affected : file.affected()) {
      Place place = new Place(path, affected.id(), affected.line(), affected.product());
      String title = affected.kind().title(affected.caption());
      String shown = views.apply(affected);
      String message =
          "%s is affected by way of %s (%s)%s"
              .formatted(
                  title,
                  SpreadsheetCells.instances(affected.viaIds()),
                  affected.relation().label(),
                  shown.isEmpty() ? "" : "; shown in " + shown);
      List<Step> chain =
          affected.via().stream()
              .map(step -> new Step(step.id(), step.type(), step.line()))
              .toList();
      subjects.add(new Subject(place, title, ""));
      results.add(new Result(AFFECTED, severity, place, message, "", chain, "", false));
    }
    return new Section(
        path,
        file.model().revision(),
        null,
        summary,
        subjects,
        results,
        file.affected().stream().map(row).toList());
  }

  private static List<Object> row(StoredModel model, Affected affected, String views) {
    return List.of(
        model.path(),
        affected.id(),
        affected.line(),
        affected.kind().label(),
        affected.name(),
        affected.caption(),
        affected.status().label(),
        SpreadsheetCells.instances(affected.viaIds()),
        views,
        affected.product(),
        affected.relation().label());
  }

  private static String views(ImpactReport report, Affected affected) {
    return report.views().stream()
        .filter(view -> affected.shownIn().contains(view.id()))
        .map(view -> (view.kind().label() + " #" + view.id() + " " + view.name()).strip())
        .collect(Collectors.joining("; "));
  }
}
