package org.steplink.analyser.serve;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.query.NamedQuery;
import org.steplink.analyser.query.Parameter;

/** The named queries as a guide for Neo4j Browser's {@code :play}. */
public final class Guide {
  private static final String WELCOME =
      """
      <p>Each STEP instance is a node, and each reference a relationship. A dimension, tolerance,
      datum or annotation is a <code>:Subject</code>, and is <code>LINKED_TO</code> its geometry.</p>
      <p>Dimensions are blue, tolerances purple, datums navy, shape aspects green and faces yellow.
      Broken links are red, partial ones orange, and values that do not fit pink.</p>
      """;

  private static final List<NamedQuery> QUERIES = NamedQuery.all();
  private static final Map<String, List<NamedQuery>> TOPICS = NamedQuery.byTopic(QUERIES);
  private static final List<NamedQuery> SLIDES =
      TOPICS.values().stream().flatMap(List::stream).toList();

  /** The name of the slide that leads to the others. */
  static final String FIRST = "guide";

  private final @Nullable String folder;

  private Guide(@Nullable String folder) {
    this.folder = folder;
  }

  /** For an unknown address. With no way to link to a slide, a name fills in its query. */
  public static String html() {
    return new Guide(null).deck(0);
  }

  /**
   * The page {@code NAME.html} in the folder at an address, if a slide has that name. It is the
   * whole guide, turned to start there: on following a link, Browser ignores a slide's number.
   */
  static Optional<String> page(String folder, String name) {
    List<String> names =
        Stream.concat(Stream.of(FIRST), SLIDES.stream().map(NamedQuery::name)).toList();
    return Optional.of(names.indexOf(name)).filter(at -> at >= 0).map(new Guide(folder)::deck);
  }

  /** Every parameter's default, as a map for {@code :param}. */
  static String defaults() {
    return QUERIES.stream()
        .flatMap(query -> query.parameters().stream())
        .map(parameter -> parameter.name() + ": " + inBrowser(parameter))
        .distinct()
        .collect(joining(", ", "{", "}"));
  }

  // Browser draws any result that has a node in it, however few relationships it has.
  private static String inBrowser(Parameter parameter) {
    return parameter.name().equals("table") ? "true" : parameter.fallback();
  }

  private String deck(int start) {
    List<String> slides = new ArrayList<>(List.of(firstSlide()));
    SLIDES.forEach(query -> slides.add(slide(query)));
    Collections.rotate(slides, -start);
    return "<article class=\"guide\"><carousel class=\"deck container-fluid\">\n"
        + String.join("", slides)
        + "</carousel></article>\n";
  }

  private String firstSlide() {
    String contents =
        TOPICS.entrySet().stream()
            .map(
                topic -> "<b>%s</b>: %s".formatted(escape(topic.getKey()), links(topic.getValue())))
            .collect(joining("<br>\n", "<p>", "</p>"));
    String parameters =
        folder == null
            ? "<p>The other queries need their parameters:</p>" + runnable(":param " + defaults())
            : "";
    return slide(
        "steplink",
        WELCOME,
        "<p><b>Where are the broken links?</b> Click the play icon to run this query.</p>"
            + runnable(onEveryModel(NamedQuery.find("broken-links").orElseThrow()))
            + parameters
            + contents);
  }

  // Without the line that chooses a model, it runs whatever the parameters are.
  private static String onEveryModel(NamedQuery query) {
    return query
        .cypher()
        .lines()
        .filter(line -> !line.contains("$" + NamedQuery.MODEL))
        .collect(joining("\n"));
  }

  private String links(List<NamedQuery> queries) {
    return queries.stream().map(this::link).collect(joining(", "));
  }

  private String link(NamedQuery query) {
    String action =
        folder == null ? "data-populate=\"" + escape(query.cypher()) + "\"" : goTo(query.name());
    return "<a class=\"remove-play-icon\" %s title=\"%s\">%s</a>"
        .formatted(action, escape(query.about()), escape(query.name()));
  }

  private String goTo(String slide) {
    return "data-exec=\"play %s%s.html\"".formatted(folder, slide);
  }

  private String slide(NamedQuery query) {
    StringBuilder about = new StringBuilder("<p>" + escape(query.about()) + ".</p>");
    for (Parameter parameter : query.parameters()) {
      about.append(
          "<p><code>$%s</code>: %s.</p>".formatted(parameter.name(), escape(parameter.meaning())));
    }
    if (folder != null) {
      about.append(
          "<p><a class=\"remove-play-icon\" %s>All queries</a></p>".formatted(goTo(FIRST)));
    }
    return slide(
        query.name(),
        about.toString(),
        runnable(":param " + defaults()) + runnable(query.cypher()));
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

  private static String runnable(String command) {
    return "<figure><pre class=\"pre-scrollable code runnable\">"
        + escape(command)
        + "</pre></figure>";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}
