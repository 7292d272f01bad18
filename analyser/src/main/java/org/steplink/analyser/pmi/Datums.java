package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/** Reads datums, and the references that tolerances make to them. */
final class Datums {
  private static final String MISSING = "?";
  // A common datum may hold common datums, but no drawing nests them further.
  private static final int DEEPEST = 2;

  private Datums() {}

  static SubjectFacts facts(Entity datum) {
    String letter = letter(datum);
    String name = datum.text("name");
    return new SubjectFacts(
        SubjectKind.DATUM,
        name.isBlank() ? letter : name,
        "datum",
        ("datum " + letter).strip(),
        null,
        Tolerance.NONE,
        List.of(letter),
        "");
  }

  /** The compartments of a frame, primary first. */
  static List<String> citedBy(Entity tolerance) {
    List<Entity> cited = new ArrayList<>(tolerance.refs("datum_system"));
    cited.sort(
        Comparator.comparingDouble(
            reference -> Objects.requireNonNullElse(reference.number("precedence"), 0.0)));
    List<String> compartments = new ArrayList<>();
    for (Entity reference : cited) {
      if (reference.is("datum_system")) {
        reference.refs("constituents").forEach(each -> compartments.add(compartment(each, 0)));
      } else {
        String modifier = Symbols.modifier(reference.text("modifier"));
        compartments.add((letter(reference.ref("referenced_datum")) + " " + modifier).strip());
      }
    }
    return List.copyOf(compartments);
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

  private static String compartment(Entity reference, int depth) {
    String base =
        reference.refs("base").stream()
            .map(
                each ->
                    each.is("general_datum_reference") && depth < DEEPEST
                        ? compartment(each, depth + 1)
                        : letter(each))
            .collect(Collectors.joining("-"));
    List<String> words = new ArrayList<>();
    words.add(base.isEmpty() ? MISSING : base);
    reference.texts("modifiers").stream().sorted().map(Symbols::modifier).forEach(words::add);
    for (Entity modifier : reference.refs("modifiers")) {
      Quantity size = Quantity.of(modifier.ref("modifier_value"));
      if (size != null) {
        words.add("[" + Symbols.modifier(modifier.text("modifier_type")) + " " + size.bare() + "]");
      }
    }
    return String.join(" ", words);
  }
}
