package org.steplink.analyser.practice;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.rules.Severity;

/** A frame with two parallel datum planes. */
final class FrameDegenerate extends PracticeCheck {
  FrameDegenerate() {
    super(
        "frame-degenerate",
        Severity.WARNING,
        TOLERANCES,
        "ASME Y14.5 and ISO 5459, datum systems",
        "A datum plane that is parallel to an earlier one takes away no further degree of freedom.",
        "Check which faces the two datums are on, or drop the later one from the frame.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model
        .frames()
        .filter(frame -> frame.compartments().stream().noneMatch(DatumCompartment::modified))
        .flatMap(frame -> check(frame, model).stream());
  }

  private Optional<Breach> check(ControlFrame frame, PmiModel model) {
    Map<DatumCompartment, Shape> planes = new LinkedHashMap<>();
    for (DatumCompartment later : frame.compartments()) {
      Shape plane = later.direction(model);
      if (plane == null || !plane.is(Form.PLANE)) {
        continue;
      }
      Feature feature = model.feature(later.datums().get(0));
      for (Map.Entry<DatumCompartment, Shape> each : planes.entrySet()) {
        DatumCompartment earlier = each.getKey();
        if (earlier.isBeside(feature, model) && Nominal.aligned(each.getValue(), plane)) {
          String complaint =
              "cites the parallel planes %s and %s, so %2$s fixes nothing"
                  .formatted(earlier.label(), later.label());
          return Optional.of(
              breach(frame.tolerance(), complaint, feature.faceItems())
                  .concerning(earlier.datums())
                  .concerning(later.datums()));
        }
      }
      planes.put(later, plane);
    }
    return Optional.empty();
  }
}
