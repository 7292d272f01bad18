package org.steplink.analyser.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.queries.rules.Severity;

/** A diff's report as a workbook. The workspaces have to be open while it is written. */
public record DiffWorkbook(Workspace before, Workspace after, Numbering numbering) {
  /** Of two models. */
  public byte[] content(DiffReport report) {
    ChangeSheet changes = new ChangeSheet();
    CharacteristicSheet characteristics = new CharacteristicSheet();
    add(report, changes, characteristics);
    changes.addParts(report.after().path(), report.parts());
    return Xlsx.of(List.of(summary(report), changes.sheet(false), characteristics.sheet(false)));
  }

  /** Of two deliveries. */
  public byte[] content(DeliveryReport report) {
    ChangeSheet changes = new ChangeSheet();
    CharacteristicSheet characteristics = new CharacteristicSheet();
    for (DeliveryReport.FilePair file : report.files()) {
      if (file.diff() != null) {
        add(file.diff(), changes, characteristics);
      }
      changes.addParts(file.path(), file.parts());
    }
    return Xlsx.of(List.of(summary(report), changes.sheet(true), characteristics.sheet(true)));
  }

  private void add(DiffReport report, ChangeSheet changes, CharacteristicSheet characteristics) {
    InspectionPlan old = numbering.plan(before, report.before());
    InspectionPlan now =
        old.revised(after.graph(report.after()), Checker.links(after, report.after()), report);
    changes.add(report, old, now);
    characteristics.add(report.after().path(), now, List.of(), any -> true);
  }

  private static Sheet<?> summary(DiffReport report) {
    List<Change> own = report.changes().stream().filter(each -> each.follows() == null).toList();
    List<Map.Entry<String, Object>> items = new ArrayList<>();
    items.add(Map.entry("Old", report.before().path()));
    items.add(Map.entry("New", report.after().path()));
    items.add(Map.entry("Changes", own.size()));
    for (What what : What.values()) {
      long count = own.stream().filter(change -> change.what().contains(what)).count();
      if (count > 0) {
        items.add(Map.entry("Changes: " + what.label(), count));
      }
    }
    items.add(Map.entry("Callouts with them", report.changes().size() - own.size()));
    items.add(Map.entry("Changes to parts", report.parts().size()));
    items.add(Map.entry("Unchanged", report.unchanged()));
    report
        .usedIn()
        .forEach(use -> items.add(Map.entry("Used in", use.path() + ": " + use.sentence())));
    report.remarks().forEach(remark -> items.add(Map.entry("Remark", remark)));
    return Sheet.summary(items);
  }

  private static Sheet<?> summary(DeliveryReport report) {
    List<Column<DeliveryReport.FilePair>> columns = new ArrayList<>();
    columns.add(Column.text("Old", 36, DeliveryReport.FilePair::before));
    columns.add(Column.text("New", 36, DeliveryReport.FilePair::after));
    columns.add(Column.text("Part", 16, DeliveryReport.FilePair::product));
    columns.add(
        Column.status(
            "Result",
            30,
            file -> file.error() == null ? file.outcome().label() : "not read: " + file.error()));
    columns.add(Column.number("Errors", file -> file.count(Severity.ERROR)));
    columns.add(Column.number("Warnings", file -> file.count(Severity.WARNING)));
    columns.add(Column.number("Notes", file -> file.count(Severity.NOTE)));
    return new Sheet<>("Summary", columns, report.files());
  }
}
