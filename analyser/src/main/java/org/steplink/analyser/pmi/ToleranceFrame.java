package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.queries.graph.Entity;

/** Reads a geometric_tolerance as its feature control frame shows it. */
record ToleranceFrame(Entity tolerance, Notation notation) {
  private static final List<String> CHARACTERISTICS =
      List.of(
          "position",
          "surface_profile",
          "line_profile",
          "flatness",
          "straightness",
          "roundness",
          "cylindricity",
          "perpendicularity",
          "parallelism",
          "angularity",
          "concentricity",
          "coaxiality",
          "symmetry",
          "circular_runout",
          "total_runout");
  private static final Set<String> RELATIONS = Set.of("precedence", "simultaneity");

  SubjectFacts facts() {
    String type = characteristic();
    Phrase zone = zone(Phrase.distinct(projections()));
    Quantity magnitude = Quantity.of(tolerance.ref("magnitude"));
    List<Phrase> compartments = Datums.citedBy(tolerance, notation);
    List<Clause> clauses = new ArrayList<>(extent());
    clauses.addAll(relations());
    zones().forEach(each -> clauses.addAll(new ToleranceZone(each, notation).clauses(type)));
    String beside =
        Clause.merged(clauses).stream()
            .filter(clause -> clause.topic() != Topic.PLACE)
            .map(clause -> ", " + clause.text())
            .collect(Collectors.joining());
    clauses.addAll(modifierSizes(compartments));
    return new SubjectFacts(
        SubjectKind.TOLERANCE,
        tolerance.text("name"),
        type,
        cells(zone, compartments) + beside,
        null,
        new Tolerance(
            zone.text().strip(),
            zone.form(),
            zone.amounts(),
            magnitude == null ? 0 : magnitude.base()),
        compartments.stream().map(Phrase::text).toList(),
        "",
        Clause.merged(clauses));
  }

  /** The frame alone: "position ⌀0.75 Ⓜ | A | B". */
  String cells(Phrase zone, List<Phrase> compartments) {
    return (characteristic() + " " + zone.text().strip()).strip()
        + compartments.stream().map(each -> " | " + each.text()).collect(Collectors.joining());
  }

  /** By its entity; early AP214 files have one entity for all, and tell them apart by name. */
  String characteristic() {
    String name = tolerance.text("name").toLowerCase(Locale.ROOT).replace(' ', '_');
    return Stream.concat(
            CHARACTERISTICS.stream().filter(each -> tolerance.is(each + "_tolerance")),
            CHARACTERISTICS.stream().filter(name::contains))
        .findFirst()
        .orElse("tolerance")
        .replace('_', ' ');
  }

  /** The frame's second cell. */
  Phrase zone(List<Phrase> projections) {
    List<Phrase> parts = new ArrayList<>();
    String sign = zones().isEmpty() ? "" : new ToleranceZone(zones().get(0), notation).sign();
    parts.add(amount(sign, "magnitude"));
    String area = tolerance.text("area_type");
    parts.add(amount(area.equals("circular") ? "/⌀" : "/", "unit_size"));
    parts.add(amount("×", area.equals("square") ? "unit_size" : "second_unit_size"));
    Stream.concat(tolerance.texts("modifiers").stream(), Stream.of(tolerance.text("modifier")))
        .filter(modifier -> !modifier.isEmpty())
        .sorted()
        .forEach(modifier -> parts.add(Phrase.of(" " + Symbols.modifier(modifier))));
    parts.addAll(projections);
    parts.add(amount(" Ⓤ", "displacement"));
    parts.add(amount(" max ", "maximum_upper_tolerance"));
    return Phrase.join("", parts);
  }

  /** A pattern may have one for each of its holes. */
  Stream<Phrase> projections() {
    return zones().stream()
        .flatMap(zone -> zone.usedBy("projected_zone_definition", "zone").stream())
        .map(projected -> notation.phrase(" Ⓟ", projected.ref("projected_length")));
  }

  private List<Entity> zones() {
    return tolerance.usedBy("tolerance_zone", "defining_tolerance");
  }

  private Phrase amount(String sign, String attribute) {
    return notation.phrase(sign, tolerance.ref(attribute));
  }

  /** How much of its feature, or of the part, it covers. */
  private List<Clause> extent() {
    List<String> labels = new ArrayList<>();
    for (Entity aspect : tolerance.refs("toleranced_shape_aspect")) {
      if (aspect.is("all_around_shape_aspect")) {
        labels.add("all around");
      } else if (aspect.is("between_shape_aspect")) {
        labels.add("between");
      }
    }
    tolerance.usedBy("geometric_tolerance_auxiliary_classification", "described_item").stream()
        .map(each -> Symbols.words(each.text("attribute_value")))
        .filter(label -> !label.isEmpty())
        .forEach(labels::add);
    String area = tolerance.text("area_type");
    if (area.equals("cylindrical") || area.equals("spherical")) {
      labels.add(area + " unit area");
    }
    return labels.stream().map(label -> Clause.flag(Topic.TOLERANCE, label)).toList();
  }

  /** Only the lower row of a composite has another meaning than it would have alone. */
  private List<Clause> relations() {
    List<Clause> clauses = new ArrayList<>();
    int row = 1;
    for (Entity above = CompositeFrame.rowAbove(tolerance);
        above != null && row < CompositeFrame.MOST_ROWS;
        above = CompositeFrame.rowAbove(above)) {
      row++;
    }
    if (row > 1) {
      clauses.add(Clause.of(Topic.TOLERANCE, "composite row", Phrase.of(String.valueOf(row))));
    }
    relationsTo(tolerance)
        .map(relation -> Symbols.words(relation.text("name")))
        .filter(RELATIONS::contains)
        .forEach(name -> clauses.add(Clause.flag(Topic.TOLERANCE, name)));
    return clauses;
  }

  private static Stream<Entity> relationsTo(Entity related) {
    return related
        .usedBy("geometric_tolerance_relationship", "related_geometric_tolerance")
        .stream();
  }

  /** The sizes in the compartments, which are text there, as numbers. */
  private List<Clause> modifierSizes(List<Phrase> compartments) {
    List<Phrase> sizes =
        compartments.stream()
            .flatMap(compartment -> compartment.amounts().stream())
            .map(size -> notation.phrase("", size, null))
            .toList();
    return sizes.isEmpty()
        ? List.of()
        : List.of(Clause.of(Topic.DATUMS, "datum modifier size", Phrase.join(", ", sizes)));
  }
}
