package org.steplink.analyser.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.PartChange;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.queries.rules.Severity;

/** The changes of a diff: to subjects, to parts, and for the assemblies above. */
final class ChangeSheet {
  private final List<Line> lines = new ArrayList<>();

  /** One row. Only the change of a subject has a number and two sides. */
  private record Line(
      String file,
      String severity,
      String what,
      String part,
      String kind,
      String sentence,
      int number,
      @Nullable Change change) {
    @Nullable Object of(Function<Change, @Nullable Side> which, Function<Side, Object> fact) {
      Side side = change == null ? null : which.apply(change);
      return side == null ? null : fact.apply(side);
    }

    String match() {
      return change == null || change.match() == null ? "" : change.match().sentence();
    }
  }

  void add(DiffReport report, InspectionPlan old, InspectionPlan now) {
    for (Change change : report.changes()) {
      lines.add(
          new Line(
              report.after().path(),
              change.accepted() ? "accepted" : change.severity().label(),
              change.what().stream().map(What::label).collect(Collectors.joining(", ")),
              change.product(),
              change.kind().label(),
              change.sentence(),
              (change.after() == null ? old : now).numberBehind(change.subject().id()),
              change));
    }
    for (ImpactReport.OtherFile above : report.elsewhere()) {
      String file = above.model().path();
      for (ImpactReport.Affected each : above.affected()) {
        String sentence =
            "%s (#%d of %s) lies on what changed".formatted(each.caption(), each.id(), file);
        lines.add(
            new Line(
                file,
                Severity.WARNING.label(),
                "affected",
                each.product(),
                each.kind().label(),
                sentence,
                0,
                null));
      }
    }
  }

  void addParts(String file, List<PartChange> parts) {
    for (PartChange part : parts) {
      String severity = part.accepted() ? "accepted" : part.severity().label();
      lines.add(
          new Line(
              file,
              severity,
              part.kind().label(),
              part.product(),
              "part",
              part.sentence(),
              0,
              null));
    }
  }

  Sheet<?> sheet(boolean batch) {
    List<Column<Line>> columns = new ArrayList<>();
    if (batch) {
      columns.add(Column.text("File", 30, Line::file));
    }
    columns.add(Column.status("Severity", 12, Line::severity));
    columns.add(Column.text("Change", 16, Line::what));
    columns.add(Column.text("Part", 16, Line::part));
    columns.add(Column.balloon(Line::number));
    columns.add(Column.text("Kind", 12, Line::kind));
    columns.add(Column.text("Old", 28, line -> line.of(Change::before, Side::caption)));
    columns.add(Column.text("New", 28, line -> line.of(Change::after, Side::caption)));
    columns.add(Column.text("What happened", 60, Line::sentence));
    columns.add(Column.text("Match", 26, Line::match));
    columns.add(Column.number("Old instance", line -> line.of(Change::before, Side::id)));
    columns.add(Column.number("New instance", line -> line.of(Change::after, Side::id)));
    return new Sheet<>("Changes", columns, lines);
  }
}
