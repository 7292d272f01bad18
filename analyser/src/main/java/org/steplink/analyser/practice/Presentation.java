package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** Which annotations show which dimensions, tolerances and datums. */
final class Presentation {
  private final Map<Entity, List<Entity>> shownBy = new HashMap<>();
  private final boolean linksGraphics;

  Presentation(List<Entity> annotations) {
    for (Entity annotation : annotations) {
      for (Entity shown : shows(annotation)) {
        List<Entity> datums = shown.is("datum_feature") ? Aspects.datumsOf(shown) : List.of();
        Stream.concat(Stream.of(shown), datums.stream())
            .forEach(
                each -> shownBy.computeIfAbsent(each, key -> new ArrayList<>()).add(annotation));
      }
    }
    linksGraphics =
        shownBy.keySet().stream()
            .anyMatch(shown -> shown.is("geometric_tolerance") || PmiModel.isDimension(shown));
  }

  List<Entity> annotationsOf(Entity shown) {
    return shownBy.getOrDefault(shown, List.of());
  }

  /** Whether it has no annotation, in a file whose other dimensions or tolerances have. */
  boolean leavesOut(Entity subject) {
    return linksGraphics && !shownBy.containsKey(subject);
  }

  static boolean isAnnotation(Entity instance) {
    return instance.isAny("draughting_callout", "annotation_occurrence");
  }

  /** A placeholder only keeps room for a picture. */
  static boolean isDrawn(Entity annotation) {
    List<Entity> parts =
        annotation.is("draughting_callout") ? annotation.refs("contents") : List.of(annotation);
    return !parts.stream().allMatch(part -> part.is("annotation_placeholder_occurrence"));
  }

  static boolean isSemantic(Entity instance) {
    return PmiModel.isDimension(instance)
        || instance.isAny("geometric_tolerance", "datum", "datum_feature", "datum_target");
  }

  /** The semantic PMI of which an annotation is the picture. */
  static List<Entity> shows(Entity annotation) {
    return definitions(annotation).stream().filter(Presentation::isSemantic).distinct().toList();
  }

  /** The same, with the datum in place of a datum feature or target. */
  static List<Entity> subjects(Entity annotation) {
    return shows(annotation).stream()
        .flatMap(shown -> Stream.concat(Stream.of(shown), Aspects.datumsOf(shown).stream()))
        .filter(PmiModel::isSubject)
        .toList();
  }

  /** What an annotation and its contents are associated with, once for each association. */
  static List<Entity> definitions(Entity annotation) {
    return associations(annotation).flatMap(each -> each.refs("definition").stream()).toList();
  }

  static Stream<Entity> associations(Entity annotation) {
    return Stream.concat(Stream.of(annotation), annotation.refs("contents").stream())
        .flatMap(
            part -> part.usedBy("draughting_model_item_association", "identified_item").stream());
  }
}
