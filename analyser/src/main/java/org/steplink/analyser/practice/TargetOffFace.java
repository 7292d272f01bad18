package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Proximity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A datum target that is placed off the face that it is linked to. */
final class TargetOffFace extends PracticeCheck {
  // Targets are placed by rounded basic dimensions.
  private static final double OFF = 0.5;

  TargetOffFace() {
    super(
        "target-off-face",
        Severity.WARNING,
        List.of("PlacedDatumTargetFeature"),
        "ASME Y14.5 and ISO 5459, datum targets",
        "A datum target is a point, line or area of the part's surface, so its placement lies on the face that it is linked to.",
        "Attach the target to the face on which it lies, or move it onto its face.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.all("placed_datum_target_feature").stream()
        .flatMap(target -> check(target, model).stream());
  }

  /** Where a target is placed, if it says so once and in the unit of these faces. */
  static Optional<Vector> place(Entity target, Feature faces, PmiModel model) {
    List<Piece> placements =
        Piece.of(
            model.feature(target).items().stream().filter(item -> item.is("placement")).toList());
    Unit unit = faces.faces().get(0).units().length();
    return placements.size() == 1 && placements.get(0).units().length().equals(unit)
        ? Optional.of(placements.get(0).shape().point())
        : Optional.empty();
  }

  static boolean liesOn(Shape face, Vector place) {
    return gap(face, place) < OFF;
  }

  private Optional<Breach> check(Entity target, PmiModel model) {
    Feature feature = model.feature(target);
    if (feature.kinds().isEmpty() || !feature.isInOnePlace()) {
      return Optional.empty();
    }
    return place(target, feature, model)
        .flatMap(
            place ->
                feature.faces().stream().map(face -> gap(face.shape(), place)).min(Double::compare))
        .filter(gap -> gap >= OFF)
        .map(gap -> off(target, gap, feature));
  }

  private Breach off(Entity target, double gap, Feature feature) {
    String message =
        "%s lies %s mm off %s, to which it is linked"
            .formatted(
                Phrases.target(target), Phrases.rounded(gap), Phrases.faces(feature.faceItems()));
    return new Breach(rule(), target, message, Phrases.ids(feature.faceItems()), List.of())
        .concerning(Aspects.datumsOf(target));
  }

  /** A target that goes round a shaft is placed at its centre. */
  private static double gap(Shape face, Vector point) {
    double distance = Proximity.distance(face, point);
    return face.is(Form.PLANE) ? distance : Math.min(distance, Proximity.toAxis(face, point));
  }
}
