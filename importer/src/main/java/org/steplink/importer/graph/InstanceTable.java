package org.steplink.importer.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One model's instances by position, as analyses read them. Placeholders have no place here, and
 * references to them are left out. Safe to read from several threads.
 */
public interface InstanceTable {
  /** The position of an instance that the model lacks. */
  int ABSENT = -1;

  int instances();

  int position(long id);

  long id(int position);

  long line(int position);

  /** Its {@code stepType}. */
  String type(int position);

  /** One property of its node, in the form that {@link GraphNode} gives it. */
  @Nullable Object property(int position, String name);

  Map<String, Object> properties(int position);

  ReferenceTable references();
}
