package org.steplink.analyser.report.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;

/** One file's links as text: the counts by kind and status, and on request every subject. */
record LinkTable(FileReport file, Output output) {
  private static final int MOST_ITEMS = 6;

  void write(boolean everySubject) {
    if (everySubject) {
      Map<String, List<Link>> byPart =
          file.links().stream()
              .sorted(Comparator.comparing(Link::kind))
              .collect(Collectors.groupingBy(Link::product, TreeMap::new, Collectors.toList()));
      byPart.forEach(
          (part, own) -> {
            if (byPart.size() > 1) {
              output.line(output.style().strong(part.isEmpty() ? "Of no part" : "Part " + part));
            }
            own.forEach(this::subject);
          });
      output.line("");
    }
    FileReport counted = file.withCalloutsFolded();
    new LinkTable(counted, output).counts();
    int folded = file.links().size() - counted.links().size();
    if (folded > 0) {
      output.line(
          output
              .style()
              .faint("Counted with what they show: " + Words.count(folded, "callout") + "."));
    }
    measurements();
    FaceCoverage coverage = file.coverage();
    if (coverage != null) {
      output.line(coverage.sentence());
    }
  }

  private void subject(Link link) {
    Measurement measurement = link.measurement();
    String geometry = Words.instances(link.geometry(), MOST_ITEMS);
    output.line(
        Words.safe(
            "%8s  %-10s  %s%s%s"
                .formatted(
                    "#" + link.id(),
                    link.status().label(),
                    link.title(),
                    geometry.isEmpty() ? "" : "  → " + geometry,
                    measurement == null ? "" : "  (" + measurement.sentence() + ")")));
  }

  private void counts() {
    List<LinkStatus> statuses =
        Arrays.stream(LinkStatus.values())
            .filter(
                status ->
                    status == LinkStatus.LINKED
                        || status == LinkStatus.BROKEN
                        || file.count(status) > 0)
            .toList();
    StringBuilder heading = new StringBuilder("%-12s%7s".formatted("", "total"));
    statuses.forEach(status -> heading.append("%12s".formatted(status.label())));
    output.line(output.style().faint(heading.toString()));
    for (SubjectKind kind : SubjectKind.values()) {
      List<Link> ofKind = file.links().stream().filter(link -> link.kind() == kind).toList();
      if (!ofKind.isEmpty()) {
        StringBuilder row =
            new StringBuilder("%-12s%7s".formatted(kind.label() + "s", ofKind.size()));
        for (LinkStatus status : statuses) {
          row.append("%12s".formatted(ofKind.stream().filter(l -> l.status() == status).count()));
        }
        output.line(row.toString());
      }
    }
  }

  private void measurements() {
    List<Verdict> verdicts =
        file.links().stream()
            .map(Link::measurement)
            .filter(Objects::nonNull)
            .map(Measurement::verdict)
            .toList();
    if (!verdicts.isEmpty()) {
      long fit = verdicts.stream().filter(Verdict::fits).count();
      long mismatch = verdicts.stream().filter(Verdict.MISMATCH::equals).count();
      output.line(
          "Dimension values against their geometry: %s fit, %s differ, %s not measurable."
              .formatted(fit, mismatch, verdicts.size() - fit - mismatch));
    }
  }
}
