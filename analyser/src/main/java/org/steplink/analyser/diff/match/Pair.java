package org.steplink.analyser.diff.match;

import java.util.List;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.Tolerance;

/** An old subject with its new self. */
public record Pair(
    ComparedSubject old, ComparedSubject now, GeometryChange geometryChange, Match match) {

  /** A place that moved with the subject's geometry is told there, but a datum target by name. */
  public List<ClauseChange> clauseChanges(double precision) {
    return ClauseChange.between(old.clauses(), now.clauses(), precision).stream()
        .filter(each -> !each.moved() || geometryChange.isNone() || old.kind() == SubjectKind.DATUM)
        .toList();
  }

  /** Whether its value is gone, or has become a zero that its geometry does not bear out. */
  public boolean lostValue() {
    Quantity was = old.facts().value();
    Quantity is = now.facts().value();
    return was != null && was.value() != 0 && (is == null || (is.value() == 0 && !now.fits()));
  }

  /** Exporters write 0 for a magnitude that they could not convert. */
  public boolean lostTolerance() {
    Tolerance is = now.facts().tolerance();
    return old.facts().tolerance().width() > 0
        && is.width() == 0
        && (now.kind() == SubjectKind.TOLERANCE || !is.amounts().isEmpty());
  }

  /** Whether a value changed by more than rounding, on the very same faces, which do not fit it. */
  public boolean revaluedAlone() {
    return old.facts().value() != null
        && now.facts().value() != null
        && !Equivalence.sameValue(old.facts(), now.facts())
        && !Equivalence.nearHeadline(old.facts(), now.facts())
        && !now.places().isEmpty()
        && now.places().equals(old.places())
        && !now.fits();
  }
}
