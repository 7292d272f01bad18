package org.steplink.importer.graph;

import java.util.Locale;

/** How EXPRESS names are spelled in the graph. */
public final class GraphNames {
  private GraphNames() {}

  /** The label of an entity: {@code dimensional_size} gives {@code DimensionalSize}. */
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
    return label.toString();
  }

  /** The relationship type of an attribute: {@code applies_to} gives {@code APPLIES_TO}. */
  public static String relationshipType(String attribute) {
    return attribute.toUpperCase(Locale.ROOT);
  }
}
