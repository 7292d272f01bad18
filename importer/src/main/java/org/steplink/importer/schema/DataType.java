package org.steplink.importer.schema;

import java.util.List;
import org.steplink.importer.PublicApi;

/** The type of an attribute, or what a TYPE declaration stands for. Names are in lower case. */
@PublicApi
public sealed interface DataType {
  /** The types that EXPRESS has built in. */
  enum Simple implements DataType {
    STRING,
    INTEGER,
    REAL,
    NUMBER,
    BOOLEAN,
    LOGICAL,
    BINARY
  }

  /** An entity or a defined type. */
  record Named(String name) implements DataType {}

  /**
   * A list, set, bag or array.
   *
   * @param sparse whether members may be unset
   */
  record Aggregate(int minSize, int maxSize, boolean sparse, DataType member) implements DataType {
    public static final int UNBOUNDED = Integer.MAX_VALUE;
  }

  /**
   * A choice among entities and defined types.
   *
   * @param open whether other schemas may add to it, so that the members are not all known
   */
  record Select(List<String> members, boolean open) implements DataType {}

  /**
   * A choice among names.
   *
   * @param open whether other schemas may add to it
   */
  record Enumeration(List<String> items, boolean open) implements DataType {}
}
