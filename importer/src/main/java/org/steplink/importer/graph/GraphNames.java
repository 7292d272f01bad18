package org.steplink.importer.graph;

import java.util.Locale;
import java.util.Set;

/** How EXPRESS names are spelled in the graph. */
public final class GraphNames {
  private static final Set<String> RESERVED =
      Set.of(
          "",
          "Dangling",
          "External",
          "Finding",
          "Instance",
          "Malformed",
          "Model",
          "StepImporter",
          "StepModel",
          "StepStore",
          "Subject",
          "UnknownEntity");

  private GraphNames() {}

  /**
   * The label of an entity: {@code dimensional_size} gives {@code DimensionalSize}. One that would
   * be a label of our own ends in an underscore: {@code model} gives {@code Model_}.
   */
  public static String label(String entity) {
    StringBuilder label = new StringBuilder(entity.length());
    boolean wordStart = true;
    for (int i = 0; i < entity.length(); i++) {
      char c = entity.charAt(i);
      if (c != '_') {
        label.append(wordStart ? Character.toUpperCase(c) : c);
      }
      wordStart = c == '_';
    }
    String plain = label.toString();
    return RESERVED.contains(plain) || plain.startsWith("Steplink") ? plain + "_" : plain;
  }

  /** The relationship type of an attribute: {@code applies_to} gives {@code APPLIES_TO}. */
  public static String relationshipType(String attribute) {
    return attribute.toUpperCase(Locale.ROOT);
  }
}
