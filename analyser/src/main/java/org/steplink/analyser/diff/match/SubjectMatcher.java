package org.steplink.analyser.diff.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.Match.Method;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.queries.graph.Entity;

/**
 * Finds each old subject's new self. Each round groups the subjects still single by a key, so that
 * strong evidence is used up before weak, and nothing is compared with everything.
 */
public final class SubjectMatcher {
  private final GeometryComparer comparer;
  private final List<Pair> pairs = new ArrayList<>();
  // The number of a subject's pair, by either of its two instances.
  private final Map<Entity, Integer> oldPairs = new HashMap<>();
  private final Map<Entity, Integer> newPairs = new HashMap<>();
  private final Map<ComparedSubject, Map<Entity, Integer>> sideOf = new HashMap<>();
  private List<ComparedSubject> olds = List.of();
  private List<ComparedSubject> news = List.of();

  private SubjectMatcher(GeometryComparer comparer) {
    this.comparer = comparer;
  }

  public static List<Pair> match(
      List<ComparedSubject> before, List<ComparedSubject> after, GeometryComparer comparer) {
    SubjectMatcher matcher = new SubjectMatcher(comparer);
    before.forEach(subject -> matcher.sideOf.put(subject, matcher.oldPairs));
    after.forEach(subject -> matcher.sideOf.put(subject, matcher.newPairs));
    // Annotations come last, as they go by what they show.
    for (SubjectKind kind : SubjectKind.values()) {
      matcher.olds = ofKind(before, kind);
      matcher.news = ofKind(after, kind);
      matcher.rounds();
    }
    return matcher.pairs;
  }

  private static List<ComparedSubject> ofKind(List<ComparedSubject> subjects, SubjectKind kind) {
    return subjects.stream()
        .filter(subject -> subject.kind() == kind)
        .sorted(Comparator.comparing(subject -> subject.facts().name()))
        .toList();
  }

  private void rounds() {
    Predicate<Similarity> any = similarity -> true;
    Predicate<Similarity> inPlace = similarity -> similarity.geometryChange().isNone();
    round(Method.UUID, SubjectMatcher::uuids, any);
    round(Method.ANCHOR, each -> each.entity().texts("stepAnchors"), any);
    round(Method.OWNER, this::owners, any);
    round(Method.GEOMETRY, each -> located(each.content(), each.places()), any);
    round(Method.GEOMETRY, each -> located(each.content(), each.carriers()), inPlace);
    round(Method.LABEL, SubjectMatcher::letter, any);
    round(Method.CONTENT, each -> each.patches().isEmpty() ? said(each) : List.of(), any);
    round(Method.GEOMETRY, each -> located(each.family(), each.places()), any);
    round(Method.GEOMETRY, each -> located(each.family(), each.carriers()), inPlace);
    round(Method.NEAREST, each -> List.of(each.family()), Similarity::isPlausible);
    round(Method.CONTENT, SubjectMatcher::said, Similarity::isRecognisable);
  }

  /** A subject whose key is empty sits the round out. */
  private void round(
      Method method, Function<ComparedSubject, List<?>> key, Predicate<Similarity> allowed) {
    if (olds.isEmpty() || news.isEmpty()) {
      return;
    }
    Map<List<?>, List<ComparedSubject>> newGroups = group(news, key);
    group(olds, key)
        .forEach(
            (shared, group) -> {
              List<ComparedSubject> others = newGroups.getOrDefault(shared, List.of());
              new PairAssignment(group, others, comparer, allowed).pairs(method).forEach(this::add);
            });
    olds = olds.stream().filter(each -> !oldPairs.containsKey(each.entity())).toList();
    news = news.stream().filter(each -> !newPairs.containsKey(each.entity())).toList();
  }

  private void add(Pair pair) {
    oldPairs.put(pair.old().entity(), pairs.size());
    newPairs.put(pair.now().entity(), pairs.size());
    pairs.add(pair);
  }

  private static Map<List<?>, List<ComparedSubject>> group(
      List<ComparedSubject> subjects, Function<ComparedSubject, List<?>> key) {
    Map<List<?>, List<ComparedSubject>> groups = new LinkedHashMap<>();
    for (ComparedSubject subject : subjects) {
      List<?> shared = key.apply(subject);
      if (!shared.isEmpty()) {
        groups.computeIfAbsent(shared, unused -> new ArrayList<>()).add(subject);
      }
    }
    return groups;
  }

  private static List<?> uuids(ComparedSubject subject) {
    return subject.entity().usedBy("uuid_attribute", "identified_item").stream()
        .map(attribute -> attribute.text("identifier").toLowerCase(Locale.ROOT))
        .filter(identifier -> !identifier.isBlank())
        .sorted()
        .toList();
  }

  private List<?> owners(ComparedSubject subject) {
    Map<Entity, Integer> numbers = sideOf.getOrDefault(subject, Map.of());
    return subject.owners().stream().map(numbers::get).filter(Objects::nonNull).sorted().toList();
  }

  private static List<?> located(String says, Set<Integer> geometry) {
    return geometry.isEmpty() ? List.of() : List.of(says, geometry.stream().sorted().toList());
  }

  private static List<?> letter(ComparedSubject subject) {
    return subject.kind() == SubjectKind.DATUM ? subject.facts().datums() : List.of();
  }

  private static List<?> said(ComparedSubject subject) {
    return List.of(subject.content());
  }
}
