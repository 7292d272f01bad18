package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.graph.Entity;

/** Reads datums, and the references that tolerances make to them. */
final class Datums {
  private static final String MISSING = "?";
  // A common datum may hold common datums, but no drawing nests them further.
  private static final int DEEPEST = 2;

  private Datums() {}

  static SubjectFacts facts(Entity datum, Notation notation) {
    String letter = letter(datum);
    String name = datum.text("name");
    return new SubjectFacts(
        SubjectKind.DATUM,
        name.isBlank() ? letter : name,
        "datum",
        caption(datum),
        null,
        Tolerance.NONE,
        List.of(letter),
        "",
        Clause.merged(DatumTarget.of(datum, notation).map(DatumTarget::clause).toList()));
  }

  static String caption(Entity datum) {
    return ("datum " + letter(datum)).strip();
  }

  /** The compartments of a frame, primary first. */
  static List<Phrase> citedBy(Entity tolerance, Notation notation) {
    return compartments(tolerance.refs("datum_system"), notation);
  }

  /** Of datum systems, or of the datum references that older files have in their place. */
  static List<Phrase> compartments(List<Entity> references, Notation notation) {
    List<Entity> cited = new ArrayList<>(references);
    cited.sort(
        Comparator.comparingDouble(
            reference -> Objects.requireNonNullElse(reference.number("precedence"), 0.0)));
    List<Phrase> compartments = new ArrayList<>();
    for (Entity reference : cited) {
      if (reference.is("datum_system")) {
        reference
            .refs("constituents")
            .forEach(each -> compartments.add(compartment(each, 0, notation)));
      } else {
        String modifier = Symbols.modifier(reference.text("modifier"));
        compartments.add(
            Phrase.of((letter(reference.ref("referenced_datum")) + " " + modifier).strip()));
      }
    }
    return compartments;
  }

  /** The datums that a datum feature or target establishes. */
  static List<Entity> establishedBy(Entity feature) {
    return feature.usedBy("shape_aspect_relationship", "relating_shape_aspect").stream()
        .flatMap(relationship -> relationship.refs("related_shape_aspect").stream())
        .filter(related -> related.is("datum"))
        .distinct()
        .toList();
  }

  static String letter(@Nullable Entity datum) {
    if (datum == null) {
      return MISSING;
    }
    String identification = datum.text("identification").strip();
    return identification.isEmpty() ? datum.text("name").strip() : identification;
  }

  private static Phrase compartment(Entity reference, int depth, Notation notation) {
    Phrase base =
        reference.refs("base").stream()
            .map(
                each ->
                    each.is("general_datum_reference") && depth < DEEPEST
                        ? compartment(each, depth + 1, notation)
                        : Phrase.of(letter(each)))
            .reduce((one, other) -> one.plus(Phrase.of("-")).plus(other))
            .orElse(Phrase.EMPTY);
    List<Phrase> parts = new ArrayList<>();
    parts.add(base.isEmpty() ? Phrase.of(MISSING) : base);
    reference.texts("modifiers").stream()
        .sorted()
        .map(Symbols::modifier)
        .map(Phrase::of)
        .forEach(parts::add);
    for (Entity modifier : reference.refs("modifiers")) {
      String sign = "[" + Symbols.modifier(modifier.text("modifier_type")) + " ";
      Phrase size = notation.phrase(sign, modifier.ref("modifier_value"));
      parts.add(size.isEmpty() ? size : size.plus(Phrase.of("]")));
    }
    return Phrase.join(" ", parts);
  }
}
