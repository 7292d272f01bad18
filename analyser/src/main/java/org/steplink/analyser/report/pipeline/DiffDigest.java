package org.steplink.analyser.report.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.PartChange;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.report.pipeline.Digest.Kind;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.report.pipeline.Digest.Subject;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** The digest of a diff. A change stands in the new file, or a removal in the old one. */
public final class DiffDigest {
  private static final List<String> COLUMNS = columns();

  private DiffDigest() {}

  public static Digest of(DiffReport report) {
    List<Subject> subjects = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Change change : report.changes()) {
      String path = (change.after() == null ? report.before() : report.after()).path();
      Subject subject = subject(path, change.subject());
      subjects.add(subject);
      if (change.follows() == null) {
        results.add(result(subject, change));
      }
      String what = change.what().stream().map(What::label).collect(Collectors.joining(" "));
      List<Object> row = new ArrayList<>(List.of(change.kind().label(), what));
      row.addAll(List.of(change.severity().label(), change.sentence()));
      rows.add(withSides(row, change.match(), change.before(), change.after()));
    }
    for (PartChange part : report.parts()) {
      results.add(
          result(
              (part.kind() == PartChange.Kind.REMOVED ? report.before() : report.after()).path(),
              part));
      rows.add(row(part));
    }
    for (DiffReport.Kept kept : report.kept()) {
      subjects.add(subject(report.after().path(), kept.after()));
      List<Object> row = new ArrayList<>(List.of(kept.after().kind().label(), "unchanged", "", ""));
      rows.add(withSides(row, kept.match(), kept.before(), kept.after()));
    }
    String summary =
        subjects.isEmpty() && results.isEmpty()
            ? "Nothing to compare: neither file has a dimension, tolerance, datum or callout."
            : "Against %s: %s, %s unchanged, %s."
                .formatted(
                    report.before().title(),
                    Words.count(report.changes().size() + report.parts().size(), "change"),
                    report.unchanged(),
                    Words.count(report.count(Severity.ERROR), "error"));
    Section section =
        new Section(
            report.after().path(),
            report.after().revision(),
            null,
            summary,
            subjects,
            results,
            rows);
    List<Section> sections = new ArrayList<>(List.of(section));
    for (ImpactReport.OtherFile file : report.elsewhere()) {
      sections.add(ImpactDigest.section(file, Severity.WARNING, affected -> row(file, affected)));
    }
    return new Digest("diff", COLUMNS, sections, List.of());
  }

  /** A section for each file, and its path at the end of each row. */
  public static Digest ofDelivery(DeliveryReport report) {
    List<Section> sections = new ArrayList<>();
    for (DeliveryReport.FilePair file : report.files()) {
      DiffReport diff = file.diff();
      Section own =
          diff != null
              ? of(diff).sections().get(0)
              : new Section(
                  file.path(),
                  "",
                  file.error(),
                  "The file was " + file.outcome().label() + ".",
                  List.of(),
                  file.parts().stream().map(part -> result(file.path(), part)).toList(),
                  file.parts().stream().map(DiffDigest::row).toList());
      sections.add(
          new Section(
              own.path(),
              own.revision(),
              own.error(),
              own.summary(),
              own.subjects(),
              own.results(),
              own.rows().stream()
                  .map(row -> Stream.concat(row.stream(), Stream.of(file.path())).toList())
                  .toList()));
    }
    return new Digest(
        "diff", Stream.concat(COLUMNS.stream(), Stream.of("file")).toList(), sections, List.of());
  }

  private static Result result(String path, PartChange part) {
    String what = part.kind().label();
    return new Result(
        new Kind(
            "diff.part-" + what,
            part.severity(),
            "A part, or an occurrence of it, was " + what + ".",
            ""),
        part.severity(),
        new Place(path, part.id(), part.line(), part.product()),
        "part " + part.product() + ": " + part.sentence(),
        "",
        List.of(),
        part.fingerprint(),
        part.accepted());
  }

  private static List<Object> row(PartChange part) {
    return row(
        Map.of(
            "kind",
            "part",
            "what",
            part.kind().label(),
            "severity",
            part.severity().label(),
            "detail",
            part.sentence(),
            "product",
            part.product()));
  }

  private static List<Object> row(ImpactReport.OtherFile file, ImpactReport.Affected affected) {
    return row(
        Map.of(
            "kind",
            affected.kind().label(),
            "what",
            "affected",
            "severity",
            Severity.WARNING.label(),
            "detail",
            "in " + file.model().title() + ", it lands on what changed",
            "after_id",
            affected.id(),
            "after_line",
            affected.line(),
            "after_caption",
            affected.caption(),
            "product",
            affected.product()));
  }

  private static List<Object> row(Map<String, Object> cells) {
    return COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList();
  }

  private static Subject subject(String path, Side side) {
    return new Subject(
        new Place(path, side.id(), side.line(), side.product()),
        side.kind().title(side.caption()),
        "");
  }

  private static Result result(Subject subject, Change change) {
    What gravest = change.what().get(0);
    List<Long> faces = change.replacements().stream().map(Change.Replacement::id).toList();
    return new Result(
        new Kind("diff." + gravest.label(), gravest.severity(), gravest.meaning(), ""),
        change.severity(),
        subject.place(),
        subject.title() + ": " + change.sentence(),
        faces.isEmpty()
            ? ""
            : "The likeliest replacements are " + SpreadsheetCells.instances(faces) + ".",
        List.of(),
        change.fingerprint(),
        change.accepted());
  }

  private static List<Object> withSides(
      List<Object> row, @Nullable Match match, @Nullable Side before, @Nullable Side after) {
    row.add(match == null ? "" : match.sentence());
    row.addAll(cells(before));
    row.addAll(cells(after));
    row.add(after != null ? after.product() : before != null ? before.product() : "");
    return row;
  }

  private static List<Object> cells(@Nullable Side side) {
    if (side == null) {
      return List.of("", "", "", "", "", "", "", "");
    }
    Measurement measurement = side.measurement();
    return List.of(
        side.id(),
        side.line(),
        side.caption(),
        side.status().label(),
        SpreadsheetCells.instances(side.geometry()),
        measurement == null ? "" : SpreadsheetCells.number(measurement.stated()),
        measurement == null ? "" : SpreadsheetCells.number(measurement.measured()),
        measurement == null ? "" : measurement.unit());
  }

  private static List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("kind", "what", "severity", "detail", "match"));
    for (String side : List.of("before_", "after_")) {
      List.of("id", "line", "caption", "status", "geometry", "value", "measured", "unit")
          .forEach(column -> columns.add(side + column));
    }
    columns.add("product");
    return List.copyOf(columns);
  }
}
