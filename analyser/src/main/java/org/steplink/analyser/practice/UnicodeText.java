package org.steplink.analyser.practice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.queries.graph.Entity;

/** An 'equivalent unicode string'. Exporters lay it out as they like, so it is only searched. */
record UnicodeText(String text) {
  private static final Pattern NUMBER = Pattern.compile("\\d{0,15}\\.(\\d{1,15})|\\d{1,15}");
  private static final Pattern DATUM = Pattern.compile("DTM\\\\w([A-Z]+)");
  private static final int LONGEST_QUOTE = 60;
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("straightness_tolerance", "⏤"),
          Map.entry("flatness_tolerance", "⏥▱"),
          Map.entry("roundness_tolerance", "○"),
          Map.entry("cylindricity_tolerance", "⌭"),
          Map.entry("line_profile_tolerance", "⌒"),
          Map.entry("surface_profile_tolerance", "⌓"),
          Map.entry("angularity_tolerance", "∠"),
          Map.entry("perpendicularity_tolerance", "⟂⊥⏊"),
          Map.entry("parallelism_tolerance", "∥⫽"),
          Map.entry("position_tolerance", "⌖"),
          Map.entry("symmetry_tolerance", "⌯"),
          Map.entry("circular_runout_tolerance", "↗"),
          Map.entry("total_runout_tolerance", "⌰"));

  boolean isFrame() {
    return text.contains("FCF\\w");
  }

  boolean isDimension() {
    return text.contains("DIM\\w") && NUMBER.matcher(text).find();
  }

  /** The letter, if the text is a datum's symbol and no more. */
  Optional<String> datumLetter() {
    Matcher datum = DATUM.matcher(text);
    return datum.matches() ? Optional.of(datum.group(1)) : Optional.empty();
  }

  /** Whether it has the symbol of some tolerance, but not that of this one. */
  boolean hasOtherTypeThan(Entity tolerance) {
    List<String> shown =
        SYMBOLS.entrySet().stream()
            .filter(type -> type.getValue().chars().anyMatch(symbol -> text.indexOf(symbol) >= 0))
            .map(Map.Entry::getKey)
            .toList();
    return !shown.isEmpty()
        && SYMBOLS.keySet().stream().anyMatch(tolerance::is)
        && shown.stream().noneMatch(tolerance::is);
  }

  boolean hasWord(String capitals) {
    return capitals.isEmpty()
        || Pattern.compile("(?<![A-Z])" + Pattern.quote(capitals) + "(?![A-Z])")
            .matcher(text)
            .find();
  }

  /** Whether some of these measures are not 0, and none of those is written. */
  boolean lacksAll(List<Entity> measures) {
    List<Quantity> values =
        measures.stream()
            .flatMap(measure -> Stream.ofNullable(Quantity.of(measure)))
            .filter(value -> value.value() != 0)
            .toList();
    return !values.isEmpty() && values.stream().noneMatch(this::writes);
  }

  /** The text may be in another unit than the value, and either may be rounded. */
  private boolean writes(Quantity value) {
    int decimals =
        BigDecimal.valueOf(value.value())
            .setScale(8, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .scale();
    double slack = halfDigit(Math.max(2, decimals)) / Math.abs(value.value());
    return Stream.of(
            value.value(),
            value.base(),
            value.isLength() ? value.in(Unit.INCH).value() : value.base())
        .map(Math::abs)
        .anyMatch(reading -> hasNumber(reading, slack * reading));
  }

  private boolean hasNumber(double value, double slack) {
    return NUMBER
        .matcher(text)
        .results()
        .anyMatch(
            number -> {
              double own = halfDigit(number.group(1) == null ? 0 : number.group(1).length());
              return Math.abs(Double.parseDouble(number.group()) - value)
                  <= Math.max(own, slack) + 1e-9;
            });
  }

  private static double halfDigit(int decimals) {
    return Math.pow(10, -decimals) / 2;
  }

  /** Without its tag and layout codes. */
  String readable() {
    String plain = text.replaceAll("(DIM|FCF|DTM)?\\\\[a-z]", " ").replaceAll("\\s+", " ").strip();
    return plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "…" : plain;
  }
}
