package org.steplink.importer.graph;

/**
 * The place of one value in an instance, and its names in the graph.
 *
 * @param derived whether a file writes {@code *} here
 * @param shared whether another slot of the instance has the same name
 */
record Slot(
    String owner,
    String name,
    String relationshipType,
    Spelling spelling,
    boolean derived,
    boolean shared) {
  /** The property's name where a namesake has taken the plain one. */
  String qualifiedName() {
    return owner + "." + name;
  }

  String displayName() {
    return shared ? qualifiedName() : name;
  }
}
