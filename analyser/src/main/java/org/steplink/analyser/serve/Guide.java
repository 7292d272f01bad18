package org.steplink.analyser.serve;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.steplink.analyser.query.NamedQuery;
import org.steplink.analyser.query.Parameter;

/** The named queries as a guide for Neo4j Browser's {@code :play}. */
public final class Guide {
  private static final String WELCOME =
      """
      <p>Each STEP instance is a node, labelled with its entity and all its supertypes. Each reference
      is a relationship named after its attribute. A dimension, tolerance, datum or annotation is a
      <code>:Subject</code>, and is <code>LINKED_TO</code> its geometry.</p>
      <p>Dimensions are blue, tolerances purple, datums navy, shape aspects green and faces yellow.
      Broken links are red and partial ones orange.</p>
      <p>Click a query to put it in the editor, then run it. The arrows below lead to the rest.</p>
      """;

  private Guide() {}

  /** Every parameter's default, as a map for {@code :param}. */
  static String defaults() {
    return settings(
        NamedQuery.all().stream().flatMap(query -> query.parameters().stream()).toList());
  }

  public static String html() {
    List<NamedQuery> queries = NamedQuery.all();
    Map<String, List<NamedQuery>> topics = NamedQuery.byTopic(queries);
    String contents =
        topics.entrySet().stream()
            .map(
                topic ->
                    "<li><b>%s</b>: %s</li>"
                        .formatted(escape(topic.getKey()), names(topic.getValue())))
            .collect(joining("\n", "<ul>", "</ul>"));
    String defaults = defaults();
    StringBuilder slides = new StringBuilder();
    slides.append(
        slide(
            "steplink",
            WELCOME,
            "<p>The queries' parameters start as:</p>"
                + runnable(":param " + defaults)
                + contents));
    topics
        .values()
        .forEach(ofTopic -> ofTopic.forEach(query -> slides.append(slide(query, defaults))));
    return "<article class=\"guide\"><carousel class=\"deck container-fluid\">\n"
        + slides
        + "</carousel></article>\n";
  }

  private static String slide(NamedQuery query, String defaults) {
    StringBuilder about = new StringBuilder("<p>" + escape(query.about()) + ".</p>");
    for (Parameter parameter : query.parameters()) {
      about.append(
          "<p><code>$%s</code>: %s.</p>".formatted(parameter.name(), escape(parameter.meaning())));
    }
    return slide(
        query.name(), about.toString(), runnable(":param " + defaults) + runnable(query.cypher()));
  }

  private static String slide(String title, String side, String body) {
    return """
        <slide class="row-fluid">
        <div class="col-sm-3"><h3>%s</h3>%s</div>
        <div class="col-sm-9">%s</div>
        </slide>
        """
        .formatted(escape(title), side, body);
  }

  private static String settings(List<Parameter> parameters) {
    return parameters.stream()
        .map(parameter -> parameter.name() + ": " + parameter.fallback())
        .distinct()
        .collect(joining(", ", "{", "}"));
  }

  private static String names(List<NamedQuery> queries) {
    return queries.stream().map(NamedQuery::name).collect(joining(", "));
  }

  private static String runnable(String command) {
    return "<figure><pre class=\"pre-scrollable code runnable\">"
        + escape(command)
        + "</pre></figure>";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}
