package org.steplink.analyser.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.rules.Severity;

/** One face of a feature that has nothing to do with the others. */
final class StrayFace extends PracticeCheck {
  // With fewer faces, the others set no pattern.
  private static final int GROUP = 4;
  private static final int CONTOUR = 6;

  StrayFace() {
    super(
        "stray-face",
        Severity.WARNING,
        SUBJECTS,
        "ASME Y14.5 and ISO 5458, features and patterns",
        "The faces of a feature touch each other or are alike, as a pattern's members are. A single one that stands out was probably picked up by an edit.",
        "Replace the face with the one that the feature has lost, or take it out.");
  }

  @Override
  Stream<Breach> find(PmiModel model) {
    return model
        .subjects()
        .filter(subject -> model.feature(subject).isLinked() && isOnLikeFaces(subject))
        .flatMap(
            subject ->
                model.ends(subject).stream()
                    .filter(end -> end.faces().size() > 1 && end.isInOnePlace())
                    .flatMap(end -> check(subject, end, model).stream()));
  }

  /** These are on faces of different features by their nature. */
  private static boolean isOnLikeFaces(Entity subject) {
    boolean onTwoEnds =
        subject.is("geometric_tolerance")
            && Aspects.under(subject).stream()
                .anyMatch(on -> on.isAny("dimensional_location", "angular_size"));
    return !onTwoEnds
        && !subject.isAny(
            "circular_runout_tolerance",
            "total_runout_tolerance",
            "common_datum",
            "angular_size",
            "dimensional_size_with_path")
        && !Aspects.hasTargets(subject);
  }

  private Optional<Breach> check(Entity subject, Feature feature, PmiModel model) {
    FaceGroup group = new FaceGroup(subject, feature, model);
    int count = feature.faces().size();
    Optional<Piece> stray;
    if (Presentation.isAnnotation(subject)) {
      stray = count < GROUP ? Optional.empty() : ofAnnotation(subject, feature, group, model);
    } else if (Kinship.isProfile(subject)) {
      stray =
          count < GROUP
              ? Optional.empty()
              : group.loner().or(() -> count < CONTOUR ? Optional.empty() : group.detached());
    } else if (count == 2) {
      return isOneFeature(subject, feature) && group.fallsApart()
          ? Optional.of(apart(subject, feature))
          : Optional.empty();
    } else {
      stray = count < GROUP && !isOneFeature(subject, feature) ? Optional.empty() : group.loner();
      stray =
          stray.or(
              () ->
                  count >= GROUP && isOneFeature(subject, feature)
                      ? group.oddOne()
                      : Optional.empty());
    }
    return stray.map(face -> standsOut(subject, face, count - 1));
  }

  /** A face of what it shows is judged there. A note may point at anything, so it needs more. */
  private static Optional<Piece> ofAnnotation(
      Entity annotation, Feature feature, FaceGroup group, PmiModel model) {
    List<Entity> shown = Presentation.shows(annotation);
    if (shown.stream()
        .anyMatch(each -> model.feature(each).faces().size() == feature.faces().size())) {
      return Optional.empty();
    }
    return group
        .loner()
        .filter(
            face ->
                shown.stream()
                    .noneMatch(each -> model.feature(each).faceItems().contains(face.item())))
        .filter(face -> !shown.isEmpty() || group.lacksAHalf(face));
  }

  /** One frame may well give unrelated planes a flatness or a perpendicularity. */
  private static boolean isOneFeature(Entity subject, Feature feature) {
    return subject.isAny(
            "datum",
            "position_tolerance",
            "symmetry_tolerance",
            "parallelism_tolerance",
            "dimensional_location")
        || subject.is("dimensional_size")
        || (subject.is("geometric_tolerance") && !feature.isAll(Form.PLANE));
  }

  private Breach standsOut(Entity subject, Piece stray, int others) {
    String complaint =
        "includes face #%d, %s, which does not belong with its other %d faces"
            .formatted(stray.item().id(), Phrases.surface(stray), others);
    return breach(subject, complaint, List.of(stray.item()));
  }

  private Breach apart(Entity subject, Feature feature) {
    String both =
        feature.faces().stream()
            .map(face -> Phrases.surface(face) + " (face #" + face.item().id() + ")")
            .collect(Collectors.joining(" and "));
    return breach(
        subject, "is on " + both + ", which do not make one feature", feature.faceItems());
  }
}
