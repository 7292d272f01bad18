package org.steplink.analyser.query;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.steplink.queries.Script;
import org.steplink.queries.Scripts;

/**
 * A file of {@code cypher/queries}.
 *
 * @param topic the page of the guide that holds it
 * @param about what it returns
 * @param cypher the statement, with its fragments filled in
 */
public record NamedQuery(
    String name, String topic, String about, List<Parameter> parameters, String cypher) {
  /** The parameter that limits a query to one model. */
  public static final String MODEL = "model";

  /** Every named query, by name. */
  public static List<NamedQuery> all() {
    return Scripts.bundledIn("queries").stream()
        .map(NamedQuery::of)
        .sorted(Comparator.comparing(NamedQuery::name))
        .toList();
  }

  /** The query of this name, in which '-' and '_' count as the same. */
  public static Optional<NamedQuery> find(String name) {
    String wanted = name.replace('_', '-');
    return all().stream().filter(query -> query.name.equalsIgnoreCase(wanted)).findFirst();
  }

  /** The queries of each topic, in the order of the topics' numbers. */
  public static Map<String, List<NamedQuery>> byTopic(List<NamedQuery> queries) {
    return queries.stream()
        .collect(Collectors.groupingBy(NamedQuery::topic, TreeMap::new, Collectors.toList()));
  }

  private static NamedQuery of(Script script) {
    return new NamedQuery(
        script.name(),
        script.requiredField("topic"),
        script.requiredField("about"),
        script.fields("param").stream()
            .map(line -> Parameter.declared(line, script.path()))
            .toList(),
        script.cypher());
  }
}
