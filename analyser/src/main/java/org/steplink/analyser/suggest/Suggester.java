package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Proposes geometry for the gaps in one model's links. Making one reads all its subjects. */
public final class Suggester {
  /** The rules whose findings mean that a link has lost geometry. */
  public static final Set<String> LOSS_RULES =
      Set.of(
          "link.broken",
          "link.partial",
          "pmi.half-cylinder",
          "pmi.stated-area",
          "pmi.stated-length",
          "pmi.pattern-count");

  private static final int MOST = 5;
  // Beyond so many trials of a candidate, and some for each instance, only named candidates are
  // tried.
  private static final long FREE_TRIALS = 150_000;
  private static final int INSTANCES_PER_TRIAL = 4;

  private final Survey survey;
  private final @Nullable AspectMatcher earlier;
  private final Map<Gap, List<Proposal>> ranked = new HashMap<>();
  private final Map<Entity, List<Gap>> suspected = new HashMap<>();
  private long trialsLeft;

  /** Without an earlier revision, the evidence is the model's own. */
  public Suggester(ModelGraph graph, @Nullable Revision revision) {
    survey = new Survey(graph);
    trialsLeft = FREE_TRIALS + graph.model().instances() / INSTANCES_PER_TRIAL;
    earlier = revision == null ? null : new AspectMatcher(survey, revision);
    if (earlier != null) {
      earlier.silentGaps().forEach(survey::add);
      for (Entity subject : graph.subjects()) {
        Gap gap = survey.gapsUnder(subject).isEmpty() ? shortfallOf(subject) : null;
        if (gap != null && hasNoGapBelow(subject) && earlier.hasShrunk(subject, gap)) {
          survey.add(gap, subject);
        }
      }
    }
  }

  // A callout shrinks with what it shows, which may come later in the file.
  private boolean hasNoGapBelow(Entity subject) {
    return !AspectTree.isAnnotation(subject) || Annotations.presentedBy(subject).isEmpty();
  }

  /**
   * Where a subject whose ways all arrive would take more geometry; null if that is not one place.
   */
  public @Nullable Gap shortfallOf(Entity subject) {
    if (AspectTree.isAnnotation(subject)) {
      return Gap.at(Gap.Kind.ASSOCIATION, subject);
    }
    Entity node = subject;
    Set<Entity> seen = new HashSet<>();
    while (seen.add(node)
        && survey.tree().own(node).isEmpty()
        && survey.tree().below(node).size() == 1) {
      node = survey.tree().below(node).get(0);
    }
    return node.is("shape_aspect") ? Gap.at(Gap.Kind.SHORT, node) : null;
  }

  /** The gaps in a subject's ways, and those that the earlier revision shows. */
  public List<Gap> gaps(Entity subject) {
    return List.copyOf(survey.gapsUnder(subject));
  }

  /** The same, or where a rule says that it has lost geometry, the places that lack it. */
  public List<Gap> suspectedGaps(Entity subject) {
    List<Gap> gaps = gaps(subject);
    return gaps.isEmpty() ? suspected.computeIfAbsent(subject, this::shortfalls) : gaps;
  }

  private List<Gap> shortfalls(Entity subject) {
    AspectTree tree = survey.tree();
    Set<Gap> gaps = new LinkedHashSet<>();
    for (Entity end : tree.ends(subject)) {
      Set<Locus> missing = new HashSet<>(survey.loci().missingHalves(tree.geometry(end)));
      for (Entity aspect : tree.within(end)) {
        Set<Locus> halves = survey.loci().missingHalves(new HashSet<>(tree.own(aspect)));
        if (aspect.is("shape_aspect") && !halves.isEmpty() && missing.containsAll(halves)) {
          missing.removeAll(halves);
          gaps.add(Gap.at(Gap.Kind.SHORT, aspect));
        }
      }
    }
    if (!gaps.isEmpty()) {
      return List.copyOf(gaps);
    }
    return tree.ends(subject).stream()
        .flatMap(end -> Stream.ofNullable(shortfallOf(end)))
        .filter(gap -> !proposals(gap).isEmpty())
        .min(Comparator.comparing(gap -> proposals(gap).get(0).confidence()))
        .stream()
        .toList();
  }

  /** The subjects that have a gap. */
  public List<Entity> subjectsOf(Gap gap) {
    return survey.tree().above(gap.owner()).stream().filter(AspectTree::isSubject).toList();
  }

  /** The representation of the gap's part that holds an item, or null if none does. */
  public @Nullable Entity representationOf(Gap gap, Entity item) {
    return survey.partOf(gap).representationOf(item);
  }

  /** The product_definition_shape to which a new aspect for a proposal belongs, if there is one. */
  public @Nullable Entity shapeOf(Proposal proposal) {
    return Stream.concat(
            survey
                .aspectsAround(proposal.gap())
                .flatMap(aspect -> aspect.refs("of_shape").stream()),
            survey.loci().shapesHolding(proposal.items().get(0)))
        .findFirst()
        .orElse(null);
  }

  /** The ways to fill some gaps, the best first. Each has a proposal for every gap that has any. */
  public List<List<Proposal>> ways(List<Gap> gaps) {
    List<Proposal> best = new ArrayList<>();
    Set<Entity> taken = new HashSet<>();
    for (Gap gap : gaps) {
      proposals(gap).stream()
          .filter(
              each ->
                  each.confidence() == Confidence.SURE || Collections.disjoint(each.items(), taken))
          .findFirst()
          .ifPresent(
              each -> {
                best.add(each);
                taken.addAll(each.items());
              });
    }
    List<List<Proposal>> ways = new ArrayList<>(best.isEmpty() ? List.of() : List.of(best));
    for (int rank = 1; rank < 2 * MOST; rank++) {
      for (int i = 0; i < best.size() && ways.size() < MOST; i++) {
        List<Proposal> others = proposals(best.get(i).gap());
        if (rank < others.size()
            && !best.get(i).equals(others.get(rank))
            && isFree(others.get(rank), best, i)) {
          List<Proposal> way = new ArrayList<>(best);
          way.set(i, others.get(rank));
          ways.add(way);
        }
      }
    }
    return ways;
  }

  private static boolean isFree(Proposal proposal, List<Proposal> chosen, int replaced) {
    return IntStream.range(0, chosen.size())
        .allMatch(
            i -> i == replaced || Collections.disjoint(chosen.get(i).items(), proposal.items()));
  }

  /** Those ways as a subject's suggestions. None is sure while some gap stays open. */
  public List<Suggestion> suggestions(List<Gap> gaps) {
    return ways(gaps).stream()
        .map(
            way ->
                way.size() == gaps.size()
                    ? way
                    : way.stream().map(each -> each.atMost(Confidence.LIKELY)).toList())
        .map(Proposal::together)
        .toList();
  }

  /** For one gap, the best first. */
  public List<Proposal> proposals(Gap gap) {
    List<Proposal> own = rank(gap);
    if (own.isEmpty()
        || own.get(0).confidence() != Confidence.SURE
        || gap.dropped() != null
        || earlier != null) {
      return own;
    }
    // Two members of a group cannot both be this face.
    boolean contested =
        survey.tree().parents(gap.owner()).stream()
            .flatMap(parent -> survey.gapsUnder(parent).stream())
            .filter(other -> !other.equals(gap))
            .flatMap(other -> rank(other).stream().limit(1))
            .anyMatch(
                other ->
                    other.confidence() == Confidence.SURE
                        && !Collections.disjoint(other.items(), own.get(0).items()));
    return contested ? List.of(own.get(0).atMost(Confidence.POSSIBLE)) : own;
  }

  private List<Proposal> rank(Gap gap) {
    return ranked.computeIfAbsent(gap, this::inquire);
  }

  private List<Proposal> inquire(Gap gap) {
    Inquiry inquiry = new Inquiry(gap, survey);
    Optional<FormerEvidence.Twin> twin =
        FormerEvidence.gather(inquiry, earlier == null ? null : earlier.formerOf(gap));
    if (twin.isPresent()) {
      return List.of(settled(inquiry, twin.get()));
    }
    GroupEvidence.gather(inquiry);
    CalloutEvidence.gather(inquiry);
    ValueEvidence.gather(inquiry);
    StatedEvidence.gather(inquiry);
    ControlEvidence.gather(inquiry);
    HabitEvidence.gather(inquiry);
    Set<Candidate> candidates = new LinkedHashSet<>(inquiry.named());
    boolean exhaustive = inquiry.part().items(Locus.Sort.FACE).size() <= trialsLeft;
    if (exhaustive) {
      LeaderEvidence.gather(inquiry);
      addAll(inquiry, candidates);
      trialsLeft -= candidates.size();
    }
    return candidates.isEmpty()
        ? List.of()
        : new Ranking(inquiry, candidates).best(peers(gap), exhaustive);
  }

  private static Proposal settled(Inquiry inquiry, FormerEvidence.Twin twin) {
    int known = inquiry.criteria().size();
    ValueEvidence.gather(inquiry);
    List<String> evidence = new ArrayList<>(twin.evidence());
    evidence.addAll(
        Ranking.evidence(
            inquiry.criteria().stream()
                .skip(known)
                .filter(each -> each.test().apply(twin.candidate()) == Criterion.Fit.PASSES)
                .toList()));
    boolean fits = !ValueEvidence.contradicts(inquiry, twin.candidate());
    if (!fits) {
      evidence.add("but the stated value does not fit it");
    }
    return new Proposal(
        inquiry.gap(),
        twin.candidate().entities(),
        fits ? Confidence.SURE : Confidence.LIKELY,
        evidence);
  }

  /** Each face and each whole split face; edges and curves too where the exporter links to such. */
  private void addAll(Inquiry inquiry, Set<Candidate> candidates) {
    Set<Locus> present = new HashSet<>(inquiry.isInPattern() ? inquiry.siblings() : List.of());
    boolean wireframe = inquiry.part().items(Locus.Sort.FACE).isEmpty();
    for (Locus.Sort sort : List.of(Locus.Sort.FACE, Locus.Sort.EDGE, Locus.Sort.CURVE)) {
      if (sort == Locus.Sort.FACE || wireframe || survey.habits().links(sort)) {
        for (Locus item : inquiry.part().items(sort)) {
          List<Locus> whole = survey.loci().whole(item);
          if (!present.contains(item) && !item.pieces().isEmpty()) {
            candidates.add(new Candidate(List.of(item)));
          }
          if (whole.size() > 1 && Collections.disjoint(present, whole)) {
            candidates.add(new Candidate(whole));
          }
        }
      }
    }
  }

  /**
   * The gaps in members of one group that nothing else uses, so that it does not matter which gets
   * which face.
   */
  private List<Gap> peers(Gap gap) {
    List<Entity> parents = survey.tree().parents(gap.owner());
    if (parents.isEmpty()
        || gap.isSilent()
        || gap.dropped() != null
        || parents.stream().anyMatch(each -> each.is("dimensional_location"))) {
      return List.of(gap);
    }
    return survey.gapsUnder(parents.get(0)).stream()
        .filter(
            other ->
                other.kind() == gap.kind()
                    && other.dropped() == null
                    && survey.tree().parents(other.owner()).equals(parents))
        .toList();
  }
}
