package org.steplink.analyser.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.SavedView;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Names the saved views, and the views and sheets of a drawing, in which each callout stands. */
final class CalloutViews {
  private static final int DEEPEST = 4;

  private final Map<Entity, Set<String>> saved = new HashMap<>();
  private final Map<Entity, Set<String>> drawn = new HashMap<>();

  CalloutViews(ModelGraph graph) {
    for (Entity model : graph.all("draughting_model")) {
      List<String> names = SavedView.in(model).stream().map(SavedView::name).toList();
      for (Entity annotation : SavedView.annotationsOf(model)) {
        saved.computeIfAbsent(annotation, key -> new TreeSet<>()).addAll(names);
      }
    }
  }

  List<String> of(List<Entity> callouts) {
    Set<String> names = new TreeSet<>();
    for (Entity callout : callouts) {
      List<Entity> parts = new ArrayList<>(callout.refs("contents"));
      parts.add(callout);
      for (Entity part : parts) {
        names.addAll(saved.getOrDefault(part, Set.of()));
        for (Entity holder : holders(part).toList()) {
          names.addAll(drawn.computeIfAbsent(holder, key -> onSheet(key, 0)));
        }
      }
    }
    return List.copyOf(names);
  }

  /** A representation lists an item itself, or the styled item that gives it its look. */
  private static Stream<Entity> holders(Entity item) {
    return Stream.concat(Stream.of(item), item.usedBy("styled_item", "item").stream())
        .flatMap(listed -> listed.usedBy("representation", "items").stream());
  }

  /** The nearest views or sheets in which a representation is placed. */
  private static Set<String> onSheet(Entity representation, int depth) {
    if (representation.isAny("presentation_view", "presentation_area")) {
      String name = representation.text("name").strip();
      return Set.of(name.isEmpty() ? "#" + representation.id() : name);
    } else if (depth == DEEPEST || !Block.isFlat(representation)) {
      return Set.of();
    }
    return representation.usedBy("representation_map", "mapped_representation").stream()
        .flatMap(map -> map.usedBy("mapped_item", "mapping_source").stream())
        .flatMap(CalloutViews::holders)
        .distinct()
        .flatMap(outer -> onSheet(outer, depth + 1).stream())
        .collect(Collectors.toSet());
  }
}
