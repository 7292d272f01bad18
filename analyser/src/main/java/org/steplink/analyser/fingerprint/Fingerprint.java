package org.steplink.analyser.fingerprint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;

/**
 * The name by which a baseline knows an instance or a change.
 *
 * @param base sixteen hex digits, which are the whole fingerprint of version 1
 * @param refinement sixteen more where there is meaning that the base does not hold, or empty
 */
public record Fingerprint(String base, String refinement) {
  /** Reports state it, so that a baseline without refinements is known for what it is. */
  public static final int VERSION = 2;

  private static final String SEPARATOR = "-";

  /** Of a change, from the ways in which it changed and the fingerprints of its sides. */
  public static Fingerprint ofChange(List<String> what, List<Fingerprint> sides) {
    List<String> parts = new ArrayList<>(what);
    sides.forEach(side -> parts.add(side.base));
    List<String> refinements = sides.stream().map(Fingerprint::refinement).toList();
    return new Fingerprint(
        digest(parts), refinements.stream().allMatch(String::isEmpty) ? "" : digest(refinements));
  }

  /** The base of a fingerprint as a report has it. */
  public static String baseOf(String written) {
    int end = written.indexOf(SEPARATOR);
    return end < 0 ? written : written.substring(0, end);
  }

  static String digest(List<String> parts) {
    UUID hash = UUID.nameUUIDFromBytes(String.join("\0", parts).getBytes(UTF_8));
    return HexFormat.of()
        .toHexDigits(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
  }

  /** As reports write it. */
  @Override
  public String toString() {
    return refinement.isEmpty() ? base : base + SEPARATOR + refinement;
  }
}
