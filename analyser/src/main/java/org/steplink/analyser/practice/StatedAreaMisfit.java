package org.steplink.analyser.practice;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** Faces that cannot be the ones whose area the exporter stated, though they are large enough. */
final class StatedAreaMisfit extends PracticeCheck {
  private static final int FEWEST_AREAS = 5;
  private static final double TRUSTED_SHARE = 0.8;

  StatedAreaMisfit() {
    super(
        "stated-area-misfit",
        Severity.WARNING,
        SUBJECTS,
        "CAx-IF PMI validation properties, affected area",
        "No choice among the linked faces comes within 5 % of the area that the exporter measured, in a file whose other areas fit. A face was swapped for another.",
        "Compare the faces with those in the CAD model, and export again.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    List<StatedExtent> areas = StatedExtent.areas(model);
    List<StatedExtent> misfits = areas.stream().filter(area -> !area.fitsSomeItems()).toList();
    if (areas.size() < FEWEST_AREAS || misfits.size() > (1 - TRUSTED_SHARE) * areas.size()) {
      return Stream.empty();
    }
    return StatedExtent.faults(misfits, area -> true, model)
        .filter(area -> !area.fallsShort() && isOnWholeFaces(area.owner()))
        .map(area -> misfit(area, model));
  }

  /** A target is part of a face. A location may state the area of another pair of its pattern. */
  private static boolean isOnWholeFaces(Entity owner) {
    return Stream.concat(Stream.of(owner), Presentation.shows(owner).stream())
        .noneMatch(
            each -> each.isAny("datum_target", "dimensional_location") || Aspects.hasTargets(each));
  }

  private Breach misfit(StatedExtent area, PmiModel model) {
    Set<Entity> faces = model.feature(area.owner()).faceItems();
    return breach(area.owner(), StatedArea.complaint(area, model), faces);
  }
}
