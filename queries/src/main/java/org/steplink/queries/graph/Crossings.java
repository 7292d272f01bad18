package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Where one model's instances and references lead into other models. */
final class Crossings {
  /** An instance of another model. */
  record Target(long model, long id) {}

  /** A reference to a number of the REFERENCE section, which is its proxy. */
  record Use(String type, int index, long proxy) {}

  private final Map<Long, List<Target>> targets = new HashMap<>();
  private final Map<Long, List<Use>> uses = new HashMap<>();

  /** Takes a row of {@code read/crossings}. */
  void add(Record row) {
    long proxy = row.get("id").asLong();
    targets.put(
        proxy,
        row.get("targets").asList(end -> new Target(end.get(0).asLong(), end.get(1).asLong())));
    for (Value use : row.get("users").values()) {
      uses.computeIfAbsent(use.get(0).asLong(), user -> new ArrayList<>())
          .add(new Use(use.get(1).asString(), use.get(2).asInt(0), proxy));
    }
  }

  boolean isEmpty() {
    return targets.isEmpty();
  }

  List<Target> targets(long proxy) {
    return targets.getOrDefault(proxy, List.of());
  }

  List<Use> uses(long user) {
    return uses.getOrDefault(user, List.of());
  }
}
