package org.steplink.analyser.diff.match;

import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.SubjectFacts;

/** How much an old subject and a new one have in common. */
final class Similarity {
  /** Costs closer than this are a tie. A name's counter, which is no identity, weighs less. */
  static final double TIE = 0.02;

  // In the units of the drawing. A centred text starts elsewhere once it is longer.
  private static final double SAME_SPOT = 2;

  private final ComparedSubject old;
  private final ComparedSubject now;
  private final GeometryChange geometryChange;
  private final double precision;

  Similarity(ComparedSubject old, ComparedSubject now, GeometryComparer comparer) {
    this.old = old;
    this.now = now;
    this.geometryChange = comparer.between(old, now);
    this.precision = comparer.precision();
  }

  ComparedSubject old() {
    return old;
  }

  ComparedSubject now() {
    return now;
  }

  GeometryChange geometryChange() {
    return geometryChange;
  }

  /** 0 for twins. */
  double cost() {
    SubjectFacts a = old.facts();
    SubjectFacts b = now.facts();
    return 2 * (1 - kinship())
        + remoteness()
        + (Equivalence.sameHeadline(a, b) ? 0 : 1.5)
        + (Equivalence.sameSort(a, b) ? 0 : 0.5)
        + (Equivalence.sameDatums(a, b) ? 0 : 0.6)
        + (Equivalence.sameTolerance(a, b) ? 0 : 0.3)
        + (Equivalence.sameText(a, b) ? 0 : 0.2)
        + (ClauseChange.between(old.clauses(), now.clauses(), precision).isEmpty() ? 0 : 0.1)
        + (a.caption().equals(b.caption()) || old.kind() == SubjectKind.ANNOTATION ? 0 : 0.05)
        + (old.side().status() == now.side().status() ? 0 : 0.05)
        + (a.name().equals(b.name()) ? 0 : 0.005)
        + (sameStem() ? 0 : 0.03);
  }

  /** Whether there is reason enough to call them one subject, if nothing fits better. */
  boolean isPlausible() {
    boolean headline =
        Equivalence.sameHeadline(old.facts(), now.facts())
            || Equivalence.nearHeadline(old.facts(), now.facts());
    boolean sort = Equivalence.sameSort(old.facts(), now.facts());
    if (old.patches().isEmpty() || now.patches().isEmpty()) {
      return sort && (headline || hasTellingName() || textsApart() < SAME_SPOT);
    }
    if (headline && (kinship() > 0 || (sort && areClose()))) {
      return true;
    }
    boolean contained =
        geometryChange.kept() > 0 && (geometryChange.lost() == 0 || geometryChange.gained() == 0);
    return geometryChange.isNone() || (sort && (contained || kinship() > 0.5));
  }

  /** Whether saying the same is reason enough, wherever they are. Bare strokes say nothing. */
  boolean isRecognisable() {
    return old.kind() != SubjectKind.ANNOTATION
        || !old.facts().text().isEmpty()
        || hasTellingName();
  }

  /** The share of their geometry that is the same, or an edit of the same feature. */
  private double kinship() {
    int most = geometryChange.kept() + Math.max(geometryChange.lost(), geometryChange.gained());
    long akin = geometryChange.edits().stream().filter(this::isSameFeature).count();
    return most == 0 ? 1 : (geometryChange.kept() + 0.9 * akin) / most;
  }

  private boolean isSameFeature(GeometryChange.Edit edit) {
    Shape a = edit.before().shape();
    Shape b = edit.after().shape();
    double size = Math.max(edit.before().size(), edit.after().size());
    return GeometryComparer.distance(edit.before(), edit.after()) <= size
        || a.isCoaxialWith(b, precision)
        || (a.is(Shape.Form.PLANE)
            && a.isParallelTo(b.axis())
            && edit.before().centre().minus(edit.after().centre()).across(a.axis()).length()
                <= size / 4);
  }

  private boolean areClose() {
    return remoteness() < 0.4;
  }

  /** From 0 at one spot, over a half at a distance of their own size, towards 1. */
  private double remoteness() {
    if (old.patches().isEmpty() || now.patches().isEmpty()) {
      return Double.isFinite(textsApart()) ? textsApart() / (textsApart() + 10 * SAME_SPOT) : 0;
    }
    double distance = old.centre().distanceTo(now.centre());
    double size = Math.max(size(old), size(now));
    return distance <= precision ? 0 : distance / (distance + size);
  }

  private double textsApart() {
    Vector one = old.textPosition();
    Vector other = now.textPosition();
    return one == null || other == null ? Double.POSITIVE_INFINITY : one.distanceTo(other);
  }

  private static double size(ComparedSubject subject) {
    return Math.max(subject.box().diagonal(), subject.patches().iterator().next().size());
  }

  /** A dimension's name is only its type, but a callout's may be the one clue there is. */
  private boolean hasTellingName() {
    String name = old.facts().name();
    return old.kind() == SubjectKind.ANNOTATION
        && !name.isEmpty()
        && (name.equals(now.facts().name())
            || (sameStem() && (old.patches().isEmpty() || now.patches().isEmpty())));
  }

  private boolean sameStem() {
    return Identity.stem(old.facts().name()).equals(Identity.stem(now.facts().name()));
  }
}
