package org.steplink.analyser.diff;

import java.util.EnumSet;
import java.util.Set;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.match.ClauseChange;
import org.steplink.analyser.diff.match.Equivalence;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.rules.Severity;

/** Says in which ways a matched subject changed. */
final class ChangeClassifier {
  private static final double SMALLEST_CHANGE = 2e-3;

  private ChangeClassifier() {}

  static Set<What> of(Pair pair, double precision) {
    Set<What> what = EnumSet.noneOf(What.class);
    said(pair.old().facts(), pair.now().facts(), what);
    pair.clauseChanges(precision).forEach(change -> what.add(of(change)));
    linked(pair, what);
    // A link that was moved measures something else, which says nothing of its value's age.
    boolean relinked = what.contains(What.RELINKED) || pair.geometryChange().isRelink();
    if (!what.contains(What.VALUE) && !relinked && isStale(pair, precision)) {
      what.add(What.STALE);
      what.add(What.GEOMETRY);
    }
    return what;
  }

  /** That of the gravest change, but a warning at least where a value is lost or left wrong. */
  static Severity severity(Pair pair, Set<What> what) {
    Severity gravest = what.iterator().next().severity();
    boolean doubtful =
        misfits(pair.now().side())
            || pair.lostValue()
            || pair.lostTolerance()
            || pair.revaluedAlone();
    return gravest == Severity.NOTE && doubtful ? Severity.WARNING : gravest;
  }

  static Severity severityOfAdded(Side side) {
    boolean faulty =
        side.status() == LinkStatus.BROKEN || side.status() == LinkStatus.PARTIAL || misfits(side);
    return faulty ? Severity.WARNING : What.ADDED.severity();
  }

  private static boolean misfits(Side side) {
    Measurement measurement = side.measurement();
    return measurement != null && measurement.verdict() == Verdict.MISMATCH;
  }

  private static What of(ClauseChange change) {
    return switch (change.clause().topic()) {
      case VALUE -> What.VALUE;
      case TOLERANCE -> What.TOLERANCE;
      case DATUMS -> change.moved() ? What.GEOMETRY : What.DATUMS;
      case PLACE -> What.GEOMETRY;
    };
  }

  private static void said(SubjectFacts old, SubjectFacts now, Set<What> what) {
    if (!Equivalence.sameSort(old, now)) {
      what.add(old.kind() == SubjectKind.DIMENSION ? What.VALUE : What.TOLERANCE);
    }
    if (!Equivalence.sameValue(old, now)) {
      what.add(What.VALUE);
    }
    if (!Equivalence.sameTolerance(old, now)) {
      what.add(What.TOLERANCE);
    }
    if (!Equivalence.sameDatums(old, now)) {
      what.add(What.DATUMS);
    }
    if (!Equivalence.sameText(old, now)) {
      what.add(What.TEXT);
    }
  }

  private static void linked(Pair pair, Set<What> what) {
    LinkStatus old = pair.old().side().status();
    LinkStatus now = pair.now().side().status();
    GeometryChange geometryChange = pair.geometryChange();
    boolean undecided = old == LinkStatus.UNDECIDED || now == LinkStatus.UNDECIDED;
    int gain = health(now) - health(old);
    // A general note says the same whether or not it is tied to the whole part.
    if (EnumSet.of(old, now).equals(EnumSet.of(LinkStatus.WHOLE_PART, LinkStatus.UNLINKED))) {
      return;
    }
    if (old == LinkStatus.PARTIAL
        && now == LinkStatus.PARTIAL
        && geometryChange.gained() < geometryChange.lost()) {
      gain = -1;
    }
    if (undecided ? now == LinkStatus.BROKEN : gain < 0) {
      what.add(What.LINK_BROKEN);
    } else if (!undecided && gain > 0 && now != LinkStatus.UNLINKED) {
      what.add(What.LINK_REPAIRED);
    } else if (geometryChange.isRelink() || old != now) {
      what.add(What.RELINKED);
    } else if (geometryChange.isReshape()) {
      what.add(What.GEOMETRY);
    }
    if (!geometryChange.edits().isEmpty()) {
      what.add(What.GEOMETRY);
    }
  }

  private static int health(LinkStatus status) {
    return switch (status) {
      case LINKED, WHOLE_PART, UNDECIDED -> 3;
      case PARTIAL -> 2;
      case UNLINKED -> 1;
      case BROKEN -> 0;
    };
  }

  /** Geometry that was brought to the value is a repair. Other geometry has to be a sure misfit. */
  private static boolean isStale(Pair pair, double precision) {
    Measurement old = pair.old().side().measurement();
    Measurement now = pair.now().side().measurement();
    Quantity value = pair.now().facts().value();
    Quantity oldValue = pair.old().facts().value();
    if (old == null || now == null || value == null || oldValue == null) {
      return false;
    }
    boolean edited = pair.geometryChange().isReshape();
    if (edited && old.verdict().fits() && now.verdict() == Verdict.MISMATCH) {
      return true;
    }
    Double was = old.likeliest();
    Double is = now.likeliest();
    if (was == null || is == null || now.verdict() == Verdict.AGREES) {
      return false;
    }
    double before = was * oldValue.unit().factor();
    double after = is * value.unit().factor();
    if (Math.abs(after - before) <= Math.max(SMALLEST_CHANGE, 2 * precision)) {
      return false;
    }
    boolean nearer = Math.abs(after - value.base()) < Math.abs(before - value.base());
    return switch (now.verdict()) {
      case MISMATCH -> true;
      case NOT_MEASURABLE ->
          edited && old.verdict().fits() && !pair.geometryChange().edits().isEmpty();
      default -> edited && !nearer;
    };
  }
}
