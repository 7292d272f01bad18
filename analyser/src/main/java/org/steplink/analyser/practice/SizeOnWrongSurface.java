package org.steplink.analyser.practice;

import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A diameter or radius on surfaces that have none. */
final class SizeOnWrongSurface extends PracticeCheck {
  SizeOnWrongSurface() {
    super(
        "size-on-wrong-surface",
        Severity.WARNING,
        SIZES,
        "AP242 PMI, names of dimensional_size",
        "A diameter or radius needs a round face: a sphere if it is spherical, a torus if it is toroidal.",
        "Attach the dimension to the round face that it measures, or correct its name.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model.all("dimensional_size").stream().flatMap(size -> check(size, model).stream());
  }

  private Optional<Breach> check(Entity size, PmiModel model) {
    String name = model.nameOf(size);
    Feature feature = model.feature(size);
    boolean round = name.endsWith("diameter") || name.endsWith("radius");
    if (!round || !feature.isOnlyFaces() || fits(name, feature)) {
      return Optional.empty();
    }
    String complaint = "is a " + name + ", but is on " + Phrases.surfaces(feature);
    return Optional.of(breach(size, complaint, feature.faceItems()));
  }

  private static boolean fits(String name, Feature feature) {
    if (name.startsWith("spherical")) {
      return feature.kinds().contains(Form.SPHERE);
    }
    return name.startsWith("toroidal")
        ? feature.kinds().contains(Form.TORUS)
        : !feature.isAll(Form.PLANE);
  }
}
