package org.steplink.analyser.suggest;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.practice.PracticeFacts;
import org.steplink.queries.graph.Entity;

/**
 * What a tolerance of this type can control, how it stands to its datums, and where a target lies.
 */
final class ControlEvidence {
  private static final int MOST_TOLERANCES = 8;
  private static final double SQUARE = 2e-3;
  private static final double ON_AXIS = 0.01;
  // Targets are placed by rounded basic dimensions.
  private static final double ON_FACE = 0.1;

  private final Inquiry inquiry;

  private ControlEvidence(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  static void gather(Inquiry inquiry) {
    ControlEvidence evidence = new ControlEvidence(inquiry);
    List<Entity> subjects = inquiry.semantic();
    subjects.stream()
        .filter(each -> each.is("geometric_tolerance"))
        .limit(MOST_TOLERANCES)
        .forEach(evidence::tolerance);
    subjects.stream().filter(each -> each.is("datum")).findFirst().ifPresent(evidence::datum);
    inquiry.owners().stream()
        .filter(each -> each.is("placed_datum_target_feature"))
        .findFirst()
        .ifPresent(evidence::target);
  }

  private void tolerance(Entity tolerance) {
    PracticeFacts facts = inquiry.survey().facts();
    String name = SubjectFacts.of(tolerance).type() + " #" + tolerance.id();
    Set<Form> forms = facts.controllable(tolerance);
    if (!forms.isEmpty()) {
      add(0.97, name + " can control such a surface", item -> forms.contains(item.shape().form()));
    } else if (facts.hasRoundZone(tolerance)) {
      add(0.9, "it has an axis for the zone of " + name, item -> item.shape().hasAxis());
    }
    List<Entity> datums = facts.datums(tolerance);
    Shape datum = datums.isEmpty() ? null : shapeOf(datums.get(0));
    if (datum != null && isRelated(tolerance)) {
      add(
          0.9,
          "it stands to " + SubjectFacts.of(datums.get(0)).caption() + " as " + name + " requires",
          item -> relates(tolerance, item.shape(), datum));
    }
  }

  /** The tolerances that cite a datum first, and still have their faces, tell how it lies. */
  private void datum(Entity datum) {
    PracticeFacts facts = inquiry.survey().facts();
    for (Entity tolerance :
        facts.citingFirst(datum).stream()
            .filter(ControlEvidence::isRelated)
            .limit(MOST_TOLERANCES)
            .toList()) {
      Shape feature = shapeOf(tolerance);
      if (feature != null) {
        String name = SubjectFacts.of(tolerance).type() + " #" + tolerance.id();
        add(
            0.85,
            "it lies as " + name + " requires of its datum",
            item -> relates(tolerance, feature, item.shape()));
      }
    }
  }

  private void target(Entity target) {
    for (Locus place : inquiry.loci().of(inquiry.tree().own(target))) {
      if (place.item().is("placement")) {
        Vector point = place.shape().point();
        inquiry.add(
            Criterion.demand(
                Clue.TARGET,
                0.9,
                "datum target #" + target.id() + " is placed on it",
                candidate ->
                    candidate.any(
                        item -> item.isFace() && LeaderEvidence.isOn(item, point, ON_FACE))));
      }
    }
  }

  // Only a face of a known form can be judged.
  private void add(double trust, String words, Predicate<Locus> test) {
    inquiry.add(
        new Criterion(
            Clue.CONTROL,
            trust,
            trust > 0.95,
            words,
            candidate ->
                candidate.any(item -> !item.isFace() || item.shape().isFree())
                    ? Criterion.Fit.OPEN
                    : Criterion.Fit.of(candidate.all(test))));
  }

  /** The plane or axis of a subject's faces, if they have one direction. */
  private @Nullable Shape shapeOf(Entity subject) {
    List<Locus> faces = inquiry.loci().of(inquiry.tree().geometry(subject));
    if (faces.isEmpty() || inquiry.owners().contains(subject)) {
      return null;
    }
    Shape first = faces.get(0).shape();
    boolean directed =
        faces.stream()
            .allMatch(
                each ->
                    each.isFace()
                        && each.shape().form() == first.form()
                        && each.shape().isParallelTo(first.axis()));
    return directed ? first : null;
  }

  private static boolean isRelated(Entity tolerance) {
    return tolerance.isAny(
        "parallelism_tolerance",
        "perpendicularity_tolerance",
        "circular_runout_tolerance",
        "total_runout_tolerance",
        "coaxiality_tolerance",
        "concentricity_tolerance");
  }

  private static boolean relates(Entity tolerance, Shape feature, Shape datum) {
    boolean along = feature.axis().cross(datum.axis()).length() < SQUARE;
    boolean across = Math.abs(feature.axis().dot(datum.axis())) < SQUARE;
    boolean alike = feature.is(Form.PLANE) == datum.is(Form.PLANE);
    if (tolerance.is("parallelism_tolerance")) {
      return alike ? along : across;
    } else if (tolerance.is("perpendicularity_tolerance")) {
      return alike ? across : along;
    }
    return alike ? feature.isCoaxialWith(datum, ON_AXIS) : along;
  }
}
