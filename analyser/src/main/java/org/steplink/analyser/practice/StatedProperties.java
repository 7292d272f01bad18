package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** What the exporter wrote down about the PMI that it meant to export. */
final class StatedProperties {
  private final Map<String, List<Statement>> validation = new HashMap<>();
  private final List<Statement> semanticTexts = new ArrayList<>();

  /** One item of a property, and what it is a property of. */
  record Statement(Entity owner, Entity item) {
    String text() {
      return item.text("description");
    }
  }

  StatedProperties(ModelGraph graph) {
    for (Entity property : graph.all("property_definition")) {
      String name = nameOf(property);
      if (name.equals("pmi validation property")) {
        statements(property)
            .forEach(
                each ->
                    validation
                        .computeIfAbsent(nameOf(each.item()), key -> new ArrayList<>())
                        .add(each));
      } else if (name.equals("semantic text")) {
        statements(property).forEach(semanticTexts::add);
      }
    }
  }

  /** The validation properties of a name, such as "affected area". */
  List<Statement> named(String name) {
    return validation.getOrDefault(name, List.of());
  }

  /** The texts of the PMI as the CAD system showed them. */
  List<Statement> unicodeTexts() {
    return named("equivalent unicode string");
  }

  List<Statement> semanticTexts() {
    return semanticTexts;
  }

  private static Stream<Statement> statements(Entity property) {
    Entity definition = property.ref("definition");
    Entity owner =
        definition != null && definition.is("characterized_item_within_representation")
            ? definition.ref("item")
            : definition;
    if (owner == null) {
      return Stream.empty();
    }
    return property.usedBy("property_definition_representation", "definition").stream()
        .flatMap(link -> link.refs("used_representation").stream())
        .flatMap(representation -> representation.refs("items").stream())
        .map(item -> new Statement(owner, item));
  }

  private static String nameOf(Entity instance) {
    return instance.text("name").strip().toLowerCase(Locale.ROOT);
  }
}
