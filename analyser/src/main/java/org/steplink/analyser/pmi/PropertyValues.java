package org.steplink.analyser.pmi;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** Walks from an instance to its properties, and on to their values. */
final class PropertyValues {
  private PropertyValues() {}

  static List<Entity> propertiesOf(Entity definition) {
    return definition.usedBy("property_definition", "definition");
  }

  static Stream<Entity> representations(Entity property) {
    return property.usedBy("property_definition_representation", "definition").stream()
        .flatMap(link -> link.refs("used_representation").stream());
  }

  static Stream<Entity> items(Entity property) {
    return representations(property).flatMap(each -> each.refs("items").stream());
  }
}
