package org.steplink.analyser.suggest;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionType;
import org.steplink.queries.graph.Entity;

/** How a file's exporter links, as its sound links show. */
final class Habits {
  /** How often something holds, of the times that it could. */
  static final class Tally {
    private int held;
    private int all;

    void add(boolean holds) {
      held += holds ? 1 : 0;
      all++;
    }

    /** Never quite 0 or 1, and a half where nothing is known. */
    double share() {
      return (held + 0.5) / (all + 1);
    }

    /** Whether it held each time, and at least so often. */
    boolean always(int fewest) {
      return held == all && all >= fewest;
    }

    boolean never() {
      return held == 0;
    }
  }

  private final Map<Entity, Integer> claims = new HashMap<>();
  private final Map<Locus.Sort, Integer> sorts = new EnumMap<>(Locus.Sort.class);
  private final Map<Form, Integer> forms = new EnumMap<>(Form.class);
  private final Tally exclusive = new Tally();
  private final Tally severalItems = new Tally();
  private final Tally loneWhole = new Tally();
  private final Map<String, Map<Entity, Boolean>> wholeEnds = new HashMap<>();
  private final Map<String, Integer> heldEnds = new HashMap<>();
  private final Set<Entity> sized = new HashSet<>();
  private int items;

  Habits(AspectTree tree, Loci loci, Predicate<Entity> hasGap) {
    for (Entity node : tree.nodes()) {
      List<Entity> own = tree.own(node);
      own.forEach(item -> count(loci.of(item)));
      if (!own.isEmpty()) {
        severalItems.add(own.size() > 1);
      }
      if (loci.hasSplitFace(own)
          && tree.parents(node).stream()
              .noneMatch(parent -> parent.is("shape_aspect") && !parent.is("datum"))) {
        loneWhole.add(loci.missingHalves(new HashSet<>(own)).isEmpty());
      }
    }
    claims
        .values()
        .forEach(count -> IntStream.range(0, count).forEach(i -> exclusive.add(count == 1)));
    for (Entity subject : tree.graph().subjects()) {
      for (Entity end : tree.ends(subject)) {
        Set<Entity> geometry = tree.geometry(end);
        if (geometry.size() > 0 && !hasGap.test(end) && loci.hasSplitFace(geometry)) {
          wholeEnds
              .computeIfAbsent(use(subject), key -> new HashMap<>())
              .put(end, loci.missingHalves(geometry).isEmpty());
        }
      }
      if (isRoundSize(subject)) {
        sized.addAll(tree.geometry(subject));
      }
    }
  }

  private void count(Locus item) {
    items++;
    claims.merge(item.item(), 1, Integer::sum);
    sorts.merge(item.sort(), 1, Integer::sum);
    forms.merge(item.shape().form(), 1, Integer::sum);
  }

  static boolean isRoundSize(Entity subject) {
    if (!subject.is("dimensional_size")) {
      return false;
    }
    DimensionType type = Dimension.of(subject).type();
    return type.isDiameter() || type.isRadius();
  }

  private static String use(Entity subject) {
    return subject.is("dimensional_location")
        ? "location"
        : AspectTree.isAnnotation(subject) ? "annotation" : "feature";
  }

  boolean isClaimed(Entity item) {
    return claims.containsKey(item);
  }

  /** Whether some diameter or radius is on it. */
  boolean isSized(Entity item) {
    return sized.contains(item);
  }

  boolean links(Locus.Sort sort) {
    return sorts.containsKey(sort);
  }

  double share(Locus.Sort sort) {
    return (sorts.getOrDefault(sort, 0) + (sort == Locus.Sort.FACE ? 2 : 0.1)) / (items + 2.3);
  }

  double share(Form form) {
    return (forms.getOrDefault(form, 0) + (form == Form.PLANE || form == Form.CYLINDER ? 2 : 0.2))
        / (items + 6);
  }

  /** Whether an item belongs to just one aspect. */
  Tally exclusive() {
    return exclusive;
  }

  /** Whether an aspect has several items of its own. */
  Tally severalItems() {
    return severalItems;
  }

  /** Whether an aspect in no group has all halves of its split faces. */
  Tally loneWhole() {
    return loneWhole;
  }

  /** Whether the ends of subjects like this one have all halves, leaving out some ends. */
  Tally wholeEnds(Entity subject, Set<Entity> except) {
    Map<Entity, Boolean> ends = wholeEnds.getOrDefault(use(subject), Map.of());
    Tally tally = new Tally();
    tally.all = ends.size();
    tally.held =
        heldEnds.computeIfAbsent(
            use(subject), key -> (int) ends.values().stream().filter(whole -> whole).count());
    for (Entity end : except) {
      Boolean whole = ends.get(end);
      tally.all -= whole == null ? 0 : 1;
      tally.held -= Boolean.TRUE.equals(whole) ? 1 : 0;
    }
    return tally;
  }
}
