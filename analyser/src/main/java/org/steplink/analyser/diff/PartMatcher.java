package org.steplink.analyser.diff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.pmi.Parts;
import org.steplink.queries.graph.Entity;

/** Finds each old part's new self: by its number, by its name, and then by its shape. */
final class PartMatcher {
  // A kernel that is given no names counts its shapes, and counts them anew in each export.
  private static final Pattern COUNTED = Pattern.compile("Open CASCADE STEP translator.*|");
  private static final double ALIKE = 0.75;
  private static final int MOST_PAIRS_WEIGHED = 250_000;

  private final Parts before;
  private final Parts after;
  private final Set<Entity> olds;
  private final Set<Entity> news;
  private final Map<Entity, Entity> pairs = new LinkedHashMap<>();
  private final Map<Entity, List<String>> shapes = new HashMap<>();

  private PartMatcher(Parts before, Parts after) {
    this.before = before;
    this.after = after;
    olds = new LinkedHashSet<>(before.products());
    news = new LinkedHashSet<>(after.products());
  }

  /** The new product of each old one that has one. */
  static Map<Entity, Entity> match(Parts before, Parts after) {
    PartMatcher matcher = new PartMatcher(before, after);
    Function<Entity, List<?>> both =
        product ->
            given(product, "id").isEmpty()
                ? List.of()
                : List.of(product.text("id"), product.text("name"));
    matcher.round(both, true);
    matcher.round(
        product ->
            List.of(both.apply(product), matcher.shape(product)).stream().anyMatch(List::isEmpty)
                ? List.of()
                : List.of(both.apply(product), matcher.shape(product)),
        false);
    matcher.round(product -> given(product, "id"), true);
    matcher.round(product -> given(product, "name"), true);
    matcher.round(matcher::shape, false);
    matcher.round(both, false);
    matcher.pairAlike();
    matcher.pairAssemblies();
    matcher.round(product -> List.of(product.text("id"), product.text("name")), false);
    return matcher.pairs;
  }

  /** Whether a person named a product, and not a counter. */
  static boolean isNamed(Entity product) {
    return !given(product, "id").isEmpty() || !given(product, "name").isEmpty();
  }

  private static List<String> given(Entity product, String attribute) {
    String text = product.text(attribute).strip();
    return COUNTED.matcher(text).matches() ? List.of() : List.of(text);
  }

  /** Products with an empty key sit the round out. Several of one key pair in their order. */
  private void round(Function<Entity, List<?>> key, boolean onlyUnique) {
    if (olds.isEmpty() || news.isEmpty()) {
      return;
    }
    Map<List<?>, List<Entity>> later = news.stream().collect(Collectors.groupingBy(key));
    olds.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (shared, earlier) -> {
              List<Entity> same =
                  shared.isEmpty() ? List.of() : later.getOrDefault(shared, List.of());
              if (!onlyUnique || (same.size() == 1 && earlier.size() == 1)) {
                IntStream.range(0, Math.min(same.size(), earlier.size()))
                    .forEach(i -> pair(earlier.get(i), same.get(i)));
              }
            });
  }

  private void pair(Entity old, Entity now) {
    pairs.put(old, now);
    olds.remove(old);
    news.remove(now);
  }

  /** A part that was both edited and renamed keeps most of its surfaces. */
  private void pairAlike() {
    for (Entity old :
        (long) olds.size() * news.size() > MOST_PAIRS_WEIGHED
            ? List.<Entity>of()
            : List.copyOf(olds)) {
      news.stream()
          .max(Comparator.comparingDouble(now -> share(shape(old), shape(now))))
          .filter(now -> share(shape(old), shape(now)) >= ALIKE)
          .ifPresent(now -> pair(old, now));
    }
  }

  /** An assembly under another name holds the same parts. Pairing one may settle the one above. */
  private void pairAssemblies() {
    for (int known = -1; known < pairs.size() && !olds.isEmpty() && !news.isEmpty(); ) {
      known = pairs.size();
      Map<Entity, Set<Entity>> holders = new HashMap<>();
      news.forEach(
          now ->
              components(now)
                  .forEach(
                      part ->
                          holders.computeIfAbsent(part, key -> new LinkedHashSet<>()).add(now)));
      for (Entity old : List.copyOf(olds)) {
        List<Entity> parts =
            components(old).stream().map(part -> pairs.getOrDefault(part, part)).toList();
        parts.stream()
            .flatMap(part -> holders.getOrDefault(part, Set.of()).stream())
            .distinct()
            .filter(now -> news.contains(now) && share(parts, components(now)) >= 0.5)
            .findFirst()
            .ifPresent(now -> pair(old, now));
      }
    }
  }

  private static List<Entity> components(Entity product) {
    return Occurrences.in(product).stream()
        .flatMap(each -> Stream.ofNullable(Occurrences.component(each)))
        .distinct()
        .toList();
  }

  private static <T> double share(List<T> one, List<T> other) {
    Set<T> common = new HashSet<>(one);
    common.retainAll(new HashSet<>(other));
    return common.isEmpty() ? 0 : (double) common.size() / Math.max(one.size(), other.size());
  }

  /** Its distinct surfaces, sorted. */
  private List<String> shape(Entity product) {
    return shapes.computeIfAbsent(
        product,
        key ->
            Piece.of((olds.contains(product) ? before : after).all("connected_face_set", product))
                .stream()
                .map(Piece::shape)
                .map(
                    shape ->
                        shape.form()
                            + rounded(
                                shape.foot().x(),
                                shape.foot().y(),
                                shape.foot().z(),
                                shape.radius()))
                .distinct()
                .sorted()
                .toList());
  }

  private static String rounded(double... numbers) {
    return Arrays.toString(
        Arrays.stream(numbers).mapToLong(number -> Math.round(number * 100 + 0.137)).toArray());
  }
}
