package org.steplink.analyser.report.catalogue;

import java.util.Comparator;
import java.util.List;
import org.steplink.queries.rules.Rule;

/**
 * A group of rules, as the catalogue presents it.
 *
 * @param name what {@code --select} takes
 */
record Part(String name, String title) {
  private static final List<Part> IN_ORDER =
      List.of(
          new Part("link", "Links to geometry"),
          new Part("pmi", "PMI practice and meaning"),
          new Part("cycle", "Cycles"),
          new Part("structure", "Structure of instances"),
          new Part("520", "ISO 10303-520, associative draughting elements"),
          new Part("506", "ISO 10303-506, draughting elements"),
          new Part("101", "ISO 10303-101, draughting"),
          new Part("504", "ISO 10303-504, draughting annotation"),
          new Part("1003", "ISO 10303-1003, curve appearance"),
          new Part("43", "ISO 10303-43, representation structures"),
          new Part("46", "ISO 10303-46, visual presentation"),
          new Part(Rule.USER_PART, "Your own rules"));

  /** What matters most comes first. */
  static final Comparator<Part> ORDER =
      Comparator.comparingInt(
              (Part part) -> IN_ORDER.contains(part) ? IN_ORDER.indexOf(part) : IN_ORDER.size())
          .thenComparing(Part::name);

  static Part of(Rule rule) {
    return IN_ORDER.stream()
        .filter(part -> part.name().equals(rule.part()))
        .findFirst()
        .orElseGet(() -> new Part(rule.part(), "Part " + rule.part()));
  }
}
