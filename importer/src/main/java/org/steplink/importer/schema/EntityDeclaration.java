package org.steplink.importer.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An ENTITY declaration, without what it inherits. */
record EntityDeclaration(
    List<String> supertypes, List<Explicit> attributes, List<Redeclared> redeclared) {
  /** An attribute that has a place in the entity's record. */
  record Explicit(String name, boolean optional, DataType type) {}

  /**
   * An inherited attribute that the entity narrows.
   *
   * @param type null where the entity derives the value
   */
  record Redeclared(String supertype, String name, boolean optional, @Nullable DataType type) {}
}
