package org.steplink.queries.graph;

import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * Where the ways of a subject that is not whole end, and who shares its fate.
 *
 * @param shownBy the annotations that are reported under it
 * @param citedBy the tolerances that cite it
 */
public record Trouble(List<Way> ways, List<Long> shownBy, List<Long> citedBy) {
  /** Of a subject whose every way arrives. */
  public static final Trouble NONE = new Trouble(List.of(), List.of(), List.of());

  /**
   * One {@code ENDS_AT} relationship.
   *
   * @param chain the instances after the subject
   * @param attributes for each of them, the attribute that led there
   */
  public record Way(String outcome, String why, List<Long> chain, List<String> attributes) {}

  static Trouble of(Record row) {
    return new Trouble(
        row.get("deadEnds").asList(Trouble::way), ids(row.get("shownBy")), ids(row.get("citedBy")));
  }

  private static Way way(Value end) {
    return new Way(
        end.get("outcome").asString(),
        end.get("why").asString(""),
        end.get("chain").asList(Value::asLong, List.of()),
        end.get("attributes").asList(Value::asString, List.of()));
  }

  private static List<Long> ids(Value list) {
    return list.asList(Value::asLong, List.of()).stream().distinct().sorted().toList();
  }
}
