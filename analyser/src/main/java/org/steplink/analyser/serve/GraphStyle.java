package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.steplink.importer.graph.GraphNames;
import org.steplink.importer.schema.Dictionaries;

/** The style sheet for Neo4j Browser's {@code :style}. */
public final class GraphStyle {
  private static final String SOURCE = "/cypher/queries/style.grass";
  private static final String PLAIN =
      "node.%s { color: #c9ced6; border-color: #9aa1ac; text-color-internal: #20242b;"
          + " caption: \"#{stepId} {stepType}\"; }\n";

  private GraphStyle() {}

  /**
   * A plain rule for every label, then those of {@code cypher/queries/style.grass}. The last rule
   * that fits a node wins, and Browser appends one of its own for each label that has none.
   */
  public static String grass() {
    try (InputStream in = Objects.requireNonNull(GraphStyle.class.getResourceAsStream(SOURCE))) {
      String chosen = new String(in.readAllBytes(), UTF_8);
      return Stream.concat(
                  Stream.of("Instance", "Subject", "Model", "Malformed", "UnknownEntity"),
                  Dictionaries.bundledEntities().stream().map(GraphNames::label))
              .filter(label -> !chosen.contains("node." + label + " "))
              .map(PLAIN::formatted)
              .collect(joining())
          + chosen;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
