package org.steplink.analyser.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.CommonCause;
import org.steplink.analyser.check.DeadEnd;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** One file's findings as text: damaged links and wrong faces in full, other rules a line each. */
final class FindingText {
  private static final int MOST_LINKS = 20;
  private static final int MOST_DEAD_ENDS = 3;
  private static final int MOST_INSTANCES = 4;
  private static final int MOST_STEPS = 12;
  private static final int MOST_NOTED_RULES = 4;
  private static final int WIDTH = 100;

  private final FileReport file;
  private final Map<Long, Link> links;
  private final Output output;
  private final Style style;
  private final boolean verbose;
  private String lastRemedy = "";
  private int shown;

  FindingText(FileReport file, Output output, boolean verbose) {
    this.file = file;
    this.links = file.linksById();
    this.output = output;
    this.style = output.style();
    this.verbose = verbose;
  }

  void write() {
    List<CommonCause> causes = CommonCause.in(file);
    causes.forEach(this::commonCause);
    List<Fault> faults = Fault.among(CommonCause.unexplained(file, causes), file);
    if (Stream.concat(
                file.links().stream().map(Link::product),
                file.findings().stream().map(Finding::product))
            .filter(name -> !name.isEmpty())
            .distinct()
            .count()
        < 2) {
      write(faults);
      return;
    }
    Map<Boolean, List<Fault>> folded =
        faults.stream()
            .collect(
                Collectors.partitioningBy(
                    fault -> !verbose && fault.lead().severity() == Severity.NOTE));
    folded.getOrDefault(false, List.of()).stream()
        .collect(
            Collectors.groupingBy(
                fault -> fault.lead().product(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (part, own) -> {
              PartHeading.write(part, output);
              write(own);
            });
    write(folded.getOrDefault(true, List.of()));
  }

  private void write(List<Fault> faults) {
    Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
    List<Finding> notes = new ArrayList<>();
    for (Fault fault : faults) {
      Finding finding = fault.lead();
      Link link = finding.isAboutLink() ? links.get(finding.id()) : null;
      if (finding.severity() == Severity.NOTE && !verbose) {
        notes.add(finding);
      } else if (link != null && link.status() != LinkStatus.UNLINKED && shown < most(MOST_LINKS)) {
        damagedLink(fault, link);
        shown++;
      } else if (fault.isWrongFace() && shown < most(MOST_LINKS)) {
        wrongFace(fault);
        shown++;
      } else {
        groups
            .computeIfAbsent(
                List.of(finding.severity(), finding.rule().id()), key -> new ArrayList<>())
            .add(finding);
      }
    }
    if (!groups.isEmpty() || !notes.isEmpty()) {
      output.line("");
    }
    groups.values().forEach(verbose ? this::ruleInFull : this::ruleInBrief);
    if (!notes.isEmpty()) {
      notes(notes);
    }
  }

  private void commonCause(CommonCause cause) {
    Finding first = cause.findings().get(0);
    output.line("");
    output.line(label(first) + " " + style.strong(cause.sentence()));
    field("Instances", Words.instances(cause.ids(), most(MOST_STEPS)));
    field("Such as", place(first.id(), first.line()) + ": " + first.message());
    field("To do", first.remedy());
  }

  private void wrongFace(Fault fault) {
    Finding finding = fault.lead();
    output.line("");
    output.line(label(finding) + " " + style.strong(finding.message()));
    field("Where", place(finding.id(), finding.line()));
    List<Long> others = finding.about().stream().filter(id -> id != finding.id()).toList();
    if (!others.isEmpty()) {
      field("About", subjects(others));
    }
    evidence(fault);
    suggestions(fault);
    remedy(finding);
  }

  private void damagedLink(Fault fault, Link link) {
    Finding finding = fault.lead();
    output.line("");
    output.line(
        label(finding)
            + " "
            + style.strong(link.title())
            + Words.safe("  " + place(finding.id(), finding.line()) + named(link)));
    Measurement measurement = link.measurement();
    if (finding.rule().isMeasured() && measurement != null) {
      field("Measured", measurement.sentence());
      field(
          "Geometry",
          link.geometry().isEmpty()
              ? "in other files"
              : Words.instances(link.geometry(), most(MOST_STEPS)));
    } else if (link.status().isReportedBy(finding.rule())) {
      deadEnds(link);
    } else {
      field("Fault", finding.message().replace(link.title() + " ", ""));
    }
    if (!link.citedBy().isEmpty()) {
      field("Cited by", subjects(link.citedBy()));
    }
    if (!link.shownBy().isEmpty()) {
      field("Shown by", "annotation " + Words.instances(link.shownBy(), most(MOST_INSTANCES)));
    }
    evidence(fault);
    suggestions(fault);
    remedy(finding);
  }

  private void evidence(Fault fault) {
    List<Finding> evidence = fault.evidence();
    String name = "Evidence";
    for (Finding each : evidence.subList(0, Math.min(evidence.size(), most(MOST_INSTANCES)))) {
      String bullet = "- ";
      for (String line :
          Words.wrap(Words.safe(Fault.cite(each)), WIDTH - heading("").length() - 2)) {
        output.line(heading(name) + bullet + line);
        name = "";
        bullet = "  ";
      }
    }
    if (evidence.size() > most(MOST_INSTANCES)) {
      field("", "and " + Words.count(evidence.size() - MOST_INSTANCES, "more finding"));
    }
  }

  private void suggestions(Fault fault) {
    List<Suggestion> ranked =
        fault
            .findings()
            .map(Finding::suggestions)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (!ranked.isEmpty()) {
      field("Suggested", SuggestionText.of(ranked, verbose));
    }
  }

  private void remedy(Finding finding) {
    // The same advice under each of twenty links would bury them.
    field("To do", finding.remedy().equals(lastRemedy) ? "The same." : finding.remedy());
    lastRemedy = finding.remedy();
  }

  private void deadEnds(Link link) {
    List<DeadEnd> ends = link.deadEnds();
    if (ends.isEmpty()) {
      field("Ends", "its aspects lead only to each other");
    }
    for (DeadEnd end : ends.subList(0, Math.min(ends.size(), most(MOST_DEAD_ENDS)))) {
      // Further ways mostly repeat the first one's chain.
      if (verbose || end.equals(ends.get(0))) {
        chain(end.chain());
      }
      field("Ends", end.why());
    }
    if (ends.size() > most(MOST_DEAD_ENDS)) {
      field("", "and " + Words.count(ends.size() - MOST_DEAD_ENDS, "more dead end"));
    }
    if (!link.geometry().isEmpty()) {
      field("Still on", Words.instances(link.geometry(), most(MOST_STEPS)));
    }
  }

  private void chain(List<DeadEnd.Step> chain) {
    int skipped = Math.max(0, chain.size() - most(MOST_STEPS));
    for (int i = 0; i < chain.size(); i++) {
      if (skipped > 0 && i == MOST_STEPS / 2) {
        field("", "... " + Words.count(skipped, "step") + " more");
      }
      if (i < MOST_STEPS / 2 || i >= MOST_STEPS / 2 + skipped) {
        output.line(heading(i == 0 ? "Chain" : "") + step(chain.get(i), i == 0));
      }
    }
  }

  private String step(DeadEnd.Step step, boolean first) {
    String instance = "#" + step.id() + " " + (step.type().isEmpty() ? "(missing)" : step.type());
    if (first) {
      return Words.safe(instance);
    }
    String how = step.backward() ? "by its " + step.attribute() : step.attribute();
    return Words.safe((step.backward() ? "← " : "→ ") + instance)
        + style.faint("  (" + how + (step.line() > 0 ? ", line " + step.line() : "") + ")");
  }

  private void ruleInBrief(List<Finding> group) {
    Finding first = group.get(0);
    List<Long> ids = group.stream().map(Finding::id).toList();
    String where =
        group.size() == 1
            ? place(first.id(), first.line())
            : "%s (%s); #%d"
                .formatted(
                    Words.count(group.size(), "instance"),
                    Words.instances(ids, MOST_INSTANCES),
                    first.id());
    output.line(label(first) + " " + Words.safe(where + ": " + first.message()));
  }

  private void ruleInFull(List<Finding> group) {
    Finding first = group.get(0);
    output.line(label(first) + " " + Words.count(group.size(), "instance"));
    for (Finding finding : group) {
      output.line(
          "  " + Words.safe(place(finding.id(), finding.line()) + ": " + finding.message()));
    }
    group.stream()
        .map(Finding::remedy)
        .filter(remedy -> !remedy.isEmpty())
        .distinct()
        .forEach(remedy -> field("To do", remedy));
  }

  private void notes(List<Finding> notes) {
    Map<String, Long> counts =
        notes.stream()
            .collect(
                Collectors.groupingBy(
                    note -> note.rule().id(), LinkedHashMap::new, Collectors.counting()));
    String rules =
        counts.entrySet().stream()
            .limit(MOST_NOTED_RULES)
            .map(rule -> rule.getKey() + " ×" + rule.getValue())
            .collect(Collectors.joining(", "));
    int more = counts.size() - MOST_NOTED_RULES;
    output.line(
        style.severity(Severity.NOTE, Words.count(notes.size(), "note"))
            + Words.safe(" (" + rules + (more > 0 ? ", " + Words.count(more, "more rule") : ""))
            + "); --verbose lists them");
  }

  private String subjects(List<Long> ids) {
    String shown =
        ids.stream()
            .limit(most(MOST_STEPS))
            .map(
                id ->
                    links.containsKey(id) ? links.get(id).facts().caption() + " #" + id : "#" + id)
            .collect(Collectors.joining("\n"));
    return ids.size() > most(MOST_STEPS)
        ? shown + "\nand " + Words.count(ids.size() - MOST_STEPS, "more tolerance")
        : shown;
  }

  private void field(String name, String text) {
    String heading = heading(name);
    for (String paragraph : text.split("\n", -1)) {
      for (String line : Words.wrap(Words.safe(paragraph), WIDTH - heading.length())) {
        output.line(heading + line);
        heading = heading("");
      }
    }
  }

  private static String heading(String name) {
    return "  %-10s".formatted(name);
  }

  private String label(Finding finding) {
    return style.severity(
        finding.severity(), finding.severity().label() + " [" + finding.rule().id() + "]");
  }

  private static String named(Link link) {
    String name = link.facts().name();
    return name.isEmpty() || link.title().contains(name) ? "" : ", named '" + name + "'";
  }

  private static String place(long id, long line) {
    return "#" + id + (line > 0 ? ", line " + line : "");
  }

  private int most(int limit) {
    return verbose ? Integer.MAX_VALUE : limit;
  }
}
