package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.queries.graph.Entity;

/** What is known around one gap, and the criteria and candidates that the evidence adds. */
final class Inquiry {
  private final Gap gap;
  private final Survey survey;
  private final Set<Entity> owners;
  private final PartShape part;
  private final @Nullable Entity group;
  private final List<Locus> siblings;
  private final List<Criterion> criteria = new ArrayList<>();
  private final Set<Candidate> named = new LinkedHashSet<>();
  private final Set<Clue> distrusted = EnumSet.noneOf(Clue.class);
  private boolean doubted;

  Inquiry(Gap gap, Survey survey) {
    this.gap = gap;
    this.survey = survey;
    owners = survey.tree().above(gap.owner());
    part = survey.partOf(gap);
    group =
        owners.stream()
            .filter(this::isGroup)
            .filter(each -> !members(each).isEmpty())
            .findFirst()
            .orElse(null);
    siblings =
        group == null
            ? List.of()
            : survey.loci().of(members(group)).stream()
                .filter(each -> each.sort() != Locus.Sort.OTHER)
                .toList();
  }

  // A callout is a group only of aspects that nothing else uses: a distance's has both of its ends.
  private boolean isGroup(Entity owner) {
    return owner.is("shape_aspect")
        || (AspectTree.isAnnotation(owner)
            && semantic().isEmpty()
            && Annotations.presentedBy(owner).stream()
                .noneMatch(shown -> shown.is("dimensional_location")));
  }

  private Set<Entity> members(Entity owner) {
    if (!AspectTree.isAnnotation(owner)) {
      return tree().geometry(owner);
    }
    Set<Entity> members = new LinkedHashSet<>(tree().own(owner));
    tree().below(owner).stream()
        .filter(each -> !AspectTree.isSubject(each))
        .forEach(each -> members.addAll(tree().geometry(each)));
    return members;
  }

  Gap gap() {
    return gap;
  }

  Survey survey() {
    return survey;
  }

  AspectTree tree() {
    return survey.tree();
  }

  Loci loci() {
    return survey.loci();
  }

  PartShape part() {
    return part;
  }

  /** The gap's owner and all that it is under, the nearest first. */
  Set<Entity> owners() {
    return owners;
  }

  /** The dimensions, tolerances and datums that have the gap. */
  List<Entity> semantic() {
    return owners.stream()
        .filter(each -> AspectTree.isSubject(each) && !AspectTree.isAnnotation(each))
        .toList();
  }

  List<Entity> annotations() {
    return owners.stream().filter(AspectTree::isAnnotation).toList();
  }

  /** The smallest group around the gap that still has geometry. */
  @Nullable Entity group() {
    return group;
  }

  /** That geometry. */
  List<Locus> siblings() {
    return siblings;
  }

  /**
   * Whether the siblings can be taken for members of one feature. A callout's two may be the ends
   * of a distance.
   */
  boolean isInPattern() {
    return group != null && siblings.size() > (AspectTree.isAnnotation(group) ? 2 : 0);
  }

  /** Whether this is the only gap under a node. */
  boolean isAloneUnder(Entity node) {
    return survey.gapsUnder(node).stream().allMatch(gap::equals);
  }

  void add(Criterion criterion) {
    criteria.add(criterion);
  }

  /** Adds a candidate that no search among single faces and whole holes would find. */
  void name(Collection<Locus> items) {
    if (!items.isEmpty()) {
      named.add(Candidate.of(items));
    }
  }

  /** Rules out that any candidate is sure. */
  void doubt() {
    doubted = true;
  }

  /** Lets a clue bear out others, but not carry a sure suggestion. */
  void distrust(Clue clue) {
    distrusted.add(clue);
  }

  boolean trusts(Clue clue) {
    return !distrusted.contains(clue);
  }

  List<Criterion> criteria() {
    return criteria;
  }

  Set<Candidate> named() {
    return named;
  }

  boolean isDoubted() {
    return doubted;
  }
}
