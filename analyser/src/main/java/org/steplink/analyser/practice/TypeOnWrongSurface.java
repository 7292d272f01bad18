package org.steplink.analyser.practice;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.rules.Severity;

/** A form or coaxiality tolerance on surfaces that it cannot control. */
final class TypeOnWrongSurface extends PracticeCheck {
  TypeOnWrongSurface() {
    super(
        "type-on-wrong-surface",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 1101, tolerances of form and coaxiality",
        "Flatness needs a plane, cylindricity a cylinder, straightness a surface with straight elements, and roundness or coaxiality a round one.",
        "Attach the tolerance to the face that it was meant for, or change its type.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.frames().flatMap(frame -> check(frame, model).stream());
  }

  /** The surfaces that a tolerance can control; none where its type says nothing of them. */
  static Set<Form> controllable(ControlFrame frame) {
    if (Aspects.under(frame.tolerance()).stream().anyMatch(on -> on.is("derived_shape_aspect"))) {
      return Set.of();
    } else if (frame.is("flatness")) {
      return Set.of(Form.PLANE);
    } else if (frame.is("cylindricity")) {
      return Set.of(Form.CYLINDER);
    } else if (frame.is("straightness")) {
      return Set.of(Form.PLANE, Form.CYLINDER, Form.CONE);
    }
    return frame.is("roundness", "coaxiality", "concentricity")
        ? Set.of(Form.CYLINDER, Form.CONE, Form.SPHERE, Form.TORUS)
        : Set.of();
  }

  private Optional<Breach> check(ControlFrame frame, PmiModel model) {
    Set<Form> fitting = controllable(frame);
    Feature feature = model.feature(frame.tolerance());
    if (fitting.isEmpty()
        || !feature.isOnlyFaces()
        || !Collections.disjoint(fitting, feature.kinds())) {
      return Optional.empty();
    }
    String complaint = "is on " + Phrases.surfaces(feature) + ", which it cannot control";
    return Optional.of(breach(frame.tolerance(), complaint, feature.faceItems()));
  }
}
