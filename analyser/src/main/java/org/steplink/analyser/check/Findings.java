package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.practice.Breach;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Violation;

/** Words one file's violations for its reader, with what is known of their subjects. */
final class Findings {
  private final RuleSelection selection;
  private final Map<Long, Link> links;
  private final List<Finding> findings = new ArrayList<>();

  Findings(RuleSelection selection, List<Link> links) {
    this.selection = selection;
    this.links = links.stream().collect(Collectors.toMap(Link::id, Function.identity()));
  }

  void add(Violation violation) {
    Rule rule = violation.rule();
    Link link = rule.isAboutLinks() ? links.get(violation.id()) : null;
    DeadEnd end =
        link == null || !link.status().isReportedBy(rule) || link.deadEnds().isEmpty()
            ? null
            : link.deadEnds().get(0);
    findings.add(
        new Finding(
            rule,
            selection.severity(rule, violation.severity()),
            violation.id(),
            violation.line(),
            link == null ? violation.message() : lead(link, rule) + violation.message(),
            end == null ? violation.remedy() : end.remedy(),
            end == null ? violation.path() : end.chain().stream().map(DeadEnd.Step::id).toList(),
            "",
            violation.faces(),
            violation.about(),
            "",
            List.of()));
  }

  /** Adds what the rules in Java found. */
  void addFromJava(List<Breach> breaches) {
    for (Breach breach : breaches) {
      Rule rule = breach.rule();
      findings.add(
          new Finding(
              rule,
              selection.severity(rule, rule.severity()),
              breach.instance().id(),
              breach.instance().line(),
              breach.message(),
              rule.remedy(),
              List.of(),
              "",
              breach.faces(),
              breach.about(),
              "",
              List.of()));
    }
  }

  /** Adds the findings of a rule that measurement decides. */
  void addMismatches(Rule rule) {
    for (Link link : links.values()) {
      Measurement measurement = link.measurement();
      if (measurement != null && measurement.verdict() == Verdict.MISMATCH) {
        findings.add(
            new Finding(
                rule,
                selection.severity(rule, rule.severity()),
                link.id(),
                link.line(),
                link.title() + " does not fit its geometry: " + measurement.sentence(),
                measurement.slip() == null ? rule.remedy() : CommonCause.REMEDY,
                List.of(),
                ""));
      }
    }
  }

  /** Gives each finding of lost geometry its suggestions. A file without one is not searched. */
  void addSuggestions(ModelGraph graph) {
    if (findings.stream().noneMatch(Finding::isLoss)) {
      return;
    }
    Suggester suggester = new Suggester(graph, null);
    // The search has a budget, so its order must not be that in which the rules happened to end.
    findings.sort(Finding.ORDER);
    findings.replaceAll(
        finding -> {
          Entity subject = finding.isLoss() ? graph.find(finding.id()) : null;
          return subject == null
              ? finding
              : finding.suggesting(
                  suggester.suggestions(
                      finding.isAboutLink()
                          ? suggester.gaps(subject)
                          : suggester.suspectedGaps(subject)));
        });
  }

  /** Each with the name of its part. */
  List<Finding> sorted(Parts parts) {
    return findings.stream()
        .map(finding -> finding.inPart(parts.nameOf(finding.id())))
        .sorted(Finding.ORDER)
        .toList();
  }

  private static String lead(Link link, Rule rule) {
    if (!link.status().isReportedBy(rule)) {
      return link.title() + " ";
    }
    return link.title()
        + switch (link.status()) {
          case BROKEN -> " has lost its geometry: ";
          case PARTIAL -> " has lost some of its geometry: ";
          case UNDECIDED -> " cannot be followed to the end: ";
          default -> " ";
        };
  }
}
