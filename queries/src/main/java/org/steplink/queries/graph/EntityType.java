package org.steplink.queries.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.steplink.importer.graph.GraphNames;

/** One {@code stepType}, with the entities that its instances belong to. */
final class EntityType {
  // Roots and add-ons say less than a leaf: position_tolerance beats modified_geometric_tolerance.
  private static final Pattern GENERAL =
      Pattern.compile(
          ".*(representation_item|geometric_tolerance|_with_[a-z_]*reference|_with_modifiers)"
              + "|geometric_tolerance_with.*|characterized_.*|.*styled_item|representation"
              + "|shape_aspect(_relationship)?|(draughting_)?annotation_occurrence"
              + "|draughting_(callout|elements)");
  private static final Comparator<String> MOST_TELLING_FIRST =
      Comparator.<String, Boolean>comparing(name -> GENERAL.matcher(name).matches())
          .thenComparing(name -> -name.length());

  private final String name;
  private final String mainName;
  private final List<String> labels;
  private final Map<String, Boolean> answers = new ConcurrentHashMap<>();

  EntityType(String name, List<String> labels) {
    this.name = name;
    this.labels = labels;
    mainName = mainName(name);
  }

  static String mainName(String stepType) {
    List<String> records = List.of(stepType.split("\\+", -1));
    return records.stream().min(MOST_TELLING_FIRST).orElse(stepType);
  }

  String name() {
    return name;
  }

  String mainName() {
    return mainName;
  }

  boolean is(String entity) {
    Boolean known = answers.get(entity);
    if (known == null) {
      known = labels.contains(GraphNames.label(entity));
      answers.put(entity, known);
    }
    return known;
  }
}
