package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The style sheet for Neo4j Browser's {@code :style}, in which the last rule that fits a node wins.
 *
 * <p>Browser appends a rule for each label that has none, but colours it only while the sheet has
 * fewer coloured rules than its own palette of twelve. So a sheet with more than that, and with a
 * caption for every instance, needs no rule for each of the thousands of entities.
 */
public final class GraphStyle {
  private static final String SOURCE = "/cypher/queries/style.grass";

  private GraphStyle() {}

  public static String grass() {
    try (InputStream in = Objects.requireNonNull(GraphStyle.class.getResourceAsStream(SOURCE))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
