package org.steplink.analyser.measure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where on something round a distance ends. */
enum DistanceSide {
  CENTRE("centre", 0),
  /** Towards the other end. */
  INNER("near side", -1),
  OUTER("far side", 1),
  /** The file does not say. */
  ANY("", 0);

  private static final Pattern NAMED =
      Pattern.compile("\\b(centre|center|inner|outer)\\W+(centre|center|inner|outer)\\b");

  private final String label;
  private final int sign;

  DistanceSide(String label, int sign) {
    this.label = label;
    this.sign = sign;
  }

  /** The sides at both ends, by a name such as "linear distance centre outer". */
  static List<DistanceSide> of(String name, List<DimensionEnd> ends) {
    if (ends.size() < 2) {
      return List.of(ANY, ANY);
    }
    Matcher named = NAMED.matcher(name.toLowerCase(Locale.ROOT).replace('_', ' '));
    boolean said = named.find();
    return List.of(
        of(said ? named.group(1) : "", ends.get(0)), of(said ? named.group(2) : "", ends.get(1)));
  }

  private static DistanceSide of(String word, DimensionEnd end) {
    if (end.centred() || word.startsWith("cent")) {
      return CENTRE;
    }
    return word.isEmpty() ? ANY : valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The sides that may be meant, the usual one first. */
  List<DistanceSide> choices() {
    return this == ANY ? List.of(CENTRE, INNER, OUTER) : List.of(this);
  }

  /** What it adds to the distance between centres, in radii. */
  int sign() {
    return sign;
  }

  String label() {
    return label;
  }
}
