package org.steplink.importer.graph;

/** One way in which an instance departs from its schema, with the detail in plain words. */
record StructureFault(Kind kind, String detail) {
  /** Each is reported by the rule {@code structure.<id>}. */
  enum Kind {
    DANGLING_REFERENCE("dangling-reference"),
    ATTRIBUTE_COUNT("attribute-count"),
    MISSING_VALUE("missing-value"),
    WRONG_TYPE("wrong-type"),
    BOUNDS("bounds");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    String id() {
      return id;
    }
  }

  /** The same fault, with the detail as the predicate of a sentence about {@code subject}. */
  StructureFault about(String subject) {
    return new StructureFault(kind, subject + (detail.startsWith("[") ? "" : " ") + detail);
  }
}
