package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.graph.Trouble;

/** The gaps at which traced ways end. */
final class DeadEndGaps {
  private static final Set<String> MENDABLE =
      Set.of("empty", "unset", "dangling", "outside", "unowned", "other-part", "wrong-type");
  private static final Set<String> NAMING_ASPECTS =
      Set.of(
          "applies_to",
          "relating_shape_aspect",
          "related_shape_aspect",
          "toleranced_shape_aspect",
          "definition");

  private DeadEndGaps() {}

  /** A cycle, a lost component and a way into another file are no gaps: no face would mend them. */
  static List<Gap> of(ModelGraph graph, Entity subject) {
    return subject.trouble().ways().stream()
        .filter(way -> MENDABLE.contains(way.outcome()))
        .flatMap(way -> gap(graph, subject, way).stream())
        .distinct()
        .toList();
  }

  private static Optional<Gap> gap(ModelGraph graph, Entity subject, Trouble.Way way) {
    List<Long> chain = way.chain();
    boolean endsInHolder = way.outcome().equals("unset") || way.outcome().equals("empty");
    Long dead = endsInHolder || chain.isEmpty() ? null : chain.get(chain.size() - 1);
    List<Entity> passed = new ArrayList<>(List.of(subject));
    chain.subList(0, chain.size() - (dead == null ? 0 : 1)).stream()
        .flatMap(id -> Stream.ofNullable(graph.find(id)))
        .forEach(passed::add);
    Entity holder = passed.get(passed.size() - 1);
    if (way.outcome().equals("empty")) {
      return Optional.of(Gap.at(Gap.Kind.EMPTY, holder));
    }
    String attribute =
        way.attributes().isEmpty() ? "" : way.attributes().get(way.attributes().size() - 1);
    Entity owner = owner(passed);
    if (attribute.equals("identified_item") || attribute.equals("items")) {
      return Optional.of(
          new Gap(
              Gap.Kind.ITEM,
              owner,
              holder,
              attribute,
              dead,
              dead == null ? null : graph.find(dead)));
    } else if (attribute.equals("used_representation")) {
      return Optional.of(new Gap(Gap.Kind.REPRESENTATION, owner, holder, attribute, dead, null));
    }
    return NAMING_ASPECTS.contains(attribute) && !holder.is("property_definition")
        ? Optional.of(new Gap(Gap.Kind.ASPECT, owner, holder, attribute, dead, null))
        : Optional.empty();
  }

  // The aspect before an associativity stands for the annotation, and not for geometry.
  private static Entity owner(List<Entity> passed) {
    boolean associated = passed.get(passed.size() - 1).is("shape_aspect_associativity");
    Entity owner = passed.get(0);
    for (Entity each : passed) {
      if (AspectTree.isSubject(each) || (each.is("shape_aspect") && !associated)) {
        owner = each;
      }
    }
    return owner;
  }
}
