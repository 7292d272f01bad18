package org.steplink.analyser.pmi;

import java.util.Locale;
import org.steplink.queries.graph.Entity;

/** What a dimension measures. */
public enum DimensionType {
  DIAMETER("⌀"),
  RADIUS("R"),
  SPHERICAL_DIAMETER("S⌀"),
  SPHERICAL_RADIUS("SR"),
  TOROIDAL_MINOR_DIAMETER("⌀"),
  TOROIDAL_MINOR_RADIUS("R"),
  TOROIDAL_MAJOR_DIAMETER("⌀"),
  TOROIDAL_MAJOR_RADIUS("R"),
  /** A thickness, width or length of one feature. */
  WIDTH(""),
  /** From one feature to another. */
  DISTANCE(""),
  ANGLE(""),
  /** Along a curve or a path. */
  CURVE_LENGTH("⌒"),
  /** A size under a name that says nothing of how it is taken. */
  SIZE("");

  private final String symbol;

  DimensionType(String symbol) {
    this.symbol = symbol;
  }

  static DimensionType of(Entity dimension, String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    if (dimension.isAny("angular_location", "angular_size")) {
      return ANGLE;
    }
    // Some exporters give a straight distance a path, only to say in which direction it runs.
    boolean onPath =
        dimension.isAny("dimensional_location_with_path", "dimensional_size_with_path");
    if (words.contains("curve") || (onPath && !words.contains("linear"))) {
      return CURVE_LENGTH;
    }
    if (dimension.is("dimensional_location")) {
      return DISTANCE;
    }
    if (words.contains("diamet") || words.contains("radi")) {
      return round(words, words.contains("diamet"));
    }
    return words.matches("(?s).*(thickness|width|length|height|linear).*") ? WIDTH : SIZE;
  }

  private static DimensionType round(String words, boolean diameter) {
    if (words.contains("spher")) {
      return diameter ? SPHERICAL_DIAMETER : SPHERICAL_RADIUS;
    }
    if (words.contains("toroidal minor")) {
      return diameter ? TOROIDAL_MINOR_DIAMETER : TOROIDAL_MINOR_RADIUS;
    }
    if (words.contains("toroidal major")) {
      return diameter ? TOROIDAL_MAJOR_DIAMETER : TOROIDAL_MAJOR_RADIUS;
    }
    if (words.contains("toroidal")) {
      return SIZE;
    }
    return diameter ? DIAMETER : RADIUS;
  }

  /** What a drawing puts before the value. */
  public String symbol() {
    return symbol;
  }

  public boolean isDiameter() {
    return symbol.endsWith("⌀");
  }

  public boolean isRadius() {
    return symbol.endsWith("R");
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
