package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.diff.PartChange.Kind;
import org.steplink.analyser.diff.geometry.KdTree;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Parts;
import org.steplink.queries.graph.Entity;

/** Says which parts and occurrences were added, removed, renamed or moved. */
final class StructureComparison {
  private static final double SAME_PLACE = 5e-3;
  private static final double SAME_DIRECTION = 1e-4;
  private static final int NEIGHBOURS = 8;

  /** Its placement is the identity where the file gives none. */
  private record Seat(Entity occurrence, Placement placement, boolean known) {}

  private final Parts before;
  private final Parts after;
  private final Map<Entity, Entity> pairs;
  private final Map<Entity, Placement> motions;
  private final Unit unit;
  private final List<PartChange> changes = new ArrayList<>();

  /**
   * Prepares the comparison.
   *
   * @param pairs the new product of each old one
   * @param motions by old product, how its own coordinates changed
   */
  StructureComparison(
      Parts before,
      Parts after,
      Map<Entity, Entity> pairs,
      Map<Entity, Placement> motions,
      Unit unit) {
    this.before = before;
    this.after = after;
    this.pairs = pairs;
    this.motions = motions;
    this.unit = unit;
  }

  List<PartChange> changes() {
    Set<Entity> kept = new HashSet<>(pairs.values());
    for (Entity old : before.products()) {
      Entity now = pairs.get(old);
      if (now == null) {
        changes.add(
            PartChange.of(
                Kind.REMOVED, before.nameOf(old), old, "gone" + holders(old, before, " from ")));
      } else {
        compare(old, now, kept);
      }
    }
    after.products().stream()
        .filter(now -> !kept.contains(now))
        .forEach(
            now ->
                changes.add(
                    PartChange.of(
                        Kind.ADDED, after.nameOf(now), now, "new" + holders(now, after, " in "))));
    changes.sort(
        Comparator.comparing(PartChange::kind)
            .thenComparing(PartChange::product)
            .thenComparingLong(PartChange::id));
    return changes;
  }

  private static String holders(Entity product, Parts parts, String lead) {
    String names =
        Occurrences.of(product).stream()
            .flatMap(each -> Stream.ofNullable(Occurrences.assembly(each)))
            .distinct()
            .map(parts::nameOf)
            .sorted()
            .limit(4)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : lead + names;
  }

  private void compare(Entity old, Entity now, Set<Entity> kept) {
    if (!Parts.plainName(old).equals(Parts.plainName(now))
        && PartMatcher.isNamed(old)
        && PartMatcher.isNamed(now)) {
      changes.add(PartChange.of(Kind.RENAMED, after.nameOf(now), now, "was " + before.nameOf(old)));
    }
    Map<Entity, List<Seat>> earlier = seats(old, pairs::get);
    Map<Entity, List<Seat>> later = seats(now, part -> kept.contains(part) ? part : null);
    for (Entity part :
        Stream.concat(earlier.keySet().stream(), later.keySet().stream()).distinct().toList()) {
      compareSeats(
          after.nameOf(part),
          after.nameOf(now),
          earlier.getOrDefault(part, List.of()),
          later.getOrDefault(part, List.of()));
    }
  }

  /**
   * An assembly's occurrences by the new self of their part. Parts that came or went are left out.
   */
  private Map<Entity, List<Seat>> seats(
      Entity assembly, Function<Entity, @Nullable Entity> newSelf) {
    Map<Entity, List<Seat>> seats = new LinkedHashMap<>();
    for (Entity occurrence : Occurrences.in(assembly)) {
      Entity part = Occurrences.component(occurrence);
      Entity now = part == null ? null : newSelf.apply(part);
      if (now != null) {
        Placement placement = Occurrences.placement(occurrence);
        // A part that was exported in other coordinates, and placed to make up for it, has not
        // moved.
        Placement seat =
            Objects.requireNonNullElse(placement, Placement.IDENTITY)
                .compose(motions.getOrDefault(part, Placement.IDENTITY).inverse());
        seats
            .computeIfAbsent(now, key -> new ArrayList<>())
            .add(new Seat(occurrence, seat, placement != null));
      }
    }
    return seats;
  }

  private void compareSeats(String part, String assembly, List<Seat> earlier, List<Seat> later) {
    Set<Seat> gone = new LinkedHashSet<>(earlier);
    Set<Seat> fresh = new LinkedHashSet<>(later);
    pairOff(
        gone,
        fresh,
        (old, now) -> !old.known || !now.known || isSame(old.placement, now.placement));
    pairOff(gone, fresh, (old, now) -> true)
        .forEach(
            (old, now) ->
                changes.add(
                    PartChange.of(
                        Kind.MOVED,
                        part,
                        now.occurrence,
                        move(old.placement, now.placement) + " in " + assembly)));
    String counts = " in %s, which has %d for %d".formatted(assembly, later.size(), earlier.size());
    gone.forEach(
        old ->
            changes.add(
                PartChange.of(
                    Kind.REMOVED,
                    part,
                    old.occurrence,
                    "an occurrence" + at(old) + " is gone" + counts)));
    fresh.forEach(
        now ->
            changes.add(
                PartChange.of(
                    Kind.ADDED, part, now.occurrence, "a new occurrence" + at(now) + counts)));
  }

  /** Takes pairs out of both sets, neighbours first. */
  private static Map<Seat, Seat> pairOff(
      Set<Seat> gone, Set<Seat> fresh, BiPredicate<Seat, Seat> fits) {
    Map<Seat, Seat> paired = new LinkedHashMap<>();
    for (int found = -1; found < paired.size() && !gone.isEmpty() && !fresh.isEmpty(); ) {
      found = paired.size();
      KdTree<Seat> nearby = new KdTree<>(fresh, seat -> seat.placement.origin());
      Iterator<Seat> inOrder = List.copyOf(fresh).iterator();
      List<List<Seat>> offers = new ArrayList<>();
      for (Seat old : gone) {
        // Occurrences at one spot all have the same neighbours, so each also meets the one of its
        // rank.
        Stream.concat(
                inOrder.hasNext() ? Stream.of(inOrder.next()) : Stream.<Seat>of(),
                nearby.nearest(old.placement.origin(), NEIGHBOURS).stream())
            .filter(now -> fits.test(old, now))
            .forEach(now -> offers.add(List.of(old, now)));
      }
      offers.sort(
          Comparator.comparingDouble(
              offer ->
                  offer.get(0).placement.origin().distanceTo(offer.get(1).placement.origin())));
      for (List<Seat> offer : offers) {
        if (gone.contains(offer.get(0)) && fresh.remove(offer.get(1))) {
          gone.remove(offer.get(0));
          paired.put(offer.get(0), offer.get(1));
        }
      }
    }
    return paired;
  }

  private static boolean isSame(Placement one, Placement other) {
    return one.origin().distanceTo(other.origin()) <= SAME_PLACE && !isTurned(one, other);
  }

  private static boolean isTurned(Placement one, Placement other) {
    return one.x().distanceTo(other.x()) > SAME_DIRECTION
        || one.z().distanceTo(other.z()) > SAME_DIRECTION;
  }

  private String move(Placement old, Placement now) {
    List<String> words = new ArrayList<>();
    double distance = old.origin().distanceTo(now.origin());
    if (distance > SAME_PLACE) {
      words.add(
          "moved %s, from %s to %s"
              .formatted(
                  Quantity.fromBase(distance, unit), point(old.origin()), point(now.origin())));
    }
    if (isTurned(old, now)) {
      double cosine = (old.x().dot(now.x()) + old.y().dot(now.y()) + old.z().dot(now.z()) - 1) / 2;
      words.add(
          "turned by "
              + new Quantity(
                  Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))), Unit.DEGREE));
    }
    return String.join(" and ", words);
  }

  private String at(Seat seat) {
    return seat.known ? " at " + point(seat.placement.origin()) : "";
  }

  private String point(Vector point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(each -> Quantity.number((Math.rint(each * 1e3) / 1e3 + 0.0) / unit.factor()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
