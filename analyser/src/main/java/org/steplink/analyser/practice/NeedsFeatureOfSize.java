package org.steplink.analyser.practice;

import java.util.Set;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A symmetry or a material modifier on a single plane. */
final class NeedsFeatureOfSize extends PracticeCheck {
  NeedsFeatureOfSize() {
    super(
        "needs-feature-of-size",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 2692, features of size",
        "Symmetry, Ⓜ and Ⓛ apply to a feature that has a size, such as a hole or a slot. One plane has none.",
        "Add the opposite wall to the feature, or drop the modifier.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model
        .frames()
        .filter(
            frame ->
                frame.is("symmetry")
                    || frame.modifiers().stream().anyMatch(ControlFrame::isMaterial))
        .map(ControlFrame::tolerance)
        .filter(tolerance -> model.feature(tolerance).isOnePlane())
        .map(tolerance -> onOnePlane(tolerance, model.feature(tolerance).faceItems()));
  }

  private Breach onOnePlane(Entity tolerance, Set<Entity> faces) {
    String complaint =
        "needs a feature of size, but is on one plane (" + Phrases.faces(faces) + ")";
    return breach(tolerance, complaint, faces);
  }
}
