package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/** What link tracing derived for one model, by instance number. */
final class Tracing {
  private static final Script SUBJECTS = Scripts.bundled("read/subjects");
  private static final Script HOPS = Scripts.bundled("read/hops");
  private static final Script TROUBLES = Scripts.bundled("read/troubles");

  private static final Script CROSSINGS = Scripts.bundled("read/crossings");

  /** The derived relationships that analyses follow, as {@code read/hops} names them. */
  enum Hop {
    LINKED_TO,
    TIED_TO,
    HAS_COMPONENT,
    ASPECT,
    GEOMETRY,
    ELSEWHERE
  }

  private final Map<Long, Map<String, Object>> subjects = new HashMap<>();
  private final Map<Hop, Map<Long, List<Long>>> hops = new EnumMap<>(Hop.class);
  private final Map<Long, Trouble> troubles = new HashMap<>();

  private final Crossings crossings = new Crossings();

  /** Of every model in a runner's scope. */
  static Map<Long, Tracing> byModel(ScriptRunner runner) {
    Map<Long, Tracing> all = new HashMap<>();
    for (Record row : runner.read(SUBJECTS)) {
      row.get("subjects").values().forEach(of(row, all)::addSubject);
    }
    for (Record row : runner.read(HOPS)) {
      of(row, all).addHops(row);
    }
    for (Record row : runner.read(TROUBLES)) {
      of(row, all).troubles.put(row.get("id").asLong(), Trouble.of(row));
    }
    for (Record row : runner.read(CROSSINGS)) {
      of(row, all).crossings.add(row);
    }
    return all;
  }

  Crossings crossings() {
    return crossings;
  }

  private static Tracing of(Record row, Map<Long, Tracing> all) {
    return all.computeIfAbsent(row.get("model").asLong(), model -> new Tracing());
  }

  private void addSubject(Value subject) {
    subjects.put(
        subject.get(0).asLong(),
        Map.of("linkKind", subject.get(1).asString(""), "linkStatus", subject.get(2).asString("")));
  }

  private void addHops(Record row) {
    String kind = row.get("kind").asString().replace("partly-", "").toUpperCase(Locale.ROOT);
    Map<Long, List<Long>> byStart = hops.computeIfAbsent(Hop.valueOf(kind), hop -> new HashMap<>());
    Value starts = row.get("starts");
    Value ends = row.get("ends");
    for (int i = 0; i < starts.size(); i++) {
      byStart
          .computeIfAbsent(starts.get(i).asLong(), start -> new ArrayList<>(2))
          .add(ends.get(i).asLong());
    }
  }

  Set<Long> subjects() {
    return subjects.keySet();
  }

  /** A subject's kind and status; nothing for another instance. */
  Map<String, Object> properties(long id) {
    return subjects.getOrDefault(id, Map.of());
  }

  List<Long> ends(long start, Hop hop) {
    return hops.getOrDefault(hop, Map.of()).getOrDefault(start, List.of());
  }

  @Nullable Trouble trouble(long subject) {
    return troubles.get(subject);
  }
}
