package org.steplink.analyser.diff;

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
import org.steplink.analyser.diff.Assignment.Pair;
import org.steplink.analyser.diff.Match.Method;
import org.steplink.queries.graph.Entity;

/**
 * Finds each old subject's new self. Each round groups the subjects still single by a key, so that
 * strong evidence is used up before weak, and nothing is compared with everything.
 */
final class Matcher {
  private final Shifts shifts;
  private final List<Pair> pairs = new ArrayList<>();
  // The number of a subject's pair, by either of its two instances.
  private final Map<Entity, Integer> oldPairs = new HashMap<>();
  private final Map<Entity, Integer> newPairs = new HashMap<>();
  private final Map<Profile, Map<Entity, Integer>> sideOf = new HashMap<>();
  private List<Profile> olds = List.of();
  private List<Profile> news = List.of();

  private Matcher(Shifts shifts) {
    this.shifts = shifts;
  }

  static List<Pair> match(List<Profile> before, List<Profile> after, Shifts shifts) {
    Matcher matcher = new Matcher(shifts);
    before.forEach(profile -> matcher.sideOf.put(profile, matcher.oldPairs));
    after.forEach(profile -> matcher.sideOf.put(profile, matcher.newPairs));
    // Annotations come last, as they go by what they show.
    for (SubjectKind kind : SubjectKind.values()) {
      matcher.olds = ofKind(before, kind);
      matcher.news = ofKind(after, kind);
      matcher.rounds();
    }
    return matcher.pairs;
  }

  private static List<Profile> ofKind(List<Profile> profiles, SubjectKind kind) {
    return profiles.stream()
        .filter(profile -> profile.kind() == kind)
        .sorted(Comparator.comparing(profile -> profile.facts().name()))
        .toList();
  }

  private void rounds() {
    Predicate<Likeness> any = likeness -> true;
    Predicate<Likeness> inPlace = likeness -> likeness.shift().isNone();
    round(Method.UUID, Matcher::uuids, any);
    round(Method.ANCHOR, each -> each.entity().texts("stepAnchors"), any);
    round(Method.OWNER, this::owners, any);
    round(Method.GEOMETRY, each -> located(each.content(), each.places()), any);
    round(Method.GEOMETRY, each -> located(each.content(), each.carriers()), inPlace);
    round(Method.LABEL, Matcher::letter, any);
    round(Method.CONTENT, each -> each.patches().isEmpty() ? said(each) : List.of(), any);
    round(Method.GEOMETRY, each -> located(each.family(), each.places()), any);
    round(Method.GEOMETRY, each -> located(each.family(), each.carriers()), inPlace);
    round(Method.NEAREST, each -> List.of(each.family()), Likeness::isPlausible);
    round(Method.CONTENT, Matcher::said, Likeness::isRecognisable);
  }

  /** A subject whose key is empty sits the round out. */
  private void round(Method method, Function<Profile, List<?>> key, Predicate<Likeness> allowed) {
    if (olds.isEmpty() || news.isEmpty()) {
      return;
    }
    Map<List<?>, List<Profile>> newGroups = group(news, key);
    group(olds, key)
        .forEach(
            (shared, group) -> {
              List<Profile> others = newGroups.getOrDefault(shared, List.of());
              new Assignment(group, others, shifts, allowed).pairs(method).forEach(this::add);
            });
    olds = olds.stream().filter(each -> !oldPairs.containsKey(each.entity())).toList();
    news = news.stream().filter(each -> !newPairs.containsKey(each.entity())).toList();
  }

  private void add(Pair pair) {
    oldPairs.put(pair.old().entity(), pairs.size());
    newPairs.put(pair.now().entity(), pairs.size());
    pairs.add(pair);
  }

  private static Map<List<?>, List<Profile>> group(
      List<Profile> profiles, Function<Profile, List<?>> key) {
    Map<List<?>, List<Profile>> groups = new LinkedHashMap<>();
    for (Profile profile : profiles) {
      List<?> shared = key.apply(profile);
      if (!shared.isEmpty()) {
        groups.computeIfAbsent(shared, unused -> new ArrayList<>()).add(profile);
      }
    }
    return groups;
  }

  private static List<?> uuids(Profile profile) {
    return profile.entity().usedBy("uuid_attribute", "identified_item").stream()
        .map(attribute -> attribute.text("identifier").toLowerCase(Locale.ROOT))
        .filter(identifier -> !identifier.isBlank())
        .sorted()
        .toList();
  }

  private List<?> owners(Profile profile) {
    Map<Entity, Integer> numbers = sideOf.getOrDefault(profile, Map.of());
    return profile.owners().stream().map(numbers::get).filter(Objects::nonNull).sorted().toList();
  }

  private static List<?> located(String says, Set<Integer> geometry) {
    return geometry.isEmpty() ? List.of() : List.of(says, geometry.stream().sorted().toList());
  }

  private static List<?> letter(Profile profile) {
    return profile.kind() == SubjectKind.DATUM ? profile.facts().datums() : List.of();
  }

  private static List<?> said(Profile profile) {
    return List.of(profile.content());
  }
}
