package org.steplink.analyser.diff.match;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.Phrase;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.pmi.Tolerance;

/** Whether two subjects say the same, whatever their units and their exporters' habits. */
public final class Equivalence {
  private static final Pattern LEADING_ZERO = Pattern.compile("(?<![\\d.])0(?=\\.\\d)");
  private static final Pattern LAYOUT = Pattern.compile("[\\s|]+");
  private static final Pattern MODIFIER_SIZE = Pattern.compile(" -?\\d[^\\]\\[]*]");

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
    String numbers = Notation.unpadded(text);
    return LAYOUT.matcher(LEADING_ZERO.matcher(numbers).replaceAll("")).replaceAll("");
  }

  public static boolean sameSort(SubjectFacts one, SubjectFacts other) {
    return sort(one).equals(sort(other));
  }

  public static boolean sameValue(SubjectFacts one, SubjectFacts other) {
    return same(one.value(), other.value());
  }

  /** Limits are the same if they are so as deviations, or as the sizes that they allow. */
  public static boolean sameTolerance(SubjectFacts one, SubjectFacts other) {
    if (same(one.tolerance().phrase(), other.tolerance().phrase())) {
      return true;
    }
    boolean ranges = one.tolerance().isRange() && other.tolerance().isRange();
    return (ranges || isConverted(one, other)) && same(extremes(one), extremes(other));
  }

  /** Whether they are as wide, but for the rounding of each of their bounds. */
  public static boolean sameWidth(Tolerance one, Tolerance other) {
    return same(one.width(), other.width())
        || IntStream.range(0, Math.min(one.amounts().size(), other.amounts().size()))
            .limit(one.form().endsWith("±") ? 2 : 1)
            .allMatch(i -> same(one.amounts().get(i), other.amounts().get(i)));
  }

  /** The sizes of their modifiers are left to a clause, which knows their units. */
  public static boolean sameDatums(SubjectFacts one, SubjectFacts other) {
    return one.datums().equals(other.datums()) || letters(one).equals(letters(other));
  }

  /** Its text, and for a dimension its notes in a drawing's words. */
  public static String text(SubjectFacts facts) {
    return facts.kind() == SubjectKind.DIMENSION
        ? facts.text().replace("theoretical", "basic").replace("auxiliary", "reference")
        : facts.text();
  }

  static boolean same(Phrase one, Phrase other) {
    List<Quantity> these = one.amounts();
    List<Quantity> those = other.amounts();
    return (one.form().equals(other.form()) || plain(one.form()).equals(plain(other.form())))
        && these.size() == those.size()
        && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
  }

  /** A callout that is only strokes has no text to differ in. */
  public static boolean sameText(SubjectFacts one, SubjectFacts other) {
    boolean unknown =
        one.kind() == SubjectKind.ANNOTATION && (one.text().isEmpty() || other.text().isEmpty());
    return unknown
        || one.text().equals(other.text())
        || plain(text(one)).equals(plain(text(other)));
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
    if (one.isLength() != other.isLength()) {
      return false;
    } else if (same(one.base(), other.base())) {
      return true;
    }
    Quantity a = one.in(Notation.readable(one.unit()));
    Quantity b = other.in(Notation.readable(other.unit()));
    if (!a.unit().equals(b.unit()) || (!one.isLength() && !one.unit().equals(other.unit()))) {
      return one.isLength()
          ? isRounded(a, b) || isRounded(b, a)
          : isRounded(one, other) || isRounded(other, one);
    }
    // A difference that no report could show is an exporter's arithmetic.
    return Notation.EXACT.write(a).equals(Notation.EXACT.write(b));
  }

  /**
   * Whether one is the other in another unit, to three decimals of a millimetre or four of others.
   */
  private static boolean isRounded(Quantity rounded, Quantity source) {
    double digit = rounded.unit().equals(Unit.MILLIMETRE) ? 1e-3 : 1e-4;
    // The middle of two rounded limits may end in half a digit.
    double halves = 2 * rounded.value() / digit;
    return rounded.value() * source.value() > 0
        && Math.abs(halves - Math.rint(halves)) < 1e-4
        && Math.abs(rounded.value() - source.in(rounded.unit()).value()) <= 0.5001 * digit;
  }

  private static boolean isConverted(SubjectFacts one, SubjectFacts other) {
    Quantity a = one.value();
    Quantity b = other.value();
    return a != null
        && b != null
        && !a.unit().equals(b.unit())
        && same(a, b)
        && one.tolerance().isRange() != other.tolerance().isRange();
  }

  /** The least and greatest size that a dimension allows. */
  private static Phrase extremes(SubjectFacts facts) {
    Quantity value = facts.value();
    Tolerance limits = facts.tolerance();
    return value == null
        ? limits.phrase()
        : new Phrase(
            limits.text(),
            limits.form(),
            limits.amounts().stream()
                .map(deviation -> Quantity.fromBase(value.base() + deviation.base(), value.unit()))
                .toList());
  }

  private static String letters(SubjectFacts facts) {
    return MODIFIER_SIZE.matcher(String.join("|", facts.datums())).replaceAll("]");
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
