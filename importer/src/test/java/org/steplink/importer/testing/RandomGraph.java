package org.steplink.importer.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;

/** A seeded graph with all that strains a store: hubs, loops, long values and many labels. */
public record RandomGraph(List<GraphNode> nodes) implements InstanceGraph {
  private static final int HUBS = 4;
  private static final String EMPTY_FILE =
      """
      ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
      FILE_SCHEMA(('TEST'));ENDSEC;DATA;#1=THING();ENDSEC;END-ISO-10303-21;
      """;

  public static RandomGraph of(long seed, int size) {
    Random random = new Random(seed);
    return new RandomGraph(
        IntStream.range(0, size).mapToObj(at -> node(random, at, size)).toList());
  }

  private static GraphNode node(Random random, int position, int size) {
    List<String> labels = new ArrayList<>(List.of("Instance"));
    random.ints(random.nextInt(10), 0, 150).distinct().forEach(n -> labels.add("Label" + n));
    Map<String, Object> properties = new HashMap<>(Map.of("stepId", (long) position));
    random.ints(random.nextInt(8), 0, 20).forEach(n -> properties.put("p" + n, value(random)));
    List<GraphNode.Edge> edges = new ArrayList<>();
    for (long index = random.nextInt(position == 1 ? 200 : 4); index > 0; index--) {
      int target =
          switch (random.nextInt(6)) {
            case 0 -> position;
            case 1 -> random.nextInt(Math.min(size, HUBS));
            default -> random.nextInt(size);
          };
      Map<String, Object> ofEdge = random.nextBoolean() ? Map.of() : Map.of("index", index);
      edges.add(new GraphNode.Edge("TYPE_" + random.nextInt(5), target, ofEdge));
    }
    return new GraphNode(labels, properties, edges);
  }

  private static Object value(Random random) {
    return switch (random.nextInt(9)) {
      case 0 -> random.nextLong();
      case 1 -> random.nextDouble();
      case 2 -> random.nextBoolean();
      case 3 -> "name".repeat(random.nextInt(3));
      case 4 -> "⌀ 35 ± 0,2 ".repeat(random.nextInt(40));
      case 5 -> random.doubles(random.nextInt(50)).toArray();
      case 6 -> random.longs(random.nextInt(6), 0, 100).toArray();
      case 7 -> new boolean[] {true, false};
      default -> new String[] {"", "a`b'c\"", "$x"};
    };
  }

  public NewModel asModel(String path) {
    return new NewModel(
        new ModelOrigin(path, "", "", ""), Part21Reader.parse(EMPTY_FILE, path), this);
  }

  /** One line for each node and for each end of each relationship, sorted. */
  public List<String> description() {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < size(); at++) {
      GraphNode node = node(at);
      lines.add(describe(node.labels(), Values.value(node.properties())));
      for (GraphNode.Edge edge : node.edges()) {
        String line = at + " " + edge.type() + " " + edge.properties().get("index") + " ";
        lines.add("out " + line + edge.target());
        lines.add("in " + line + edge.target());
      }
    }
    return lines.stream().sorted().toList();
  }

  /** As {@link #description()}, of a stored model, with the chains walked from both ends. */
  public static List<String> descriptionOf(Database database, long model) {
    String cypher =
        """
        MATCH (n:Instance) WHERE n.stepModel = $model
        RETURN labels(n) AS labels, properties(n) AS properties,
          [(n)-[r]->(o) | 'out ' + n.stepId + ' ' + type(r) + ' ' + coalesce(r.index, 'null')
                          + ' ' + o.stepId] +
          [(n)<-[r]-(o) | 'in ' + o.stepId + ' ' + type(r) + ' ' + coalesce(r.index, 'null')
                          + ' ' + n.stepId] AS ends
        """;
    List<String> lines = new ArrayList<>();
    for (org.neo4j.driver.Record row : database.read(cypher, Map.of("model", model))) {
      lines.add(describe(row.get("labels").asList(Value::asString), row.get("properties")));
      lines.addAll(row.get("ends").asList(Value::asString));
    }
    return lines.stream().sorted().toList();
  }

  private static String describe(List<String> labels, Value properties) {
    Map<String, Object> sorted = new TreeMap<>(properties.asMap());
    sorted.remove("stepModel");
    return labels.stream().sorted().toList() + " " + sorted;
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public GraphNode node(int position) {
    return nodes.get(position);
  }

  @Override
  public Map<String, List<String>> labelsByType() {
    return Map.of("thing", List.of("Thing", "Item"), "bare", List.of());
  }

  @Override
  public String dictionary() {
    return "test";
  }
}
