package org.steplink.analyser.diff.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.KdTree;

/** Pairs the old and new subjects of one group, the most alike first. */
public final class PairAssignment {
  /** Up to this many pairs are all weighed. Beyond it, each subject meets only its neighbours. */
  private static final int ALL_PAIRS = 10_000;

  private static final int NEIGHBOURS = 8;

  private record Offer(Similarity similarity, double cost) {
    ComparedSubject old() {
      return similarity.old();
    }

    ComparedSubject now() {
      return similarity.now();
    }
  }

  private final List<Offer> offers = new ArrayList<>();
  private final Map<ComparedSubject, List<Offer>> offersOf = new HashMap<>();
  private final Set<ComparedSubject> taken = new HashSet<>();
  private final boolean uneven;

  PairAssignment(
      List<ComparedSubject> olds,
      List<ComparedSubject> news,
      GeometryComparer comparer,
      Predicate<Similarity> allowed) {
    uneven = olds.size() != news.size();
    boolean few = (long) olds.size() * news.size() <= ALL_PAIRS;
    KdTree<ComparedSubject> nearby = new KdTree<>(few ? List.of() : news, ComparedSubject::centre);
    for (int i = 0; i < olds.size(); i++) {
      ComparedSubject old = olds.get(i);
      Set<ComparedSubject> candidates =
          new LinkedHashSet<>(few ? news : nearby.nearest(old.centre(), NEIGHBOURS));
      // Subjects at one spot all have the same neighbours, so each also meets the one of its rank.
      if (i < news.size()) {
        candidates.add(news.get(i));
      }
      for (ComparedSubject now : candidates) {
        Similarity similarity = new Similarity(old, now, comparer);
        if (allowed.test(similarity)) {
          Offer offer = new Offer(similarity, similarity.cost());
          offers.add(offer);
          offersOf.computeIfAbsent(old, key -> new ArrayList<>()).add(offer);
          offersOf.computeIfAbsent(now, key -> new ArrayList<>()).add(offer);
        }
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::cost));
  }

  List<Pair> pairs(Match.Method method) {
    List<Pair> pairs = new ArrayList<>();
    for (Offer offer : offers) {
      if (isOpen(offer)) {
        List<Offer> rivals = rivals(offer);
        List<Long> alternatives =
            rivals.stream()
                .map(Offer::now)
                .filter(now -> !now.equals(offer.now()))
                .map(now -> now.side().id())
                .sorted()
                .toList();
        Match match = new Match(method, !rivals.isEmpty(), alternatives);
        pairs.add(new Pair(offer.old(), offer.now(), offer.similarity.geometryChange(), match));
        taken.add(offer.old());
        taken.add(offer.now());
      }
    }
    return pairs;
  }

  private boolean isOpen(Offer offer) {
    return !taken.contains(offer.old()) && !taken.contains(offer.now());
  }

  /** Offers as good as this one. Swapping twins changes nothing, unless one will be left over. */
  private List<Offer> rivals(Offer offer) {
    return Stream.of(offer.old(), offer.now())
        .flatMap(subject -> offersOf.getOrDefault(subject, List.of()).stream())
        .filter(other -> !other.equals(offer) && isOpen(other))
        .filter(other -> other.cost - offer.cost < Similarity.TIE)
        .filter(
            other ->
                uneven || !other.old().isTwinOf(offer.old()) || !other.now().isTwinOf(offer.now()))
        .toList();
  }
}
