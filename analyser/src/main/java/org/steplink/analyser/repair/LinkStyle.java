package org.steplink.analyser.repair;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * How a file ties aspects to geometry.
 *
 * @param usages by geometric_item_specific_usage; otherwise by a representation of the aspect's own
 * @param sets whether one usage names several items, as only AP242 allows and only some exporters
 *     write
 */
record LinkStyle(boolean usages, boolean sets) {
  private static final Pattern WITH_USAGES = Pattern.compile("(?is)\\s*(ap242|ap203_).*");

  /** The file's own links decide, and where it has none left, its schema. */
  static LinkStyle of(ModelGraph graph) {
    List<Entity> usages = graph.all("item_identified_representation_usage");
    String schema = graph.model().schema();
    return new LinkStyle(
        !usages.isEmpty()
            || (WITH_USAGES.matcher(schema).matches()
                && graph.all("shape_aspect_associativity").isEmpty()),
        schema.toLowerCase(Locale.ROOT).contains("ap242")
            && usages.stream()
                .anyMatch(
                    usage ->
                        !usage.is("draughting_model_item_association")
                            && usage.refs("identified_item").size() > 1));
  }
}
