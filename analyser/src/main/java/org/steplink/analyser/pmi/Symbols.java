package org.steplink.analyser.pmi;

import java.util.Locale;

/** The signs that a drawing has for the standard's words. */
public final class Symbols {
  private Symbols() {}

  /** A name or an enumeration item as plain words. */
  static String words(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', ' ').strip();
  }

  /** The sign of a tolerance, datum or dimension modifier, or else its words. */
  static String modifier(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return switch (words) {
      case "maximum material requirement", "maximum material condition" -> "Ⓜ";
      case "least material requirement", "least material condition" -> "Ⓛ";
      case "regardless of feature size" -> "Ⓢ";
      case "free state", "free state condition" -> "Ⓕ";
      case "tangent plane" -> "Ⓣ";
      case "reciprocity requirement" -> "Ⓡ";
      case "envelope requirement" -> "Ⓔ";
      case "statistical", "statistical tolerance" -> "⟨ST⟩";
      case "continuous feature" -> "⟨CF⟩";
      case "common zone" -> "CZ";
      case "any cross section" -> "ACS";
      case "any longitudinal section" -> "ALS";
      case "contacting feature" -> "CF";
      case "line element" -> "LE";
      case "not convex" -> "NC";
      case "major diameter" -> "MD";
      case "minor diameter" -> "LD";
      case "pitch diameter" -> "PD";
      case "separate requirement" -> "SEP REQT";
      case "basic" -> "BSC";
      case "translation" -> "▷";
      default -> words;
    };
  }

  /** The sign of a pre_defined_dimension_symbol, or the empty string. */
  public static String dimension(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "diameter" -> "⌀";
      case "spherical diameter" -> "S⌀";
      case "radius" -> "R";
      case "spherical radius" -> "SR";
      case "plus minus" -> "±";
      case "square" -> "□";
      case "arc length" -> "⌒";
      case "counterbore" -> "⌴";
      case "countersink" -> "⌵";
      case "slope" -> "⌳";
      case "conical taper" -> "⌲";
      case "depth" -> "↧";
      default -> "";
    };
  }
}
