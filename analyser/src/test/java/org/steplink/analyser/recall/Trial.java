package org.steplink.analyser.recall;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.queries.rules.Severity;

/**
 * What {@code check} made of a seeded fault.
 *
 * @param rules those with a warning or error on an instance that had none from them before
 */
record Trial(SeededFault fault, Set<String> rules) {
  static Trial of(SeededFault fault, FileReport before, FileReport after) {
    if (after.error() != null) {
      throw new IllegalStateException(fault + ": " + after.error());
    }
    Set<String> known = alarms(before).map(Trial::key).collect(Collectors.toSet());
    Set<String> rules = new TreeSet<>();
    alarms(after)
        .filter(alarm -> !known.contains(key(alarm)))
        .forEach(alarm -> rules.add(alarm.rule().id()));
    return new Trial(fault, rules);
  }

  static Stream<Finding> alarms(FileReport file) {
    return file.findings().stream()
        .filter(finding -> finding.severity().isAtLeast(Severity.WARNING));
  }

  boolean isNoticed() {
    return !rules.isEmpty();
  }

  String kind() {
    return fault.kind();
  }

  private static String key(Finding finding) {
    return finding.rule().id() + " #" + finding.id();
  }
}
