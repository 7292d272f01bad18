package org.steplink.analyser.check;

import java.util.List;
import java.util.Set;
import org.steplink.queries.rules.Severity;

/** What a finding tells of a lost or wrong face. */
enum Symptom {
  /** A way to the geometry is dead. Each such link is told in full, and is never mere evidence. */
  DEAD_END,
  /** Its faces are the ones that are missing or wrong. */
  NAMES_FACE,
  /** Something is wrong with its subject's geometry, but it cannot say which face. */
  DOUBTS_SUBJECT,
  NONE;

  private static final List<String> PLAINEST_FIRST =
      List.of(
          "link.broken",
          "link.partial",
          "pmi.half-cylinder",
          "pmi.size-on-wrong-surface",
          "pmi.type-on-wrong-surface",
          "pmi.zone-on-wrong-surface",
          "pmi.needs-feature-of-size",
          "pmi.datums-coincide",
          "pmi.own-datum",
          "pmi.stray-face",
          "pmi.target-off-face",
          "pmi.leader-elsewhere",
          "pmi.annotation-wider",
          "pmi.annotation-elsewhere",
          "pmi.annotation-off-face",
          "pmi.composite-mismatch",
          "pmi.not-coaxial",
          "pmi.orientation-not-nominal",
          "pmi.frame-degenerate",
          "pmi.tolerance-duplicate",
          "pmi.dimensions-conflict",
          "pmi.pattern-count",
          "link.value-mismatch",
          "pmi.stated-area",
          "pmi.stated-area-misfit",
          "pmi.stated-length",
          "pmi.datum-cycle");

  private static final Set<String> DOUBTING =
      Set.copyOf(
          PLAINEST_FIRST.subList(
              PLAINEST_FIRST.indexOf("pmi.pattern-count"), PLAINEST_FIRST.size()));

  static Symptom of(Finding finding) {
    String rule = finding.rule().id();
    if (finding.severity() == Severity.NOTE || !PLAINEST_FIRST.contains(rule)) {
      return NONE;
    } else if (DOUBTING.contains(rule)) {
      return DOUBTS_SUBJECT;
    } else if (finding.isAboutLink()) {
      return DEAD_END;
    }
    // The rows of a composite frame may differ in type alone.
    return finding.faces().isEmpty() ? NONE : NAMES_FACE;
  }

  /** The lower, the more plainly a finding says what happened. */
  static int rank(Finding finding) {
    return PLAINEST_FIRST.indexOf(finding.rule().id());
  }
}
