package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.suggest.Confidence;
import org.steplink.analyser.suggest.Gap;
import org.steplink.analyser.suggest.Proposal;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** The gaps of one checked file, with what is proposed for each. */
final class RepairPlan {
  private final ModelGraph graph;
  private final FileReport check;
  private final Suggester suggester;
  private final Map<Long, Link> links;
  private final Set<Long> reported = new HashSet<>();
  private final Map<Entity, List<Gap>> gaps = new LinkedHashMap<>();

  RepairPlan(ModelGraph graph, FileReport check, @Nullable ModelGraph earlier) {
    this.graph = graph;
    this.check = check;
    links = check.linksById();
    suggester = new Suggester(graph, earlier == null ? null : Differ.revision(earlier, graph));
    check.findings().stream()
        .filter(Finding::isLoss)
        .forEach(finding -> reported.add(finding.id()));
    for (Entity subject :
        Stream.concat(
                graph.subjects().stream(),
                reported.stream().sorted().flatMap(id -> Stream.ofNullable(graph.find(id))))
            .toList()) {
      List<Gap> own = gapsOf(subject);
      if (!own.isEmpty()) {
        gaps.put(subject, own);
      }
    }
  }

  ModelGraph graph() {
    return graph;
  }

  FileReport check() {
    return check;
  }

  Suggester suggester() {
    return suggester;
  }

  /** Those of a subject or aspect. */
  List<Gap> gapsOf(Entity owner) {
    Link link = links.get(owner.id());
    return reported.contains(owner.id()) && (link == null || link.deadEnds().isEmpty())
        ? suggester.suspectedGaps(owner)
        : suggester.gaps(owner);
  }

  List<Proposal> sure() {
    List<Proposal> sure =
        gaps.values().stream()
            .flatMap(List::stream)
            .distinct()
            .flatMap(gap -> suggester.proposals(gap).stream().limit(1))
            .filter(proposal -> proposal.confidence() == Confidence.SURE)
            .toList();
    // What a link only seems to lack may come back with the repair of a dead end.
    List<Proposal> plain = sure.stream().filter(proposal -> !proposal.gap().isSilent()).toList();
    return plain.isEmpty() ? sure : plain;
  }

  /** The links that have a gap, callouts last. */
  List<Link> linksOf(Gap gap) {
    return suggester.subjectsOf(gap).stream()
        .map(subject -> Objects.requireNonNull(links.get(subject.id())))
        .sorted(
            Comparator.<Link, Boolean>comparing(link -> link.kind() == SubjectKind.ANNOTATION)
                .thenComparingLong(Link::id))
        .toList();
  }

  /** The damaged links, but for callouts that only share the fate of what they show. */
  List<RepairReport.Left> left() {
    List<RepairReport.Left> left = new ArrayList<>();
    Set<Long> echoes =
        check.links().stream().flatMap(link -> link.shownBy().stream()).collect(Collectors.toSet());
    for (Entity subject : graph.subjects()) {
      Link link = Objects.requireNonNull(links.get(subject.id()));
      List<Gap> own = gaps.getOrDefault(subject, List.of());
      boolean damaged = link.status() == LinkStatus.BROKEN || link.status() == LinkStatus.PARTIAL;
      if ((damaged || !own.isEmpty()) && !echoes.contains(link.id())) {
        left.add(
            new RepairReport.Left(
                link, suggester.suggestions(own).stream().map(RepairPlan::unsure).toList()));
      }
    }
    return left;
  }

  // What is sure and still left was refused.
  private static Suggestion unsure(Suggestion suggestion) {
    return suggestion.confidence() == Confidence.SURE
        ? new Suggestion(suggestion.geometry(), Confidence.LIKELY, suggestion.evidence())
        : suggestion;
  }
}
