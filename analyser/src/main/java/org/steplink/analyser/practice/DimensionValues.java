package org.steplink.analyser.practice;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** The measures that state a dimension's value and limits. */
final class DimensionValues {
  private DimensionValues() {}

  static List<Entity> of(Entity dimension) {
    return dimension.usedBy("dimensional_characteristic_representation", "dimension").stream()
        .flatMap(link -> link.refs("representation").stream())
        .flatMap(representation -> representation.refs("items").stream())
        .flatMap(item -> Stream.concat(Stream.of(item), item.refs("item_element").stream()))
        .filter(item -> item.is("measure_with_unit"))
        .toList();
  }

  static boolean hasNominal(Entity dimension) {
    return of(dimension).stream()
        .anyMatch(value -> value.text("name").strip().equalsIgnoreCase("nominal value"));
  }

  /** The names of their type qualifiers, such as "maximum". */
  static Set<String> qualifiers(Entity dimension) {
    return of(dimension).stream()
        .flatMap(value -> value.refs("qualifiers").stream())
        .filter(qualifier -> qualifier.is("type_qualifier"))
        .map(qualifier -> qualifier.text("name").strip().toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }
}
