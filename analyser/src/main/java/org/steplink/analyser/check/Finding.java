package org.steplink.analyser.check;

import java.util.Comparator;
import java.util.List;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/**
 * One instance that breaks one rule.
 *
 * @param path the instances of an example: a link's chain to its first dead end, or a cycle
 * @param fingerprint names the instance in a way that outlasts renumbering; empty if not asked for
 * @param faces the faces that are missing or suspect, if the rule names any
 * @param about the dimensions, tolerances, datums and annotations that it concerns, likewise
 * @param product the name of its part, or empty
 * @param suggestions for a link that has lost geometry, what that may have been, the best first
 */
@PublicApi
public record Finding(
    Rule rule,
    Severity severity,
    long id,
    long line,
    String message,
    String remedy,
    List<Long> path,
    String fingerprint,
    List<Long> faces,
    List<Long> about,
    String product,
    List<Suggestion> suggestions) {
  static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity)
          .thenComparing(finding -> !finding.isAboutLink())
          .thenComparing(finding -> finding.rule().id())
          .thenComparingLong(Finding::id);

  /** A finding that names no faces, subjects, part or suggestions. */
  public Finding(
      Rule rule,
      Severity severity,
      long id,
      long line,
      String message,
      String remedy,
      List<Long> path,
      String fingerprint) {
    this(
        rule,
        severity,
        id,
        line,
        message,
        remedy,
        path,
        fingerprint,
        List.of(),
        List.of(),
        "",
        List.of());
  }

  Finding withFingerprint(String identity) {
    return new Finding(
        rule,
        severity,
        id,
        line,
        message,
        remedy,
        path,
        identity,
        faces,
        about,
        product,
        suggestions);
  }

  Finding inPart(String name) {
    return new Finding(
        rule,
        severity,
        id,
        line,
        message,
        remedy,
        path,
        fingerprint,
        faces,
        about,
        name,
        suggestions);
  }

  Finding suggesting(List<Suggestion> ranked) {
    return new Finding(
        rule,
        severity,
        id,
        line,
        message,
        remedy,
        path,
        fingerprint,
        faces,
        about,
        product,
        ranked);
  }

  /** Whether it says that a link has lost geometry, so that there is some to suggest. */
  public boolean isLoss() {
    return Suggester.LOSS_RULES.contains(rule.id());
  }

  /** Whether it is a {@code link.*} finding, whose instance is a {@link Link}'s subject. */
  public boolean isAboutLink() {
    return rule.isAboutLinks();
  }
}
