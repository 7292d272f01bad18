package org.steplink.analyser.diff.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.match.ClauseChange;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Equivalence;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.DimensionCaption;
import org.steplink.analyser.pmi.Phrase;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.pmi.Tolerance;

/** Says how what a subject states has changed. The two sides of an arrow never read the same. */
record StatementWording(GeometryWording geometry) {
  List<String> of(Pair pair) {
    SubjectFacts old = pair.old().facts();
    SubjectFacts now = pair.now().facts();
    boolean resorted = !Equivalence.sameSort(old, now);
    List<String> parts = new ArrayList<>();
    if (old.kind() == SubjectKind.DIMENSION && (resorted || !Equivalence.sameValue(old, now))) {
      parts.add(value(pair));
    }
    if (old.kind() == SubjectKind.TOLERANCE && resorted) {
      parts.add(arrow(old.caption(), now.caption()));
    } else if (!Equivalence.sameTolerance(old, now)) {
      parts.add(tolerance(pair));
    }
    if (!Equivalence.sameDatums(old, now)) {
      parts.add(
          (old.kind() == SubjectKind.DATUM ? "letter " : "datums ")
              + arrow(String.join(" | ", old.datums()), String.join(" | ", now.datums())));
    }
    if (!Equivalence.sameText(old, now)) {
      parts.add(
          old.kind() == SubjectKind.DIMENSION
              ? "notes " + arrow(Equivalence.text(old), Equivalence.text(now))
              : "text " + TextWording.change(old.text(), now.text()));
    }
    pair.clauseChanges(geometry.precision()).forEach(change -> parts.add(clause(change)));
    return parts;
  }

  private static String value(Pair pair) {
    String old = nominal(pair.old(), pair.now());
    String now = nominal(pair.now(), pair.old());
    if (old.equals(now)) {
      return arrow(pair.old().facts().type(), pair.now().facts().type());
    }
    return (pair.lostValue() ? "value lost: " : "value ") + arrow(old, now);
  }

  /** With its unit only if the other side has another. */
  private static String nominal(ComparedSubject subject, ComparedSubject other) {
    Quantity value = subject.facts().value();
    Quantity otherValue = other.facts().value();
    if (value == null) {
      return "none";
    }
    boolean named =
        otherValue != null && !otherValue.unit().equals(value.unit()) && isImplied(value.unit());
    return DimensionCaption.nominal(subject.entity()) + (named ? " " + value.unit().symbol() : "");
  }

  private static String tolerance(Pair pair) {
    Tolerance old = pair.old().facts().tolerance();
    Tolerance now = pair.now().facts().tolerance();
    String change = contrast(old.phrase(), now.phrase());
    if (pair.lostTolerance()) {
      return "tolerance lost: "
          + change
          + (now.hasBonus() ? ", unless zero at its material condition is meant" : "");
    }
    boolean comparable = !old.amounts().isEmpty() && !now.amounts().isEmpty();
    double growth = comparable ? now.width() - old.width() : 0;
    // Rounding to another unit's digits neither loosens nor tightens.
    boolean resized = comparable && !Equivalence.sameWidth(old, now);
    return "tolerance " + (!resized ? "" : growth > 0 ? "loosened " : "tightened ") + change;
  }

  private String clause(ClauseChange change) {
    Clause old = change.old();
    Clause now = change.now();
    if (old == null || now == null) {
      return change.clause().text() + (now == null ? " dropped" : " added");
    }
    if (!change.moved()) {
      return now.label() + " " + contrast(old.phrase(), now.phrase());
    }
    return now.label()
        + (ClauseChange.samePlaces(old, now, geometry.precision())
            ? " turned from %s to %s"
                .formatted(
                    geometry.directions(old.directions()), geometry.directions(now.directions()))
            : " moved from %s to %s"
                .formatted(geometry.places(old.places()), geometry.places(now.places())));
  }

  /** With their units if these differ. */
  private static String contrast(Phrase old, Phrase now) {
    boolean converted =
        !old.amounts().isEmpty()
            && !now.amounts().isEmpty()
            && (!units(old).equals(units(now)) || old.text().equals(now.text()));
    return converted ? arrow(withUnits(old), withUnits(now)) : arrow(old.text(), now.text());
  }

  private static List<Unit> units(Phrase phrase) {
    return phrase.amounts().stream()
        .map(Quantity::unit)
        .filter(StatementWording::isImplied)
        .distinct()
        .toList();
  }

  private static String withUnits(Phrase phrase) {
    List<Unit> units = units(phrase);
    Stream<Unit> named =
        units.size() > 1 ? phrase.amounts().stream().map(Quantity::unit) : units.stream();
    return units.isEmpty()
        ? phrase.text()
        : phrase.text() + named.map(Unit::symbol).collect(Collectors.joining(", ", " (", ")"));
  }

  private static boolean isImplied(Unit unit) {
    return unit.equals(Unit.MILLIMETRE) || unit.equals(Unit.INCH);
  }

  private static String arrow(String old, String now) {
    return (old.isEmpty() ? "none" : old) + " → " + (now.isEmpty() ? "none" : now);
  }
}
