package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.queries.rules.Severity;

/** A parallelism or perpendicularity whose feature is not modelled at that angle. */
final class OrientationNotNominal extends PracticeCheck {
  private static final Set<String> BY_ELEMENT =
      Set.of("each_element", "each_radial_element", "line_element");

  OrientationNotNominal() {
    super(
        "orientation-not-nominal",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 1101, tolerances of orientation",
        "In the model, a feature with a parallelism is parallel to one of its datums, and one with a perpendicularity square to one.",
        "Check which faces the tolerance and its datums are on. For another angle, use angularity.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model
        .frames()
        .filter(frame -> frame.is("parallelism", "perpendicularity"))
        .filter(frame -> !frame.compartments().isEmpty())
        .filter(frame -> Collections.disjoint(frame.modifiers(), BY_ELEMENT))
        .flatMap(frame -> check(frame, model).stream());
  }

  private Optional<Breach> check(ControlFrame frame, PmiModel model) {
    Feature feature = model.feature(frame.tolerance());
    Shape own = feature.direction();
    double wanted = frame.is("parallelism") ? 0 : 90;
    List<String> angles = new ArrayList<>();
    for (DatumCompartment compartment : frame.compartments()) {
      Shape datum = compartment.direction(model);
      if (own == null || datum == null || !compartment.isBeside(feature, model)) {
        return Optional.empty();
      }
      double angle = Nominal.degrees(own, datum);
      if (Math.abs(angle - wanted) <= Nominal.ANGLE) {
        return Optional.empty();
      }
      angles.add(
          Quantity.number(Math.rint(angle * 100) / 100) + "° to datum " + compartment.label());
    }
    String complaint = "is on " + Phrases.surfaces(feature) + " at " + String.join(" and ", angles);
    return Optional.of(
        breach(frame.tolerance(), complaint, feature.faceItems()).concerning(frame.datums()));
  }
}
