package org.steplink.analyser.practice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** How many faces of a solid some dimension or tolerance controls. */
final class Coverage extends PracticeCheck {
  static final String NAME = "coverage";

  Coverage() {
    super(
        NAME,
        Severity.NOTE,
        List.of("ManifoldSolidBrep"),
        "ASME Y14.5, every feature is toleranced",
        "Some faces of the solid have no dimension or tolerance, and no tolerance covers the whole part. This is a figure, not a fault.",
        "If the other faces matter, give them a tolerance, or add a general profile tolerance.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    ControlledFaces controlled = ControlledFaces.in(model);
    return controlled.isEmpty()
        ? Stream.empty()
        : model.all("manifold_solid_brep").stream()
            .flatMap(solid -> check(solid, controlled).stream());
  }

  private Optional<Breach> check(Entity solid, ControlledFaces controlled) {
    List<Entity> faces = Topology.facesOf(solid);
    List<Entity> free = controlled.leftOf(solid);
    if (free.isEmpty() || free.size() == faces.size()) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "dimensions and tolerances control %,d of the solid's %,d faces, and leave %,d",
            faces.size() - free.size(),
            faces.size(),
            free.size());
    return Optional.of(new Breach(rule(), solid, message, Phrases.ids(free), List.of()));
  }
}
