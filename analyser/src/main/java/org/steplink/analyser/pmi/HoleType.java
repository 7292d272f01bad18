package org.steplink.analyser.pmi;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** The sorts of hole that AP242 defines. A subtype comes before its supertype. */
public enum HoleType {
  ROUND("basic_round_hole_occurrence", "basic_round_hole"),
  SPOTFACE("spotface_occurrence", "spotface_hole_definition"),
  COUNTERBORE("counterbore_hole_occurrence", "counterbore_hole_definition"),
  COUNTERSINK("countersink_hole_occurrence", "countersink_hole_definition"),
  COUNTERDRILL("counterdrill_hole_occurrence", "counterdrill_hole_definition");

  private final String occurrence;
  private final String definition;

  HoleType(String occurrence, String definition) {
    this.occurrence = occurrence;
    this.definition = definition;
  }

  /** Null for what is no occurrence of a hole. */
  static @Nullable HoleType of(Entity subject) {
    if (!subject.is("shape_aspect_occurrence")) {
      return null;
    }
    Entity defined = subject.ref("definition");
    for (HoleType type : values()) {
      if (subject.is(type.occurrence) || (defined != null && defined.is(type.definition))) {
        return type;
      }
    }
    return null;
  }

  /** Its name in reports: "counterbore hole". */
  public String label() {
    return name().toLowerCase(Locale.ROOT) + " hole";
  }
}
