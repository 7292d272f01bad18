package org.steplink.analyser.report.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.inspection.Characteristic;
import org.steplink.analyser.inspection.InspectionPlan;
import org.steplink.analyser.inspection.Requirement;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** The list for a first-article inspection: a row for each value of each characteristic. */
final class CharacteristicSheet {
  private static final int MOST_FACES = 12;

  private final List<Line> lines = new ArrayList<>();

  private record Line(
      String file,
      Number number,
      Characteristic characteristic,
      Requirement requirement,
      String status,
      String findings) {
    Link link() {
      return characteristic.link();
    }
  }

  /** Adds those characteristics of a model that are wanted, with the findings that concern them. */
  void add(
      String file, InspectionPlan plan, List<Finding> findings, Predicate<Characteristic> wanted) {
    Map<Long, Set<String>> rules = rulesBySubject(plan, findings);
    Set<Long> onBrokenDatum =
        plan.links().stream()
            .filter(link -> link.status() == LinkStatus.BROKEN)
            .flatMap(link -> link.citedBy().stream())
            .collect(Collectors.toSet());
    for (Characteristic each : plan.everNumbered().filter(wanted).toList()) {
      long id = each.link().id();
      boolean retired = plan.isRetired(each);
      Set<String> broken = retired ? Set.of() : rules.getOrDefault(id, Set.of());
      String status = retired ? "removed" : status(each.link(), onBrokenDatum.contains(id), broken);
      List<Requirement> values = each.requirements();
      for (int i = 0; i < values.size(); i++) {
        Number number = number(each.number(), i, values.size());
        lines.add(new Line(file, number, each, values.get(i), status, String.join("\n", broken)));
      }
    }
  }

  /** The sizes of hole 7 are 7.1, 7.2 and so on. */
  private static Number number(int balloon, int index, int count) {
    int digits = String.valueOf(count).length();
    BigDecimal whole = BigDecimal.valueOf(balloon);
    return count == 1 ? whole : whole.add(BigDecimal.valueOf(index + 1L, digits));
  }

  /** Errors and warnings. One on a callout counts for what the callout shows. */
  private static Map<Long, Set<String>> rulesBySubject(
      InspectionPlan plan, List<Finding> findings) {
    Map<Long, Set<String>> rules = new HashMap<>();
    for (Finding finding : findings) {
      if (finding.severity() != Severity.NOTE) {
        Stream.concat(Stream.of(finding.id()), finding.about().stream())
            .flatMap(plan::subjectsBehind)
            .forEach(
                id -> rules.computeIfAbsent(id, key -> new TreeSet<>()).add(finding.rule().id()));
      }
    }
    return rules;
  }

  private static String status(Link link, boolean onBrokenDatum, Set<String> rules) {
    Measurement measurement = link.measurement();
    if (link.status() != LinkStatus.LINKED && link.status() != LinkStatus.WHOLE_PART) {
      return link.status().label();
    } else if (measurement != null && measurement.verdict() == Verdict.MISMATCH) {
      return "value differs";
    } else if (onBrokenDatum) {
      return "datum broken";
    }
    return rules.isEmpty() ? link.status().label() : "suspect";
  }

  Sheet<?> sheet(boolean batch) {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(Column.number("No.", Line::number));
    if (batch) {
      columns.add(Column.text("File", 30, Line::file));
    }
    columns.add(Column.text("Part", 20, line -> line.link().product()));
    columns.add(Column.text("Type", 17, line -> line.requirement().type()));
    columns.add(Column.text("Requirement", 32, CharacteristicSheet::wording));
    columns.add(Column.number("Nominal", line -> line.requirement().nominal()));
    columns.add(Column.number("Upper limit", line -> line.requirement().upper()));
    columns.add(Column.number("Lower limit", line -> line.requirement().lower()));
    columns.add(Column.text("Unit", 8, line -> line.requirement().unit()));
    columns.add(
        Column.text("Datums", 14, line -> String.join(" | ", line.link().facts().datums())));
    columns.add(
        Column.text("Modifiers", 22, line -> String.join(", ", line.requirement().modifiers())));
    columns.add(Column.number("Count", line -> line.characteristic().places()));
    columns.add(Column.text("View", 14, line -> String.join(", ", line.characteristic().views())));
    columns.add(
        Column.text("Faces", 24, line -> Words.instances(line.link().geometry(), MOST_FACES)));
    columns.add(Column.number("Measured on model", line -> line.requirement().measured()));
    columns.add(Column.status("Status", 14, Line::status));
    if (lines.stream().anyMatch(line -> !line.characteristic().change().isEmpty())) {
      columns.add(Column.status("Change", 16, line -> line.characteristic().change()));
    }
    if (lines.stream().anyMatch(line -> !line.findings().isEmpty())) {
      columns.add(Column.text("Findings", 26, Line::findings));
    }
    columns.add(Column.number("Instance", line -> line.link().id()));
    return new Sheet<>("Characteristics", columns, lines);
  }

  /** A caption cuts a long note short. */
  private static String wording(Line line) {
    SubjectFacts facts = line.link().facts();
    boolean note = facts.kind() == SubjectKind.ANNOTATION && !facts.text().isEmpty();
    return note ? facts.text() : facts.caption();
  }
}
