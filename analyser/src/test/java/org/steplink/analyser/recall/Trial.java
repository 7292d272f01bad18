package org.steplink.analyser.recall;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.queries.rules.Severity;

/**
 * What {@code check} made of a seeded fault.
 *
 * @param kind of the subjects whose link changed: the first of dimension, tolerance, datum and
 *     annotation, or "no subject"
 * @param rules those with a warning or error on an instance that had none from them before
 */
record Trial(SeededFault fault, String kind, Set<String> rules) {
  static Trial of(SeededFault fault, FileReport before, FileReport after) {
    if (after.error() != null) {
      throw new IllegalStateException(fault + ": " + after.error());
    }
    Map<Long, Link> links = before.linksById();
    String kind =
        after.links().stream()
            .filter(link -> differ(link, links.getOrDefault(link.id(), link)))
            .map(Link::kind)
            .min(Comparator.naturalOrder())
            .map(SubjectKind::label)
            .orElse("no subject");
    Set<String> known = alarms(before).map(Trial::key).collect(Collectors.toSet());
    Set<String> rules = new TreeSet<>();
    alarms(after)
        .filter(alarm -> !known.contains(key(alarm)))
        .forEach(alarm -> rules.add(alarm.rule().id()));
    return new Trial(fault, kind, rules);
  }

  static Stream<Finding> alarms(FileReport file) {
    return file.findings().stream()
        .filter(finding -> finding.severity().isAtLeast(Severity.WARNING));
  }

  boolean isNoticed() {
    return !rules.isEmpty();
  }

  private static boolean differ(Link one, Link other) {
    return one.status() != other.status() || !one.geometry().equals(other.geometry());
  }

  private static String key(Finding finding) {
    return finding.rule().id() + " #" + finding.id();
  }
}
