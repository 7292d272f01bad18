package org.steplink.analyser.report.query;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;
import org.steplink.queries.graph.Entity;

/** A Cypher value as one cell of a table. */
public final class TableCell {
  private TableCell() {}

  public static String text(@Nullable Object value) {
    return value == null ? "" : nested(value);
  }

  private static String nested(@Nullable Object value) {
    if (value instanceof Node node) {
      return node(node);
    } else if (value instanceof Relationship relationship) {
      return ":" + relationship.type();
    } else if (value instanceof Path path) {
      return path(path);
    } else if (value instanceof List<?> list) {
      return list.stream().map(TableCell::nested).collect(joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return new TreeMap<>(map)
          .entrySet().stream()
              .map(entry -> entry.getKey() + ": " + nested(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value);
  }

  private static String node(Node node) {
    if (node.containsKey("stepId")) {
      String absent = node.hasLabel("External") ? "(external)" : "(missing)";
      return number(node)
          + " "
          + (node.containsKey("stepType")
              ? Entity.mainType(nested(node.get("stepType").asObject()))
              : absent);
    } else if (node.hasLabel("StepModel")) {
      return nested(node.get("name").asObject());
    }
    StringBuilder text = new StringBuilder("(");
    node.labels().forEach(label -> text.append(':').append(label));
    return text.append(' ').append(nested(node.asMap())).append(')').toString();
  }

  private static String path(Path path) {
    StringBuilder text = new StringBuilder(number(path.start()));
    for (Path.Segment segment : path) {
      boolean forward =
          segment.relationship().startNodeElementId().equals(segment.start().elementId());
      text.append(forward ? " → " : " ← ").append(number(segment.end()));
    }
    return text.toString();
  }

  private static String number(Node node) {
    return node.containsKey("stepId") ? "#" + node.get("stepId").asObject() : node(node);
  }
}
