package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A runout or coaxiality whose feature does not turn about its datum axis. */
final class NotCoaxial extends PracticeCheck {
  NotCoaxial() {
    super(
        "not-coaxial",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 1101, runout and coaxiality",
        "Runout, coaxiality and concentricity need a datum axis, and a feature that turns about it.",
        "Check which faces the tolerance and its datums are on. Off the axis, use position.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model
        .frames()
        .filter(frame -> frame.is("circular_runout", "total_runout", "coaxiality", "concentricity"))
        .filter(frame -> !model.feature(frame.tolerance()).kinds().isEmpty())
        .flatMap(frame -> offAxis(frame, model).or(() -> withoutAxis(frame, model)).stream());
  }

  private Optional<Breach> offAxis(ControlFrame frame, PmiModel model) {
    Feature feature = model.feature(frame.tolerance());
    Optional<Breach> first = Optional.empty();
    for (DatumCompartment compartment : frame.compartments()) {
      Shape axis = compartment.axis(model);
      if (axis == null || !compartment.isBeside(feature, model)) {
        continue;
      }
      List<Entity> off =
          feature.faces().stream()
              .filter(face -> face.shape().hasAxis() && !Nominal.coaxial(axis, face.shape()))
              .map(Piece::item)
              .toList();
      if (off.isEmpty()) {
        return Optional.empty();
      }
      String complaint =
          "is on " + Phrases.faces(off) + ", off the axis of datum " + compartment.label();
      first =
          first.or(
              () ->
                  Optional.of(
                      breach(frame.tolerance(), complaint, off).concerning(compartment.datums())));
    }
    return first;
  }

  private Optional<Breach> withoutAxis(ControlFrame frame, PmiModel model) {
    if (frame.compartments().size() != 1) {
      return Optional.empty();
    }
    DatumCompartment only = frame.compartments().get(0);
    List<Feature> datums = only.datums().stream().map(model::feature).toList();
    if (only.direction(model) == null || !datums.stream().allMatch(Feature::isOnePlane)) {
      return Optional.empty();
    }
    Set<Entity> faces = datums.get(0).faceItems();
    String complaint =
        "has no axis to turn about: datum %s is a plane (%s)"
            .formatted(only.label(), Phrases.faces(faces));
    return Optional.of(breach(frame.tolerance(), complaint, faces).concerning(only.datums()));
  }
}
