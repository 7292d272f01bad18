package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** An annotation that is drawn on a face where the edge or target that it shows does not lie. */
final class AnnotationOffFace extends PracticeCheck {
  // Edges and faces are compared in pairs.
  private static final int MOST_ITEMS = 64;

  AnnotationOffFace() {
    super(
        "annotation-off-face",
        Severity.WARNING,
        ANNOTATIONS,
        "AP242 PMI, association of presentation and representation",
        "The annotation shows PMI on edges, or a datum target, and is linked to a face on which they do not lie.",
        "Link the annotation to the face that has the edge or the target.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.subjects("annotation").flatMap(annotation -> check(annotation, model).stream());
  }

  private Optional<Breach> check(Entity annotation, PmiModel model) {
    Feature feature = model.feature(annotation);
    if (feature.kinds().isEmpty()
        || !feature.isInOnePlace()
        || feature.items().size() > MOST_ITEMS) {
      return Optional.empty();
    }
    List<Entity> shown = Presentation.shows(annotation);
    List<Vector> places = places(shown, feature, model);
    List<Piece> bearing =
        feature.faces().stream()
            .filter(
                face ->
                    places.stream().anyMatch(place -> TargetOffFace.liesOn(face.shape(), place)))
            .toList();
    Kinship kinship = new Kinship(annotation, model);
    List<Entity> off =
        feature.faces().stream()
            .filter(
                face ->
                    !places.isEmpty()
                        && bearing.stream().noneMatch(each -> kinship.alike(each, face)))
            .map(Piece::item)
            .filter(
                face ->
                    shown.stream()
                        .noneMatch(each -> model.feature(each).faceItems().contains(face)))
            .toList();
    if (off.isEmpty()) {
      return Optional.empty();
    }
    String complaint =
        "is linked to "
            + Phrases.faces(off)
            + ", away from the "
            + (shown.get(0).is("datum_target") ? "target" : "edges")
            + " that it shows";
    return Optional.of(
        breach(annotation, complaint, off).concerning(Presentation.subjects(annotation)));
  }

  /** Points of what is shown; none unless each is a placed target, or is on edges only. */
  private static List<Vector> places(List<Entity> shown, Feature drawnOn, PmiModel model) {
    List<Vector> places = new ArrayList<>();
    for (Entity each : shown) {
      List<Entity> items = model.feature(each).items();
      List<Vector> own = List.of();
      if (each.is("datum_target")) {
        own = TargetOffFace.place(each, drawnOn, model).stream().toList();
      } else if (items.stream().allMatch(item -> item.is("edge_curve"))) {
        own = items.stream().flatMap(edge -> model.piece(edge).outline().stream()).toList();
      }
      if (own.isEmpty()) {
        return List.of();
      }
      places.addAll(own);
    }
    return places;
  }
}
