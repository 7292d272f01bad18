package org.steplink.analyser.pmi;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.queries.graph.Entity;

/** Finds the shapes of an aspect that a subject only mentions, and so no link leads to. */
final class AspectShapes {
  private static final int MOST = 32;

  private AspectShapes() {}

  /** Of the aspects and their members. None if they are too many to mark a place. */
  static List<Shape> of(List<Entity> aspects) {
    List<Entity> items =
        aspects.stream()
            .flatMap(aspect -> Stream.concat(Stream.of(aspect), aspect.memberAspects().stream()))
            .flatMap(
                each -> each.usedBy("item_identified_representation_usage", "definition").stream())
            .filter(usage -> !usage.is("draughting_model_item_association"))
            .flatMap(usage -> usage.refs("identified_item").stream())
            .toList();
    List<Piece> pieces = items.size() > MOST ? List.of() : Piece.of(items);
    return pieces.size() > MOST
        ? List.of()
        : pieces.stream().map(Piece::shape).filter(shape -> !shape.isFree()).toList();
  }
}
