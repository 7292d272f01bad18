package org.steplink.analyser.measure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An ISO 286 class such as H7 or g6. Its band is estimated from the standard's formulae, a little
 * generously, and reaches from the nominal size to the farther limit. All is in millimetres.
 *
 * @param letters capitals for a hole, small letters for a shaft
 */
record ToleranceClass(String letters, int grade) {
  // A thread's class has its number first: 6H.
  private static final Pattern NAME = Pattern.compile("([a-z]{1,2}|[A-Z]{1,2})(\\d{1,2})");
  private static final double[] SIZE_STEPS = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400};
  // The standard's tables round what its formulae give.
  private static final double MARGIN = 1.15;
  private static final double MICROMETRE = 1e-3;

  /** Null for any other name. */
  static @Nullable ToleranceClass of(String name) {
    Matcher matcher = NAME.matcher(name);
    return matcher.matches()
        ? new ToleranceClass(matcher.group(1), Integer.parseInt(matcher.group(2)))
        : null;
  }

  double below(double nominal) {
    return isTransition() || !addsToSize() ? -reach(nominal) : 0;
  }

  double above(double nominal) {
    return isTransition() || addsToSize() ? reach(nominal) : 0;
  }

  private char letter() {
    return Character.toLowerCase(letters.charAt(0));
  }

  private boolean isTransition() {
    return letter() >= 'j' && letter() <= 'm';
  }

  private boolean addsToSize() {
    return Character.isUpperCase(letters.charAt(0)) == (letter() <= 'h');
  }

  private double reach(double nominal) {
    double size = meanSize(nominal);
    double width = width(grade, size) / (letters.equalsIgnoreCase("js") ? 2 : 1);
    return (offset(size) + width) * MARGIN * MICROMETRE;
  }

  /** Sizes share their tolerances in steps. */
  private static double meanSize(double nominal) {
    double low = 1;
    for (double high : SIZE_STEPS) {
      if (nominal <= high) {
        return Math.sqrt(low * high);
      }
      low = high;
    }
    return nominal;
  }

  /** A grade's standard tolerance in micrometres, which grows tenfold in five grades. */
  private static double width(int grade, double size) {
    double unit = 0.45 * Math.cbrt(size) + 0.001 * size;
    return 10 * unit * Math.pow(10, (grade - 6) / 5.0) * (grade < 6 ? 1.4 : 1);
  }

  /** The fundamental deviation in micrometres, without its sign. */
  private double offset(double size) {
    return switch (letter()) {
      case 'a' -> Math.max(265 + 1.3 * size, 3.5 * size);
      case 'b' -> Math.max(140 + 0.85 * size, 1.8 * size);
      case 'c' -> Math.max(52 * Math.pow(size, 0.2), size > 40 ? 95 + 0.8 * size : 0);
      case 'd' -> 16 * Math.pow(size, 0.44);
      case 'e' -> 11 * Math.pow(size, 0.41);
      case 'f' -> 5.5 * Math.pow(size, 0.41);
      case 'g' -> 2.5 * Math.pow(size, 0.34);
      case 'h', 'j' -> 0;
      case 'k' -> 0.6 * Math.cbrt(size);
      case 'm', 'n' -> 5 * Math.pow(size, 0.34);
      case 'p', 'r', 's' -> width(8, size) + 0.4 * size;
      case 't', 'u' -> width(8, size) + size;
      default -> width(10, size) + 5 * size;
    };
  }
}
