package org.steplink.analyser.practice;

import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.rules.Severity;

/** A cylindrical or spherical zone on a feature that has no axis or centre for it. */
final class ZoneOnWrongSurface extends PracticeCheck {
  ZoneOnWrongSurface() {
    super(
        "zone-on-wrong-surface",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 1101, tolerance zones",
        "A ⌀ zone holds an axis and an S⌀ zone a centre. A plane has neither, and a sphere has no axis.",
        "Attach the tolerance to its hole, pin or ball, or correct the form of its zone.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.frames().flatMap(frame -> check(frame, model).stream());
  }

  private Optional<Breach> check(ControlFrame frame, PmiModel model) {
    Feature feature = model.feature(frame.tolerance());
    boolean noAxis = (feature.isOnePlane() || feature.isOnly(Form.SPHERE)) && frame.hasRoundZone();
    boolean noCentre = feature.isOnePlane() && frame.hasSphericalZone();
    if (!noAxis && !noCentre) {
      return Optional.empty();
    }
    String complaint =
        "is on %s, with no %s for its zone to hold"
            .formatted(Phrases.surfaces(feature), noAxis ? "axis" : "centre");
    return Optional.of(breach(frame.tolerance(), complaint, feature.faceItems()));
  }
}
