package org.steplink.analyser.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Severity;

/** A check's report as a workbook. The workspace has to be open while it is written. */
public record CheckWorkbook(Workspace workspace, Numbering numbering) {
  private record Checked(FileReport file, FileReport counted, int characteristics) {}

  private record Entry(
      String file, Finding finding, boolean accepted, int number, String subject) {}

  public byte[] content(CheckReport report) {
    CharacteristicSheet characteristics = new CharacteristicSheet();
    List<Checked> files = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (FileReport file : report.files()) {
      StoredModel model = file.model();
      int count = 0;
      if (model != null) {
        InspectionPlan plan = numbering.plan(workspace.graph(model), file.links());
        characteristics.add(file.path(), plan, file.findings(), any -> true);
        Map<Long, Link> links = file.linksById();
        file.findings().forEach(each -> entries.add(entry(file, each, false, plan, links)));
        file.accepted().forEach(each -> entries.add(entry(file, each, true, plan, links)));
        count = plan.characteristics().size();
      }
      files.add(new Checked(file, file.withCalloutsFolded(), count));
    }
    boolean batch = files.size() > 1;
    return Xlsx.of(
        List.of(summary(report, files), findings(entries, batch), characteristics.sheet(batch)));
  }

  private static Entry entry(
      FileReport file,
      Finding finding,
      boolean accepted,
      InspectionPlan plan,
      Map<Long, Link> links) {
    Link link =
        Stream.concat(Stream.of(finding.id()), finding.about().stream())
            .flatMap(plan::subjectsBehind)
            .flatMap(id -> Stream.ofNullable(links.get(id)))
            .findFirst()
            .orElse(null);
    return link == null
        ? new Entry(file.path(), finding, accepted, 0, "")
        : new Entry(file.path(), finding, accepted, plan.numberOf(link.id()), link.title());
  }

  private static Sheet<?> summary(CheckReport report, List<Checked> files) {
    List<Column<Checked>> columns = new ArrayList<>();
    columns.add(Column.text("File", 40, each -> each.file().path()));
    columns.add(Column.status("Result", 50, each -> result(each.file())));
    columns.add(Column.number("Characteristics", Checked::characteristics));
    columns.add(Column.number("Links", each -> each.counted().links().size()));
    columns.add(Column.number("Broken", each -> each.counted().count(LinkStatus.BROKEN)));
    columns.add(Column.number("Partial", each -> each.counted().count(LinkStatus.PARTIAL)));
    columns.add(Column.number("Errors", each -> each.file().count(Severity.ERROR)));
    columns.add(Column.number("Warnings", each -> each.file().count(Severity.WARNING)));
    columns.add(Column.number("Notes", each -> each.file().count(Severity.NOTE)));
    columns.add(Column.number("Rules applied", each -> each.file().applied().size()));
    columns.add(Column.number("Instances", ofModel(StoredModel::instances)));
    columns.add(Column.text("Schema", 30, ofModel(StoredModel::schema)));
    columns.add(Column.text("Exporter", 30, ofModel(StoredModel::exporter)));
    if (!report.ruleFaults().isEmpty()) {
      String faults =
          report.ruleFaults().stream()
              .map(CheckReport.RuleFault::message)
              .collect(Collectors.joining("\n"));
      columns.add(Column.text("Not checked", 50, any -> faults));
    }
    Sheet<Checked> table = new Sheet<>("Summary", columns, files);
    return files.size() == 1 ? Sheet.summary(table.items()) : table;
  }

  private static String result(FileReport file) {
    return file.error() == null ? file.summary() : "not read: " + file.error();
  }

  private static Function<Checked, @Nullable Object> ofModel(Function<StoredModel, Object> fact) {
    return each -> each.file().model() == null ? null : fact.apply(each.file().model());
  }

  private static Sheet<?> findings(List<Entry> entries, boolean batch) {
    List<Column<Entry>> columns = new ArrayList<>();
    if (batch) {
      columns.add(Column.text("File", 30, Entry::file));
    }
    columns.add(
        Column.status(
            "Severity",
            12,
            each -> each.accepted() ? "accepted" : each.finding().severity().label()));
    columns.add(Column.text("Rule", 26, each -> each.finding().rule().id()));
    columns.add(Column.text("Part", 16, each -> each.finding().product()));
    columns.add(Column.balloon(Entry::number));
    columns.add(Column.text("Subject", 28, Entry::subject));
    columns.add(Column.text("Finding", 60, each -> each.finding().message()));
    columns.add(Column.text("To do", 50, each -> each.finding().remedy()));
    columns.add(Column.text("Could fit", 20, each -> suggestions(each.finding())));
    columns.add(Column.number("Instance", each -> each.finding().id()));
    columns.add(Column.number("Line", each -> each.finding().line()));
    return new Sheet<>("Findings", columns, entries);
  }

  private static String suggestions(Finding finding) {
    return finding.suggestions().stream()
        .map(
            each ->
                Words.instances(each.geometry(), each.geometry().size())
                    + " ("
                    + each.confidence().label()
                    + ")")
        .collect(Collectors.joining("\n"));
  }
}
