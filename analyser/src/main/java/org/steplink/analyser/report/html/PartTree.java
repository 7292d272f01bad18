package org.steplink.analyser.report.html;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The product tree of a model of several parts. parts.js isolates the part that is chosen in it.
 */
final class PartTree {
  private static final int MOST_NODES = 2_000;
  private static final int DEEPEST = 40;
  private static final int MOST_SHOWN_AT_FIRST = 12;

  private final Html html;
  private final Parts parts;
  private final Set<Entity> path = new HashSet<>();
  private int nodes;

  private PartTree(Html html, Parts parts) {
    this.html = html;
    this.parts = parts;
  }

  /** A part's name as the page's filters take it: they part values by commas. */
  static String key(String name) {
    return Words.safe(name).replace(',', ';');
  }

  static void write(Html html, ModelGraph model) {
    Parts parts = Parts.of(model);
    if (parts.products().size() < 2) {
      return;
    }
    html.open(
        "details",
        "class",
        "panel parts",
        "open",
        parts.products().size() <= MOST_SHOWN_AT_FIRST ? "open" : "");
    html.element(
        "summary",
        "",
        Words.count(parts.products().size(), "part") + ". Choose one to see it alone.");
    PartTree tree = new PartTree(html, parts);
    Map<Entity, Long> tops = new LinkedHashMap<>();
    parts.products().stream()
        .filter(product -> Occurrences.of(product).isEmpty())
        .forEach(top -> tops.put(top, 1L));
    tree.level(tops.isEmpty() ? Map.of(parts.products().get(0), 1L) : tops);
    if (tree.nodes > MOST_NODES) {
      html.element("p", "foot", "The tree is too large to show whole.");
    }
    html.close("details");
  }

  private void level(Map<Entity, Long> products) {
    html.open("ul");
    products.forEach(this::node);
    html.close("ul");
  }

  private void node(Entity product, long occurrences) {
    if (++nodes > MOST_NODES) {
      return;
    }
    String name = parts.nameOf(product);
    html.open("li");
    html.element(
        "button", "", name, "type", "button", "aria-pressed", "false", "data-part", key(name));
    Stream<String> files =
        Occurrences.counterparts(product).stream()
            .map(other -> "in " + other.modelGraph().model().name());
    html.element(
        "small",
        "",
        Stream.concat(occurrences > 1 ? Stream.of(occurrences + "×") : Stream.<String>of(), files)
            .collect(Collectors.joining(" ")));
    Map<Entity, Long> components =
        Occurrences.in(product).stream()
            .flatMap(each -> Stream.ofNullable(Occurrences.component(each)))
            .collect(
                Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()));
    if (!components.isEmpty() && path.size() < DEEPEST && path.add(product)) {
      level(components);
      path.remove(product);
    }
    html.close("li");
  }
}
