package org.steplink.analyser.pmi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;

/**
 * What a subject says: the one description that captions, diff and fingerprints go by.
 *
 * @param name the file's own name for it, which may be empty
 * @param type what sort it is, in the same words for every exporter: "diameter", "position"
 * @param caption as a drawing shows it: "⌀35 +0/-0.2", "position ⌀0.75 Ⓜ | A | B | C"
 * @param value a dimension's nominal value
 * @param tolerance a dimension's limits, or a geometric tolerance's zone
 * @param datums the compartments of a tolerance's datum system, or a datum's own letter
 * @param text an annotation's text, or a dimension's notes and modifiers
 * @param clauses all else that it means, sorted by label
 */
@PublicApi
public record SubjectFacts(
    SubjectKind kind,
    String name,
    String type,
    String caption,
    @Nullable Quantity value,
    Tolerance tolerance,
    List<String> datums,
    String text,
    List<Clause> clauses) {

  /** A subject with no clauses. */
  public SubjectFacts(
      SubjectKind kind,
      String name,
      String type,
      String caption,
      @Nullable Quantity value,
      Tolerance tolerance,
      List<String> datums,
      String text) {
    this(kind, name, type, caption, value, tolerance, datums, text, List.of());
  }

  /** Reads a subject. What is missing or malformed is left out. */
  public static SubjectFacts of(Entity subject) {
    return of(subject, Notation.DRAWN);
  }

  public static SubjectFacts of(Entity subject, Notation notation) {
    return switch (SubjectKind.of(subject)) {
      case DIMENSION ->
          HoleFeature.of(subject)
              .map(hole -> new HoleCaption(subject, hole, notation).facts())
              .orElseGet(() -> new DimensionCaption(subject, notation).facts());
      case TOLERANCE -> new ToleranceFrame(subject, notation).facts();
      case DATUM -> Datums.facts(subject, notation);
      case ANNOTATION -> Annotations.facts(subject, notation, shown -> of(shown, notation));
    };
  }
}
