package org.steplink.analyser.report.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.report.pipeline.Digest.Kind;
import org.steplink.analyser.report.pipeline.Digest.Place;
import org.steplink.analyser.report.pipeline.Digest.Result;
import org.steplink.analyser.report.pipeline.Digest.Section;
import org.steplink.analyser.report.pipeline.Digest.Subject;
import org.steplink.queries.rules.Rule;

/** The digest of a check. */
public final class CheckDigest {
  private static final List<String> COLUMNS =
      List.of(
          "file,id,line,kind,name,caption,value,unit,tolerance,datums,status,geometry,measured,verdict,detail,product"
              .split(",", -1));

  private CheckDigest() {}

  public static Digest of(CheckReport report) {
    return new Digest(
        "check",
        COLUMNS,
        report.files().stream().map(CheckDigest::section).toList(),
        report.ruleFaults().stream().map(CheckReport.RuleFault::message).toList(),
        report
            .configRemark()
            .map(remark -> new Digest.Config(String.valueOf(report.config()), remark))
            .orElse(null));
  }

  private static Section section(FileReport file) {
    Map<Long, Link> links = file.linksById();
    List<Result> results = new ArrayList<>();
    file.findings().forEach(finding -> results.add(result(file, links, finding, false)));
    file.accepted().forEach(finding -> results.add(result(file, links, finding, true)));
    return new Section(
        file.path(),
        file.model() == null ? "" : file.model().revision(),
        file.error(),
        file.summary(),
        file.links().stream().map(link -> subject(file, link)).toList(),
        results,
        file.links().isEmpty()
            ? List.of(emptyRow(file))
            : file.links().stream().map(link -> row(file, link)).toList());
  }

  private static Subject subject(FileReport file, Link link) {
    String unchecked =
        switch (link.status()) {
          case LINKED, WHOLE_PART -> "";
          case UNLINKED -> "declares no link";
          default -> link.status().label() + (link.deadEnds().isEmpty() ? "" : ": " + why(link));
        };
    return new Subject(
        new Place(file.path(), link.id(), link.line(), link.product()), link.title(), unchecked);
  }

  private static Result result(
      FileReport file, Map<Long, Link> links, Finding finding, boolean accepted) {
    Rule rule = finding.rule();
    Link link = finding.isAboutLink() ? links.get(finding.id()) : null;
    List<DeadEnd.Step> chain =
        link == null || link.deadEnds().isEmpty() ? List.of() : link.deadEnds().get(0).chain();
    return new Result(
        new Kind(rule.id(), rule.severity(), rule.reason(), rule.remedy()),
        finding.severity(),
        new Place(file.path(), finding.id(), finding.line(), finding.product()),
        finding.message(),
        finding.remedy(),
        chain,
        finding.fingerprint(),
        accepted);
  }

  private static List<Object> row(FileReport file, Link link) {
    Quantity value = link.facts().value();
    Measurement measurement = link.measurement();

    return List.of(
        file.path(),
        link.id(),
        link.line(),
        link.kind().label(),
        link.facts().name(),
        link.facts().caption(),
        value == null ? "" : SpreadsheetCells.number(value.value()),
        value == null ? "" : value.unit().symbol(),
        link.facts().tolerance().text(),
        String.join(" | ", link.facts().datums()),
        link.status().label(),
        SpreadsheetCells.instances(link.geometry()),
        measurement == null ? "" : SpreadsheetCells.number(measurement.measured()),
        measurement == null ? "" : measurement.verdict().label(),
        link.deadEnds().isEmpty() && measurement != null ? measurement.sentence() : why(link),
        link.product());
  }

  // Without a row, a file that was not read would look like one with no fault.
  private static List<Object> emptyRow(FileReport file) {
    String error = file.error();
    Map<String, Object> cells =
        Map.of(
            "file", file.path(),
            "status", error == null ? "nothing-to-check" : "not-read",
            "detail", error == null ? "" : error.lines().findFirst().orElse(""));
    return COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList();
  }

  private static String why(Link link) {
    return link.deadEnds().stream().limit(3).map(DeadEnd::why).collect(Collectors.joining("; "));
  }
}
