package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionLimits;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** Two dimensions that state different things of the same size or distance. */
final class DimensionsConflict extends PracticeCheck {
  /** What a dimension measures, and in what sense. */
  private record Measurand(
      String name, Set<List<Entity>> ends, List<String> notes, Set<String> qualifiers) {}

  DimensionsConflict() {
    super(
        "dimensions-conflict",
        Severity.WARNING,
        DIMENSIONS,
        "ASME Y14.5 and ISO 129-1, each dimension is given once",
        "Two dimensions of the same size or distance differ in value or limits, so a part can meet one and fail the other.",
        "Move one of them to the feature that it was meant for, delete it, or make it a reference dimension.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    Map<Measurand, Entity> earliest = new HashMap<>();
    List<Breach> breaches = new ArrayList<>();
    for (Entity later : model.subjects("dimension").filter(PmiModel::isDimension).toList()) {
      Measurand measurand = measurand(later, model);
      Entity earlier = measurand == null ? null : earliest.putIfAbsent(measurand, later);
      if (earlier != null && differ(model.dimension(earlier), model.dimension(later))) {
        Set<Entity> faces = model.feature(later).faceItems();
        String complaint =
            "contradicts %s (#%d), which is also on %s"
                .formatted(Phrases.caption(earlier), earlier.id(), Phrases.faces(faces));
        breaches.add(breach(later, complaint, faces).concerning(List.of(earlier)));
      }
    }
    return breaches.stream();
  }

  private static @Nullable Measurand measurand(Entity entity, PmiModel model) {
    Dimension dimension = model.dimension(entity);
    boolean plain =
        model.feature(entity).isLinked()
            && dimension.orientation() == null
            && entity.ref("path") == null
            && !dimension.notes().contains("auxiliary");
    if (!plain || !hasOneReading(entity, model) || !DimensionValues.hasNominal(entity)) {
      return null;
    }
    return new Measurand(
        entity.is("dimensional_size") ? model.nameOf(entity) : "",
        model.ends(entity).stream().map(Feature::items).collect(Collectors.toSet()),
        dimension.notes(),
        DimensionValues.qualifiers(entity));
  }

  private static boolean hasOneReading(Entity entity, PmiModel model) {
    if (entity.is("dimensional_location")) {
      return !entity.is("angular_location")
          && model.ends(entity).stream().allMatch(Feature::isOnePlane);
    }
    Feature feature = model.feature(entity);
    return (model.nameOf(entity).endsWith("diameter") || model.nameOf(entity).endsWith("radius"))
        && feature.isAll(Form.CYLINDER, Form.SPHERE)
        && feature.faces().stream()
            .allMatch(face -> Nominal.congruent(face.shape(), feature.faces().get(0).shape()));
  }

  private static boolean differ(Dimension one, Dimension other) {
    Quantity value = one.value();
    Quantity otherValue = other.value();
    if (value == null || otherValue == null) {
      return false;
    }
    DimensionLimits limits = one.limits();
    DimensionLimits otherLimits = other.limits();
    boolean limited = limits.tolerance().width() > 0 && otherLimits.tolerance().width() > 0;
    return apart(value.base(), otherValue.base())
        || (limited
            && (apart(limits.below(), otherLimits.below())
                || apart(limits.above(), otherLimits.above())));
  }

  private static boolean apart(double one, double other) {
    return Math.abs(one - other) > Nominal.SIZE;
  }
}
