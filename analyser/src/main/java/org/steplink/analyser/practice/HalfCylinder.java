package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** A hole or pin that the exporter split in two, of which a subject has only one half. */
final class HalfCylinder extends PracticeCheck {
  HalfCylinder() {
    super(
        "half-cylinder",
        Severity.WARNING,
        List.of("GeometricTolerance", "Datum", "DimensionalSize"),
        "AP242 PMI, features of several faces",
        "Many exporters split a hole or pin into two faces. A diameter, tolerance or datum on only one of them has lost the other.",
        "Add the missing face to the feature.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return Stream.of(
            model.frames().filter(frame -> !frame.isProfile()).map(ControlFrame::tolerance),
            model.all("datum").stream()
                .filter(datum -> !datum.is("common_datum") && !Aspects.hasTargets(datum)),
            model.all("dimensional_size").stream()
                .filter(size -> model.nameOf(size).equals("diameter")))
        .flatMap(subjects -> subjects)
        .flatMap(subject -> check(subject, model).stream());
  }

  private Optional<Breach> check(Entity subject, PmiModel model) {
    Feature feature = model.feature(subject);
    List<Entity> missing =
        feature.faces().stream()
            .flatMap(face -> model.otherHalves(face).stream())
            .filter(half -> !feature.faceItems().contains(half))
            .distinct()
            .toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    String noun = model.piece(missing.get(0)).isHole() ? "hole" : "cylinder";
    String complaint =
        "covers %s of %s; %s %s missing from it"
            .formatted(
                missing.size() == 1 ? "half" : "only part",
                feature.faces().size() == 1 ? "its " + noun : "a " + noun,
                Phrases.faces(missing),
                missing.size() == 1 ? "is" : "are");
    return Optional.of(breach(subject, complaint, missing));
  }
}
