package org.steplink.analyser.diff.match;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.SubjectFacts;

/** Whether two subjects say the same, whatever their units and their exporters' habits. */
public final class Equivalence {
  private static final Pattern LEADING_ZERO = Pattern.compile("(?<![\\d.])0(?=\\.\\d)");
  private static final Pattern TRAILING_ZEROS =
      Pattern.compile("(\\.\\d*[1-9])0+(?!\\d)|(?<=\\d)\\.0+(?!\\d)");
  private static final Pattern LAYOUT = Pattern.compile("[\\s|]+");

  private Equivalence() {}

  /** Its type, with those that exporters use for one another made one. */
  static String sort(SubjectFacts facts) {
    if (facts.kind() == SubjectKind.ANNOTATION) {
      return "";
    }
    return switch (facts.type()) {
      case "width", "distance", "size" -> "linear";
      case "coaxiality" -> "concentricity";
      default -> facts.type();
    };
  }

  /** Text without its layout, and without the zeros that some leave out. */
  static String plain(String text) {
    String numbers = TRAILING_ZEROS.matcher(text).replaceAll("$1");
    return LAYOUT.matcher(LEADING_ZERO.matcher(numbers).replaceAll("")).replaceAll("");
  }

  public static boolean sameSort(SubjectFacts one, SubjectFacts other) {
    return sort(one).equals(sort(other));
  }

  public static boolean sameValue(SubjectFacts one, SubjectFacts other) {
    return same(one.value(), other.value());
  }

  public static boolean sameTolerance(SubjectFacts one, SubjectFacts other) {
    List<Quantity> these = one.tolerance().amounts();
    List<Quantity> those = other.tolerance().amounts();
    return one.tolerance().form().equals(other.tolerance().form())
        && these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
  }

  /** A callout that is only strokes has no text to differ in. */
  public static boolean sameText(SubjectFacts one, SubjectFacts other) {
    boolean unknown =
        one.kind() == SubjectKind.ANNOTATION && (one.text().isEmpty() || other.text().isEmpty());
    return unknown || plain(one.text()).equals(plain(other.text()));
  }

  /** Whether they have in common what a person would know them by. */
  static boolean sameHeadline(SubjectFacts one, SubjectFacts other) {
    return switch (one.kind()) {
      case DIMENSION -> one.value() != null && sameValue(one, other);
      case TOLERANCE -> same(one.tolerance().width(), other.tolerance().width());
      case DATUM -> one.datums().equals(other.datums());
      case ANNOTATION ->
          !one.caption().equals(one.name()) && plain(one.caption()).equals(plain(other.caption()));
    };
  }

  /** Whether a value is only rounded otherwise, or a text only edited. */
  static boolean nearHeadline(SubjectFacts one, SubjectFacts other) {
    Quantity a = one.value();
    Quantity b = other.value();
    if (a != null && b != null) {
      return Math.abs(a.base() - b.base()) < 0.01 * Math.abs(a.base());
    }
    return one.kind() == SubjectKind.ANNOTATION && areAlike(one.text(), other.text());
  }

  private static boolean same(@Nullable Quantity one, @Nullable Quantity other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    // A difference that no report could show is an exporter's arithmetic.
    if (one.unit().equals(other.unit()) && one.bare().equals(other.bare())) {
      return true;
    }
    return one.isLength() == other.isLength() && same(one.base(), other.base());
  }

  private static boolean same(double one, double other) {
    return one == other || Math.abs(one - other) <= 1e-6 + 1e-6 * Math.abs(one);
  }

  /** Whether one reads like an edit of the other: most pairs of letters are in both. */
  private static boolean areAlike(String one, String other) {
    Set<String> these = letterPairs(one);
    Set<String> those = letterPairs(other);
    int all = these.size() + those.size();
    these.retainAll(those);
    return these.size() >= 3 && 2.0 * these.size() / all > 0.6;
  }

  private static Set<String> letterPairs(String text) {
    String plain = plain(text);
    Set<String> pairs = new HashSet<>();
    for (int i = 0; i + 2 <= plain.length(); i++) {
      pairs.add(plain.substring(i, i + 2));
    }
    return pairs;
  }
}
