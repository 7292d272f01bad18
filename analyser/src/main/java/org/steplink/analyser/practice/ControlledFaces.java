package org.steplink.analyser.practice;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;

/**
 * What a model's dimensions and tolerances are on. Datums and reference dimensions control nothing.
 *
 * @param wholePart whether some tolerance is on the whole part
 */
record ControlledFaces(Set<Entity> items, boolean wholePart) {

  static ControlledFaces in(PmiModel model) {
    Set<Entity> items =
        Stream.concat(model.subjects("tolerance"), model.subjects("dimension"))
            .filter(subject -> !isReference(subject, model))
            .flatMap(subject -> subject.geometry().stream())
            .collect(Collectors.toSet());
    return new ControlledFaces(
        items,
        model.subjects("tolerance").anyMatch(each -> each.text("linkStatus").equals("whole-part")));
  }

  boolean isEmpty() {
    return items.isEmpty() && !wholePart;
  }

  /** The faces of a solid that nothing controls. */
  List<Entity> leftOf(Entity solid) {
    boolean whole =
        wholePart
            || items.contains(solid)
            || solid.refs("outer").stream().anyMatch(items::contains);
    return whole
        ? List.of()
        : Topology.facesOf(solid).stream().filter(face -> !items.contains(face)).toList();
  }

  private static boolean isReference(Entity subject, PmiModel model) {
    return PmiModel.isDimension(subject) && model.dimension(subject).notes().contains("auxiliary");
  }
}
