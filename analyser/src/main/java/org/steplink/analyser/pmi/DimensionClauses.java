package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.queries.graph.Entity;

/** Reads what qualifies a dimension besides its limits and notes. */
final class DimensionClauses {
  private static final String ENVELOPE = "envelope requirement";
  private static final Set<String> SIDES = Set.of("centre", "inner", "outer", "high", "low");
  private static final Set<String> BOUNDS = Set.of("maximum", "minimum");

  private final List<Clause> drawn = new ArrayList<>();
  private final List<Clause> implicit = new ArrayList<>();

  DimensionClauses(Entity entity, Dimension dimension) {
    entity.usedBy("dimensional_characteristic_representation", "dimension").stream()
        .flatMap(link -> link.refs("representation").stream())
        .forEach(representation -> qualifiers(representation, dimension));
    fit(entity, dimension.limits().fit());
    reading(entity, dimension.name());
    if (entity.is("directed_dimensional_location")) {
      implicit.add(Clause.place("origin", AspectShapes.of(entity.refs("relating_shape_aspect"))));
    }
    implicit.add(Clause.place("path", AspectShapes.of(entity.refs("path"))));
    Entity orientation = dimension.orientation();
    if (orientation != null) {
      Entity along = orientation.ref("ref_direction");
      Vector direction = Vector.direction(along == null ? orientation.ref("axis") : along);
      implicit.add(
          new Clause(
              Topic.PLACE,
              "direction",
              Phrase.EMPTY,
              List.of(),
              Stream.ofNullable(direction).toList()));
    }
  }

  List<Clause> all() {
    return Clause.merged(Stream.concat(drawn.stream(), implicit.stream()).toList());
  }

  /** The signs and words that follow the value on a drawing, each after a space. */
  String drawn() {
    return Clause.merged(drawn).stream()
        .map(clause -> " " + Symbols.modifier(clause.label()))
        .collect(Collectors.joining());
  }

  private void qualifiers(Entity representation, Dimension dimension) {
    List<String> words = new ArrayList<>();
    String principle = Symbols.words(representation.text("name"));
    if (principle.equals(ENVELOPE) || principle.equals("independency")) {
      words.add(principle);
    }
    representation.refs("items").stream()
        .flatMap(item -> item.refs("qualifiers").stream())
        .filter(qualifier -> qualifier.is("type_qualifier"))
        .map(qualifier -> Symbols.words(qualifier.text("name")))
        // A bound is among the limits, and any value is a designed one.
        .filter(
            name -> !BOUNDS.contains(name) && !name.matches("|designed|nominal.*|.* (limit|range)"))
        .forEach(words::add);
    words.removeAll(dimension.notes());
    words.forEach(word -> drawn.add(Clause.flag(Topic.TOLERANCE, word)));
  }

  /**
   * The case of a fit's letter says whether it is for a hole or a shaft, unless the file differs.
   */
  private void fit(Entity entity, String fit) {
    String contrary = fit.equals(fit.toUpperCase(Locale.ROOT)) ? "shaft" : "hole";
    boolean contradicted =
        entity.usedBy("plus_minus_tolerance", "toleranced_dimension").stream()
            .flatMap(tolerance -> tolerance.refs("range").stream())
            .anyMatch(range -> Symbols.words(range.text("zone_variance")).equals(contrary));
    if (contradicted) {
      implicit.add(Clause.flag(Topic.TOLERANCE, "fit for a " + contrary));
    }
  }

  /** Which of several distances or angles between its features is meant. */
  private void reading(Entity entity, String name) {
    String sides =
        Stream.of(Symbols.words(name).replace("center", "centre").split(" ", -1))
            .filter(SIDES::contains)
            .sorted()
            .collect(Collectors.joining(" and "));
    if (!sides.isEmpty() && !sides.equals("centre and centre")) {
      implicit.add(Clause.of(Topic.VALUE, "sides", Phrase.of(sides)));
    }
    String angle = entity.text("angle_selection");
    if (angle.equals("large") || angle.equals("small")) {
      implicit.add(Clause.of(Topic.VALUE, "angle selection", Phrase.of(angle)));
    }
    String constraint = Symbols.words(entity.text("classification"));
    if (!constraint.isEmpty()) {
      implicit.add(Clause.of(Topic.VALUE, "constraint", Phrase.of(constraint)));
    }
    if (entity.is("directed_dimensional_location")) {
      implicit.add(Clause.flag(Topic.VALUE, "origin symbol"));
    }
  }
}
