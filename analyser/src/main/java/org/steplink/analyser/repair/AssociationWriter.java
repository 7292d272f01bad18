package org.steplink.analyser.repair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/**
 * Ties an annotation to geometry: as ISO 10303-520 does in a drawing, and by a draughting model's
 * association otherwise.
 */
final class AssociationWriter {
  private final InstanceEdits edits;
  private final AspectWriter aspects;
  private final Entity annotation;
  private final Entity shape;

  AssociationWriter(InstanceEdits edits, AspectWriter aspects, Entity annotation, Entity shape) {
    this.edits = edits;
    this.aspects = aspects;
    this.annotation = annotation;
    this.shape = shape;
  }

  /** The draughting model that holds an annotation, itself or in a plane. */
  static Optional<Entity> modelOf(Entity annotation) {
    return Stream.concat(
            Stream.of(annotation), annotation.usedBy("annotation_plane", "elements").stream())
        .flatMap(item -> item.usedBy("draughting_model", "items").stream())
        .findFirst();
  }

  void inModel(Entity model, List<Entity> items) {
    long aspect = aspects.aspect("shape_aspect", shape, true);
    aspects.attach(aspect, items, false);
    edits.add(
        "draughting_model_item_association",
        AspectWriter.NO_TEXT,
        AspectWriter.NO_TEXT,
        InstanceEdits.ref(aspect),
        InstanceEdits.ref(model.id()),
        InstanceEdits.ref(annotation.id()));
  }

  /**
   * Uses an aspect that still stands for the annotation; else one of its lines; else the annotation
   * itself.
   */
  void inDrawing(List<Entity> items) {
    List<Entity> pieces =
        Stream.concat(Stream.of(annotation), annotation.refs("contents").stream()).toList();
    Deque<Entity> idle =
        pieces.stream()
            .flatMap(AssociationWriter::represented)
            .filter(
                owner ->
                    owner.type().equals("shape_aspect")
                        && owner
                            .usedBy("shape_aspect_associativity", "related_shape_aspect")
                            .isEmpty())
            .distinct()
            .collect(Collectors.toCollection(ArrayDeque::new));
    Deque<Entity> curves =
        pieces.stream()
            .filter(
                piece ->
                    piece.isAny("leader_curve", "projection_curve")
                        && represented(piece).findAny().isEmpty())
            .flatMap(piece -> piece.refs("item").stream())
            .filter(curve -> represented(curve).findAny().isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
    boolean oneEach = items.size() <= idle.size() + curves.size();
    for (List<Entity> end : oneEach ? items.stream().map(List::of).toList() : List.of(items)) {
      long geometry = aspects.aspect("shape_aspect", shape, true);
      aspects.attach(geometry, end, true);
      if (!idle.isEmpty()) {
        associate(geometry, idle.pop().id());
      } else if (oneEach) {
        long association = associate(geometry, aspects.aspect("shape_aspect", shape, false));
        aspects.represent(association, List.of(curves.pop().id(), end.get(0).id()), end.get(0));
      } else {
        long drawn = aspects.aspect("shape_aspect", shape, false);
        aspects.represent(drawn, List.of(annotation.id()), end.get(0));
        associate(geometry, drawn);
      }
    }
  }

  private long associate(long geometry, long drawn) {
    return edits.add(
        "shape_aspect_associativity",
        AspectWriter.NO_TEXT,
        AspectWriter.NO_TEXT,
        InstanceEdits.ref(geometry),
        InstanceEdits.ref(drawn));
  }

  /** What has an item in a representation of its own. */
  private static Stream<Entity> represented(Entity item) {
    return item.usedBy("representation", "items").stream()
        .flatMap(
            representation ->
                representation
                    .usedBy("shape_definition_representation", "used_representation")
                    .stream())
        .flatMap(link -> link.refs("definition").stream())
        .flatMap(property -> property.refs("definition").stream())
        .filter(owner -> owner.isAny("shape_aspect", "shape_aspect_associativity"));
  }
}
