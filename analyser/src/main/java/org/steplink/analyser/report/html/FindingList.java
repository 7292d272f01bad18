package org.steplink.analyser.report.html;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.check.CommonCause;
import org.steplink.analyser.check.DeadEnd.Step;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Severity;

/**
 * One file's findings: a card for each damaged link or wrong face, and the others folded by rule.
 */
final class FindingList {
  private static final int MOST_CHAINS = 4;
  private static final int MOST_IN_RULE = 25;
  private static final int MOST_NUMBERS = 100;

  private final FileReport file;
  private final Map<Long, Link> links;
  private final List<CommonCause> causes;
  private final List<Fault> inFull = new ArrayList<>();
  private final Map<List<Object>, List<Finding>> byRule = new LinkedHashMap<>();
  private final Map<Long, Entity> passed = new HashMap<>();

  FindingList(FileReport file) {
    this.file = file;
    this.links = file.linksById();
    this.causes = CommonCause.in(file);
    for (Fault fault : Fault.among(CommonCause.unexplained(file, causes), file)) {
      Link link = fault.lead().isAboutLink() ? links.get(fault.lead().id()) : null;
      boolean damaged = link != null && link.status() != LinkStatus.UNLINKED;
      if ((damaged || fault.isWrongFace()) && inFull.size() < Card.MOST) {
        inFull.add(fault);
      } else {
        fault.findings().forEach(this::fold);
      }
    }
  }

  private void fold(Finding finding) {
    byRule
        .computeIfAbsent(List.of(finding.severity(), finding.rule().id()), key -> new ArrayList<>())
        .add(finding);
  }

  /** The instances that have to be looked up before it is written. */
  private List<Long> instances() {
    return Stream.concat(
            inFull.stream().flatMap(this::instances),
            listed().flatMap(finding -> finding.path().stream()))
        .distinct()
        .toList();
  }

  private Stream<Long> instances(Fault fault) {
    if (fault.isWrongFace()) {
      return Stream.concat(Stream.of(fault.lead().id()), fault.faces().stream().limit(MOST_CHAINS));
    }
    Link link = linkOf(fault.lead());
    return link.deadEnds().isEmpty() ? link.geometry().stream().limit(MOST_CHAINS) : Stream.empty();
  }

  private Stream<Finding> listed() {
    return byRule.values().stream().flatMap(group -> group.stream().limit(MOST_IN_RULE));
  }

  void write(Html html, Workspace workspace, ModelGraph graph) {
    if (file.findings().isEmpty()) {
      return;
    }
    passed.putAll(graph.byId(instances()));
    List<Card> cards =
        Stream.concat(causes.stream().map(this::card), inFull.stream().map(this::card)).toList();
    Stream<Step> quoted =
        Stream.concat(
            cards.stream().flatMap(Card::steps), listed().flatMap(f -> quoted(f).stream()));
    SourceLines source = SourceLines.read(workspace, graph.model(), quoted);
    html.element("h2", "", "Findings");
    source.remark(html, "the file");
    PartCards.write(
        html,
        IntStream.range(0, cards.size()).boxed().toList(),
        i ->
            (i < causes.size()
                    ? causes.get(i).findings().get(0)
                    : inFull.get(i - causes.size()).lead())
                .product(),
        i -> {
          Card card = cards.get(i);
          Optional<CandidateList> candidates =
              i < causes.size()
                  ? Optional.empty()
                  : CandidateList.of(inFull.get(i - causes.size()), file.path());
          card.write(
              html,
              () -> {
                source.write(html, "", card.steps().toList(), card.culprits());
                candidates.ifPresent(list -> list.write(html));
              });
        });
    byRule.values().forEach(group -> rule(html, group, source));
  }

  private Link linkOf(Finding finding) {
    return Objects.requireNonNull(links.get(finding.id()));
  }

  private Card card(CommonCause cause) {
    Finding first = cause.findings().get(0);
    return new Card(
        String.valueOf(first.id()),
        Tone.of(first.severity()),
        first.severity().label(),
        cause.sentence(),
        first.rule().id(),
        "",
        List.of(new Chain(List.of(new Step(first.id(), linkOf(first).type(), first.line())), "")),
        List.of(
            entry("Instances", Words.instances(cause.ids(), MOST_NUMBERS)),
            entry("Such as", first.message()),
            entry("To do", first.remedy())));
  }

  private Card card(Fault fault) {
    return fault.isWrongFace() ? wrongFace(fault) : damagedLink(fault);
  }

  private Card wrongFace(Fault fault) {
    Finding finding = fault.lead();
    Step subject = step(finding.id(), "");
    List<Chain> chains =
        fault.faces().stream()
            .limit(MOST_CHAINS)
            .map(face -> new Chain(List.of(subject, step(face, relation(finding, face))), ""))
            .toList();
    return new Card(
        Stream.concat(Stream.of(finding.id()), finding.about().stream())
            .filter(this::hasRow)
            .map(String::valueOf)
            .findFirst()
            .orElse(""),
        Tone.of(finding.severity()),
        finding.severity().label(),
        finding.message(),
        Card.place(finding.id(), finding.line()) + " · " + finding.rule().id(),
        "",
        chains.isEmpty() ? List.of(new Chain(List.of(subject), "")) : chains,
        List.of(entry("Evidence", evidence(fault)), entry("To do", finding.remedy())));
  }

  /** A callout shares the row of what it shows. */
  private boolean hasRow(long id) {
    Link link = links.get(id);
    return link != null && link.shows().isEmpty();
  }

  private String relation(Finding finding, long face) {
    Link link = links.get(finding.id());
    // A callout's geometry includes that of what it shows, so it cannot say which of them lacks it.
    if (link == null || link.kind() == SubjectKind.ANNOTATION) {
      return "concerns";
    }
    return link.geometry().contains(face) ? "linked to" : "not linked to";
  }

  private static String evidence(Fault fault) {
    String cited =
        fault.evidence().stream()
            .limit(MOST_IN_RULE)
            .map(Fault::cite)
            .collect(Collectors.joining("\n"));
    int unseen = fault.evidence().size() - MOST_IN_RULE;
    return unseen > 0 ? cited + "\nand " + Words.count(unseen, "more finding") : cited;
  }

  private Card damagedLink(Fault fault) {
    Finding finding = fault.lead();
    Link link = linkOf(finding);
    List<Chain> chains = link.deadEnds().stream().limit(MOST_CHAINS).map(Chain::of).toList();
    boolean measured = finding.rule().script().field("measured").isPresent();
    if (chains.isEmpty() || measured) {
      Step subject = new Step(link.id(), link.type(), link.line());
      chains =
          link.geometry().stream()
              .limit(MOST_CHAINS)
              .map(id -> new Chain(List.of(subject, step(id, "linked to")), ""))
              .toList();
      chains = chains.isEmpty() ? List.of(new Chain(List.of(subject), "")) : chains;
    }
    int unseen = link.deadEnds().size() - MOST_CHAINS;
    return new Card(
        String.valueOf(link.id()),
        Tone.of(finding.severity()),
        finding.severity().label(),
        link.title(),
        Card.place(link.id(), link.line()) + " · " + finding.rule().id(),
        link.deadEnds().isEmpty() || measured ? finding.message() : "",
        chains,
        List.of(
            entry("Also", unseen > 0 ? Words.count(unseen, "more dead end") : ""),
            entry("Still on", measured ? "" : Words.instances(link.geometry(), MOST_IN_RULE)),
            entry("Cited by", subjects(link.citedBy())),
            entry("Evidence", evidence(fault)),
            entry("To do", finding.remedy())));
  }

  private String subjects(List<Long> ids) {
    return ids.stream()
        .limit(MOST_IN_RULE)
        .map(
            id -> (links.containsKey(id) ? links.get(id).facts().caption() : "") + " (#" + id + ")")
        .collect(Collectors.joining("; "));
  }

  private Step step(long id, String attribute) {
    Entity entity = passed.get(id);
    return entity == null
        ? new Step(id, "", 0, attribute, false)
        : new Step(id, entity.mainType(), entity.line(), attribute, false);
  }

  private Chain path(Finding finding) {
    return new Chain(finding.path().stream().map(id -> step(id, "")).toList(), "");
  }

  private List<Step> quoted(Finding finding) {
    Step own = new Step(finding.id(), "", finding.line());
    return Stream.concat(Stream.of(own), path(finding).shown().stream()).toList();
  }

  private void rule(Html html, List<Finding> group, SourceLines source) {
    Finding first = group.get(0);
    html.open("details", "class", "rule", "open", first.severity() == Severity.ERROR ? "open" : "");
    html.open("summary");
    Tone.of(first.severity()).badge(html, first.severity().label());
    html.element("b", "", " " + first.rule().id() + " ");
    html.element("small", "", Words.count(group.size(), "instance") + " ");
    html.element("span", "reason", first.rule().reason());
    html.close("summary");
    Card.facts(
        html, List.of(entry("Clause", first.rule().clause()), entry("To do", first.remedy())));
    for (Finding finding : group.subList(0, Math.min(group.size(), MOST_IN_RULE))) {
      html.open("p");
      html.element("b", "", Card.place(finding.id(), finding.line()));
      html.text(": " + finding.message());
      html.close("p");
      if (finding.path().size() > 1) {
        path(finding).write(html);
      }
      source.write(html, "", quoted(finding), Set.of());
    }
    if (group.size() > MOST_IN_RULE) {
      List<Long> rest = group.stream().skip(MOST_IN_RULE).map(Finding::id).toList();
      html.element("p", "", "Also " + Words.instances(rest, MOST_NUMBERS) + ".");
    }
    html.trusted("</details>\n");
  }
}
