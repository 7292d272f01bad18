package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/**
 * Finds what each gap held in the earlier revision. Aspects have no lasting identity, so they are
 * grouped by the paired subjects that use them, and what both sides of a group have cancels out.
 */
final class AspectMatcher {
  private final Survey survey;
  private final AspectTree now;
  private final AspectTree before;
  private final Revision revision;
  private final Map<Entity, Entity> laterSelves = new HashMap<>();
  private final Map<Entity, Locus> oldLoci = new HashMap<>();
  private final Map<Entity, Integer> oldClaims = new HashMap<>();
  private final Map<Entity, Former> lost = new LinkedHashMap<>();

  /** An aspect with the geometry that it has itself. */
  private record Holding(Entity aspect, List<Locus> items) {}

  AspectMatcher(Survey survey, Revision revision) {
    this.survey = survey;
    this.revision = revision;
    now = survey.tree();
    before = new AspectTree(revision.graph());
    before
        .nodes()
        .forEach(node -> before.own(node).forEach(item -> oldClaims.merge(item, 1, Integer::sum)));
    revision.counterparts().forEach((later, earlier) -> laterSelves.put(earlier.subject(), later));
    Map<Set<Entity>, List<Entity>> olds = groups(before, laterSelves::get);
    groups(now, this::paired)
        .forEach((users, aspects) -> compare(users, olds.getOrDefault(users, List.of()), aspects));
  }

  private @Nullable Entity paired(Entity subject) {
    return revision.counterparts().containsKey(subject) ? subject : null;
  }

  private boolean isCertain(Entity subject) {
    Revision.Counterpart counterpart = revision.counterparts().get(subject);
    return counterpart != null && counterpart.certain();
  }

  /**
   * By the most reliable of their users: certain pairs before doubtful ones, and meaning before
   * pictures.
   */
  private Map<Set<Entity>, List<Entity>> groups(
      AspectTree tree, Function<Entity, @Nullable Entity> later) {
    Map<Set<Entity>, List<Entity>> groups = new LinkedHashMap<>();
    for (Entity node : tree.nodes()) {
      if (node.is("shape_aspect") || AspectTree.isAnnotation(node)) {
        users(tree, node, later).stream()
            .collect(
                Collectors.groupingBy(
                    user -> (isCertain(user) ? 0 : 2) + (AspectTree.isAnnotation(user) ? 1 : 0),
                    TreeMap::new,
                    Collectors.toSet()))
            .values()
            .stream()
            .findFirst()
            .ifPresent(users -> groups.computeIfAbsent(users, key -> new ArrayList<>()).add(node));
      }
    }
    return groups;
  }

  private static Set<Entity> users(
      AspectTree tree, Entity node, Function<Entity, @Nullable Entity> later) {
    return tree.above(node).stream()
        .flatMap(each -> Stream.ofNullable(later.apply(each)))
        .collect(Collectors.toSet());
  }

  private void compare(Set<Entity> users, List<Entity> oldAspects, List<Entity> aspects) {
    Entity user =
        Objects.requireNonNull(revision.counterparts().get(users.iterator().next())).subject();
    List<Holding> olds = new ArrayList<>();
    oldAspects.stream()
        .filter(each -> !before.own(each).isEmpty())
        .forEach(each -> olds.add(new Holding(each, old(before.own(each), user))));
    Map<Locus, List<Holding>> holders = new HashMap<>();
    olds.forEach(
        old ->
            old.items()
                .forEach(item -> holders.computeIfAbsent(item, key -> new ArrayList<>()).add(old)));
    CarrierIndex index = new CarrierIndex(holders.keySet());
    Set<Holding> left = new LinkedHashSet<>(olds);
    boolean certain = users.stream().allMatch(this::isCertain);
    boolean relinked = false;
    Map<Entity, List<Locus>> shortOf = new LinkedHashMap<>();
    for (Entity aspect : aspects.stream().filter(each -> !now.own(each).isEmpty()).toList()) {
      Set<Locus> kept = new HashSet<>();
      List<Locus> own = survey.loci().of(now.own(aspect));
      own.forEach(item -> kept.addAll(index.twins(item)));
      Optional<Holding> same =
          kept.stream()
              .flatMap(item -> holders.getOrDefault(item, List.of()).stream())
              .filter(
                  old ->
                      left.contains(old)
                          && old.items().stream().filter(kept::contains).count() >= own.size())
              .min(
                  Comparator.<Holding>comparingInt(old -> old.items().size())
                      .thenComparing(old -> !label(before, old.aspect()).equals(label(now, aspect)))
                      .thenComparingLong(old -> old.aspect().id()));
      same.ifPresent(left::remove);
      same.ifPresent(
          old ->
              shortOf.put(
                  aspect, old.items().stream().filter(item -> !kept.contains(item)).toList()));
      relinked |= same.isEmpty();
    }
    boolean untouched = certain && !relinked;
    shortOf.forEach(
        (aspect, items) -> {
          if (!items.isEmpty()) {
            lost.put(aspect, former(items, untouched, survey.gapsUnder(aspect).size() <= 1));
          }
        });
    assignDerived(aspects, left, untouched);
    List<Entity> empty =
        aspects.stream()
            .filter(each -> now.own(each).isEmpty() && (now.isBare(each) || ownsGap(each)))
            .toList();
    assign(
        empty,
        new ArrayList<>(left),
        oldAspects.stream().filter(before::isBare).toList(),
        certain,
        relinked);
  }

  /** A centre line has sources besides its own curve, so the loss of that leaves no dead end. */
  private void assignDerived(List<Entity> aspects, Set<Holding> left, boolean certain) {
    for (Entity aspect : aspects) {
      if (now.own(aspect).isEmpty() && !now.below(aspect).isEmpty() && !ownsGap(aspect)) {
        List<Holding> same =
            left.stream()
                .filter(
                    old ->
                        !before.below(old.aspect()).isEmpty()
                            && label(before, old.aspect()).equals(label(now, aspect)))
                .toList();
        if (same.size() == 1) {
          put(aspect, same.get(0), certain);
          left.remove(same.get(0));
        }
      }
    }
  }

  private boolean ownsGap(Entity node) {
    return survey.gapsUnder(node).stream()
        .anyMatch(gap -> gap.owner().equals(node) && gap.kind() != Gap.Kind.ASPECT);
  }

  /** Gives each empty aspect one of the old ones that are left: by its label, or else in order. */
  private void assign(
      List<Entity> empty,
      List<Holding> left,
      List<Entity> bareBefore,
      boolean certain,
      boolean relinked) {
    List<Entity> open = new ArrayList<>(empty);
    for (Entity bare : bareBefore) {
      open.stream()
          .filter(each -> label(now, each).equals(label(before, bare)))
          .findFirst()
          .ifPresent(open::remove);
    }
    Map<List<Object>, List<Holding>> olds =
        left.stream().collect(Collectors.groupingBy(old -> label(before, old.aspect())));
    Map<List<Object>, List<Entity>> news =
        open.stream()
            .collect(
                Collectors.groupingBy(
                    each -> label(now, each), LinkedHashMap::new, Collectors.toList()));
    news.forEach(
        (label, alike) -> {
          List<Holding> same = olds.getOrDefault(label, List.of());
          for (int i = 0; same.size() == alike.size() && i < alike.size(); i++) {
            // An aspect that was relinked may have changed places with this one, unless names tell
            // them apart.
            boolean named = !alike.get(i).text("name").isBlank() && alike.size() == 1;
            put(alike.get(i), same.get(i), certain && (named || !relinked));
            open.remove(alike.get(i));
            left.remove(same.get(i));
          }
        });
    if (open.size() == 1 && left.size() == 1) {
      put(open.get(0), left.get(0), certain && !relinked);
    } else if (!left.isEmpty()) {
      List<Locus> all = left.stream().flatMap(old -> old.items().stream()).distinct().toList();
      open.forEach(each -> lost.put(each, former(all, false, false)));
    }
  }

  private Former former(List<Locus> items, boolean certain, boolean whole) {
    return new Former(items, certain, whole, item -> oldClaims.getOrDefault(item.item(), 0) == 1);
  }

  private void put(Entity aspect, Holding old, boolean certain) {
    lost.put(aspect, former(old.items(), certain, survey.gapsUnder(aspect).size() <= 1));
  }

  /** All that tells the aspects of a group apart, but for their geometry. */
  private List<Object> label(AspectTree tree, Entity aspect) {
    Function<Entity, @Nullable Entity> later = tree.equals(now) ? this::paired : laterSelves::get;
    Set<Entity> above = tree.above(aspect);
    Set<Entity> starting = new HashSet<>();
    above.stream()
        .filter(
            each ->
                each.is("dimensional_location")
                    && above.contains(each.ref("relating_shape_aspect")))
        .flatMap(each -> Stream.ofNullable(later.apply(each)))
        .forEach(starting::add);
    return List.of(aspect.type(), aspect.text("name"), users(tree, aspect, later), starting);
  }

  private List<Locus> old(Collection<Entity> items, Entity subject) {
    return items.stream()
        .map(
            item ->
                oldLoci.computeIfAbsent(
                    item, key -> Locus.of(item, revision.motion().apply(subject))))
        .toList();
  }

  /** What a gap held, as far as the earlier revision tells. */
  @Nullable Former formerOf(Gap gap) {
    Former own =
        gap.kind() == Gap.Kind.ASPECT || gap.kind() == Gap.Kind.ASSOCIATION
            ? null
            : lost.get(gap.owner());
    if (own != null) {
      return own;
    }
    // The aspects are built otherwise, so the subjects are compared as wholes.
    List<Entity> subjects =
        now.above(gap.owner()).stream().filter(revision.counterparts()::containsKey).toList();
    boolean semantic = !subjects.stream().allMatch(AspectTree::isAnnotation);
    return subjects.stream()
        .filter(subject -> AspectTree.isAnnotation(subject) != semantic)
        .flatMap(subject -> Stream.ofNullable(lostBy(subject, gap)))
        .min(
            Comparator.<Former, Boolean>comparing(former -> !former.certain())
                .thenComparingInt(former -> former.items().size()))
        .orElse(null);
  }

  private @Nullable Former lostBy(Entity subject, Gap gap) {
    Entity old = Objects.requireNonNull(revision.counterparts().get(subject)).subject();
    Set<Entity> had = new LinkedHashSet<>(old.geometry());
    List<Locus> olds = old(had, old);
    CarrierIndex index = new CarrierIndex(olds);
    Set<Locus> missing = new LinkedHashSet<>(olds);
    boolean gained = false;
    Set<Entity> has = new LinkedHashSet<>(now.geometry(subject));
    has.addAll(subject.geometry());
    for (Locus item : survey.loci().of(has)) {
      List<Locus> same = index.twins(item).isEmpty() ? index.overlapping(item) : index.twins(item);
      same.forEach(missing::remove);
      gained |= same.isEmpty();
    }
    boolean alone = survey.gapsUnder(subject).stream().allMatch(gap::equals);
    // A callout or tolerance whose dimension was deleted has lost more than faces.
    boolean intact = count(before, old) == count(now, subject);
    // A member that is gone with its aspect may have been taken out on purpose.
    boolean edited = gap.isSilent() && !has.isEmpty();
    return missing.isEmpty()
        ? null
        : former(
            List.copyOf(missing),
            isCertain(subject) && alone && intact && !gained && !edited,
            alone && !gained);
  }

  private static long count(AspectTree tree, Entity subject) {
    return tree.within(subject).stream().filter(AspectTree::isSubject).count();
  }

  /** The losses that only the earlier revision shows, each with a subject that has it. */
  Map<Gap, Entity> silentGaps() {
    Map<Gap, Entity> gaps = new LinkedHashMap<>();
    for (Entity node : lost.keySet()) {
      if (survey.gapsUnder(node).isEmpty() && node.is("shape_aspect")) {
        Gap gap = Gap.at(now.isBare(node) ? Gap.Kind.EMPTY : Gap.Kind.SHORT, node);
        now.above(node).stream()
            .filter(each -> paired(each) != null && lostBy(each, gap) != null)
            .findFirst()
            .ifPresent(subject -> gaps.put(gap, subject));
      }
    }
    return gaps;
  }

  /**
   * Whether a subject with no gap has only lost geometry, as when a member or an association is
   * deleted whole.
   */
  boolean hasShrunk(Entity subject, Gap gap) {
    Former former = isCertain(subject) ? lostBy(subject, gap) : null;
    return former != null && former.whole();
  }
}
