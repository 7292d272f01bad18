package org.steplink.analyser.check;

import java.util.Comparator;
import java.util.List;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/**
 * One instance that breaks one rule.
 *
 * @param path the instances of an example: a link's chain to its first dead end, or a cycle
 * @param fingerprint names the instance in a way that outlasts renumbering; empty if not asked for
 */
public record Finding(
    Rule rule,
    Severity severity,
    long id,
    long line,
    String message,
    String remedy,
    List<Long> path,
    String fingerprint) {
  static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity)
          .thenComparing(finding -> !finding.isAboutLink())
          .thenComparing(finding -> finding.rule().id())
          .thenComparingLong(Finding::id);

  Finding withFingerprint(String identity) {
    return new Finding(rule, severity, id, line, message, remedy, path, identity);
  }

  /** Whether it is a {@code link.*} finding, whose instance is a {@link Link}'s subject. */
  public boolean isAboutLink() {
    return rule.isAboutLinks();
  }
}
