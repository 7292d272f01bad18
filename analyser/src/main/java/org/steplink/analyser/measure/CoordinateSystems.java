package org.steplink.analyser.measure;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.queries.graph.Entity;

/** Tells whether the coordinates of several pieces can be compared. */
final class CoordinateSystems {
  private CoordinateSystems() {}

  static boolean areShared(List<DimensionEnd> ends) {
    List<Piece> pieces = ends.stream().flatMap(end -> end.pieces().stream()).toList();
    if (ends.stream().anyMatch(DimensionEnd::inComponent)) {
      return ends.stream().allMatch(DimensionEnd::placed);
    }
    Entity first = pieces.get(0).representation();
    return pieces.stream().allMatch(piece -> same(first, piece.representation()));
  }

  /** One context is one coordinate system, and so are representations related without a move. */
  private static boolean same(@Nullable Entity one, @Nullable Entity other) {
    if (one == null || other == null) {
      return false;
    }
    if (Objects.equals(one.ref("context_of_items"), other.ref("context_of_items"))) {
      return true;
    }
    List<Entity> beside = withRelated(one).toList();
    return withRelated(other).anyMatch(beside::contains);
  }

  private static Stream<Entity> withRelated(Entity representation) {
    Stream<Entity> related =
        Stream.of("rep_1", "rep_2")
            .flatMap(end -> representation.usedBy("representation_relationship", end).stream())
            .filter(link -> !link.is("representation_relationship_with_transformation"))
            .flatMap(link -> Stream.of("rep_1", "rep_2").flatMap(end -> link.refs(end).stream()));
    return Stream.concat(Stream.of(representation), related);
  }
}
