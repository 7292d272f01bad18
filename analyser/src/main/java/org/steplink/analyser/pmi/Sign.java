package org.steplink.analyser.pmi;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs of dimensioning and tolerancing, each with its text and its meaning. */
public enum Sign {
  POSITION("⌖"),
  SURFACE_PROFILE("⌓"),
  LINE_PROFILE("⌒"),
  FLATNESS("⏥"),
  STRAIGHTNESS("⏤"),
  ROUNDNESS("○"),
  CYLINDRICITY("⌭"),
  PERPENDICULARITY("⟂"),
  PARALLELISM("∥"),
  ANGULARITY("∠"),
  CONCENTRICITY("◎"),
  SYMMETRY("⌯"),
  CIRCULAR_RUNOUT("↗"),
  TOTAL_RUNOUT("⌰"),
  MAXIMUM_MATERIAL("Ⓜ"),
  LEAST_MATERIAL("Ⓛ"),
  REGARDLESS_OF_SIZE("Ⓢ"),
  FREE_STATE("Ⓕ"),
  TANGENT_PLANE("Ⓣ"),
  RECIPROCITY("Ⓡ"),
  ENVELOPE("Ⓔ"),
  PROJECTED("Ⓟ"),
  UNEQUALLY_DISPOSED("Ⓤ"),
  INDEPENDENCY("Ⓘ"),
  STATISTICAL("⟨ST⟩"),
  CONTINUOUS_FEATURE("⟨CF⟩"),
  TRANSLATION("▷"),
  DIAMETER("⌀"),
  SQUARE("□"),
  COUNTERBORE("⌴"),
  COUNTERSINK("⌵"),
  DEPTH("↧"),
  SLOPE("⌳"),
  TAPER("⌲");

  private static final Map<String, Sign> BY_TEXT =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Sign::text, sign -> sign));
  private static final Pattern ANY =
      Pattern.compile(Stream.of(values()).map(Sign::text).collect(Collectors.joining("|")));

  private final String text;

  Sign(String text) {
    this.text = text;
  }

  /** The sign in the first cell of a frame, for a tolerance's type. */
  public static Optional<Sign> ofCharacteristic(String type) {
    String words = type.equals("coaxiality") ? CONCENTRICITY.meaning() : type;
    return Stream.of(values())
        .filter(sign -> sign.isCharacteristic() && sign.meaning().equals(words))
        .findFirst();
  }

  public static Optional<Sign> written(String text) {
    return Optional.ofNullable(BY_TEXT.get(text));
  }

  /** Hands a text over in order, as its signs and the plain runs between them. */
  public static void split(String text, Consumer<String> plain, Consumer<Sign> signs) {
    int from = 0;
    for (Matcher found = ANY.matcher(text); found.find(); from = found.end()) {
      if (found.start() > from) {
        plain.accept(text.substring(from, found.start()));
      }
      written(found.group()).ifPresent(signs);
    }
    if (from < text.length()) {
      plain.accept(text.substring(from));
    }
  }

  /** A text with words in place of its signs: "diameter 0.1 maximum material". */
  public static String spelled(String text) {
    StringBuilder words = new StringBuilder();
    split(
        text,
        words::append,
        // Inside a text, the arc stands before a length.
        sign ->
            words.append(' ').append(sign == LINE_PROFILE ? "arc" : sign.meaning()).append(' '));
    return words.toString().replaceAll(" +", " ").replace(" ,", ",").strip();
  }

  /** A text that any font can show: "⌀0.1 (M)", "counterbore ⌀11". */
  public static String inCommonLetters(String text) {
    StringBuilder common = new StringBuilder();
    split(text, common::append, sign -> common.append(sign.inCommonLetters()));
    return common.toString();
  }

  private String inCommonLetters() {
    char first = text.charAt(0);
    if (isCommon()) {
      return text;
    } else if (first >= 'Ⓐ' && first <= 'Ⓩ') {
      return "(" + (char) ('A' + first - 'Ⓐ') + ")";
    }
    return text.length() > 1
        ? "<" + text.substring(1, text.length() - 1) + ">"
        : spelled(text) + " ";
  }

  /** Whether every system has a font for it. */
  public boolean isCommon() {
    return this == DIAMETER || this == SQUARE || this == ROUNDNESS || this == CIRCULAR_RUNOUT;
  }

  public String text() {
    return text;
  }

  public String meaning() {
    return Symbols.words(name());
  }

  /** Whether it names what a geometric tolerance controls. */
  public boolean isCharacteristic() {
    return compareTo(TOTAL_RUNOUT) <= 0;
  }
}
