package org.steplink.analyser.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;

/** An impact's report as a workbook. The workspace has to be open while it is written. */
public record ImpactWorkbook(Workspace workspace, Numbering numbering) {
  private static final int MOST_LISTED = 100;

  private record Line(String file, int number, Affected subject) {}

  public byte[] content(ImpactReport report) {
    InspectionPlan plan = numbering.plan(workspace, report.model());
    String file = report.model().path();
    Set<Long> affected = report.affected().stream().map(Affected::id).collect(Collectors.toSet());
    CharacteristicSheet characteristics = new CharacteristicSheet();
    characteristics.add(
        file,
        plan,
        List.of(),
        each -> !plan.isRetired(each) && affected.contains(each.link().id()));
    List<Line> lines = new ArrayList<>();
    report
        .affected()
        .forEach(each -> lines.add(new Line(file, plan.numberBehind(each.id()), each)));
    for (ImpactReport.OtherFile other : report.elsewhere()) {
      other.affected().forEach(each -> lines.add(new Line(other.model().path(), 0, each)));
    }
    return Xlsx.of(
        List.of(
            summary(report, lines),
            affected(lines, !report.elsewhere().isEmpty()),
            characteristics.sheet(false)));
  }

  private static Sheet<?> summary(ImpactReport report, List<Line> lines) {
    List<Map.Entry<String, Object>> items = new ArrayList<>();
    items.add(Map.entry("File", report.model().path()));
    report.starts().stream()
        .limit(MOST_LISTED)
        .forEach(start -> items.add(Map.entry("Asked about", start.title())));
    for (SubjectKind kind : SubjectKind.values()) {
      long count = lines.stream().filter(line -> line.subject().kind() == kind).count();
      items.add(Map.entry("Affected " + kind.label() + "s", count));
    }
    if (!report.unjudged().isEmpty()) {
      items.add(Map.entry("Not judged", Words.instances(report.unjudged(), MOST_LISTED)));
    }
    report
        .usedIn()
        .forEach(use -> items.add(Map.entry("Used in", use.path() + ": " + use.sentence())));
    report.remarks().forEach(remark -> items.add(Map.entry("Remark", remark)));
    return Sheet.summary(items);
  }

  private static Sheet<?> affected(List<Line> lines, boolean severalFiles) {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(Column.balloon(Line::number));
    if (severalFiles) {
      columns.add(Column.text("File", 30, Line::file));
    }
    columns.add(Column.text("Part", 16, line -> line.subject().product()));
    columns.add(Column.text("Kind", 12, line -> line.subject().kind().label()));
    columns.add(Column.text("Subject", 32, line -> line.subject().caption()));
    columns.add(Column.text("Relation", 12, line -> line.subject().relation().label()));
    columns.add(Column.status("Status", 12, line -> line.subject().status().label()));
    columns.add(Column.text("Through", 60, line -> path(line.subject())));
    columns.add(Column.number("Instance", line -> line.subject().id()));
    columns.add(Column.number("Line", line -> line.subject().line()));
    return new Sheet<>("Affected", columns, lines);
  }

  private static String path(Affected subject) {
    return subject.via().stream()
        .map(step -> "#" + step.id() + " " + step.type())
        .collect(Collectors.joining(" → "));
  }
}
