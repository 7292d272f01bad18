package org.steplink.analyser.repair;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;

/**
 * What {@code repair} made of one seeded cut.
 *
 * @param onFaces whether the usage named faces, and not edges or curves
 * @param harmful whether the cut changed any link
 * @param restored whether every link has exactly its former geometry and status again
 * @param wrong whether some link has geometry that it had not before the cut
 * @param suggested whether {@code check} has the lost items among a finding's first three
 *     suggestions
 */
record RepairTrial(
    String cut,
    boolean onFaces,
    boolean harmful,
    boolean restored,
    boolean wrong,
    boolean suggested,
    String why) {

  /**
   * Judges a report.
   *
   * @param renamed for a face that was replaced, its twin
   */
  static RepairTrial of(
      String cut,
      boolean onFaces,
      List<Long> lost,
      Map<Long, Long> renamed,
      List<Link> sound,
      RepairReport report) {
    Map<Long, Link> before = report.before().linksById();
    Map<Long, Link> after = report.after().linksById();
    boolean harmful = false;
    boolean restored = true;
    boolean wrong = false;
    for (Link link : sound) {
      Set<Long> expected =
          link.geometry().stream()
              .map(id -> renamed.getOrDefault(id, id))
              .collect(Collectors.toSet());
      Link repaired = after.getOrDefault(link.id(), link);
      harmful |= !isSame(before.getOrDefault(link.id(), link), link.status(), expected);
      restored &= isSame(repaired, link.status(), expected);
      wrong |= !expected.containsAll(repaired.geometry());
    }
    boolean suggested =
        report.before().findings().stream()
            .flatMap(finding -> finding.suggestions().stream().limit(3))
            .anyMatch(each -> each.geometry().containsAll(lost));
    String why =
        report.refused().stream()
            .flatMap(refusal -> refusal.reasons().stream())
            .findFirst()
            .orElse("");
    return new RepairTrial(cut, onFaces, harmful, restored, wrong, suggested, why);
  }

  private static boolean isSame(Link link, LinkStatus status, Set<Long> geometry) {
    return link.status() == status && geometry.equals(Set.copyOf(link.geometry()));
  }
}
