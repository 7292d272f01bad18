package org.steplink.analyser.practice;

import java.util.Set;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** Faces that are smaller than the exporter said. */
final class StatedArea extends PracticeCheck {
  StatedArea() {
    super(
        "stated-area",
        Severity.WARNING,
        SUBJECTS,
        "CAx-IF PMI validation properties, affected area",
        "The linked faces have less than 95 % of the area that the exporter measured in the CAD model, so a face is lost or wrong.",
        "Compare the faces with those in the CAD model, and export again.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return StatedExtent.faults(StatedExtent.areas(model), StatedExtent::fallsShort, model)
        .map(
            area ->
                breach(
                    area.owner(), complaint(area, model), model.feature(area.owner()).faceItems()));
  }

  static String complaint(StatedExtent area, PmiModel model) {
    Set<Entity> faces = model.feature(area.owner()).faceItems();
    double reached = faces.stream().mapToDouble(face -> model.area(face).orElse(0)).sum();
    String found =
        faces.isEmpty()
            ? "no face"
            : Phrases.rounded(reached) + " mm² (" + Phrases.faces(faces) + ")";
    return "is on "
        + found
        + ", but the exporter states "
        + Phrases.rounded(area.stated())
        + " mm²";
  }
}
