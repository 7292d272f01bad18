package org.steplink.analyser.check;

import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that is wrong in a file, as reports for people tell it. Where several checks see the
 * same lost or wrong face, the plainest finding leads and the others are its evidence.
 *
 * @param lead no finding of the evidence is more severe
 */
public record Fault(Finding lead, List<Finding> evidence) {

  /** The faults behind some of a file's findings, in the order of their leading findings. */
  public static List<Fault> among(List<Finding> findings, FileReport file) {
    return new FaultGrouping(file.linksById()).group(findings);
  }

  /** A finding in one sentence with its instance and rule, as it stands among the evidence. */
  public static String cite(Finding finding) {
    return "%s (#%d, %s)".formatted(finding.message(), finding.id(), finding.rule().id());
  }

  /** The leading finding, and then the evidence. */
  public Stream<Finding> findings() {
    return Stream.concat(Stream.of(lead), evidence.stream());
  }

  /** Whether some PMI has a whole link, but seems to lack a face or to be on a wrong one. */
  public boolean isWrongFace() {
    return !lead.isAboutLink() && Symptom.of(lead) != Symptom.NONE;
  }

  /** The dimensions, tolerances, datums and annotations that its findings are on or about. */
  public List<Long> subjects() {
    return findings()
        .flatMap(finding -> Stream.concat(Stream.of(finding.id()), finding.about().stream()))
        .distinct()
        .toList();
  }

  /** The faces that are missing or suspect, as narrowly as its findings name them. */
  public List<Long> faces() {
    List<Long> named = faces(Symptom.NAMES_FACE);
    return named.isEmpty() ? faces(Symptom.DOUBTS_SUBJECT) : named;
  }

  private List<Long> faces(Symptom symptom) {
    return findings()
        .filter(finding -> Symptom.of(finding) == symptom)
        .flatMap(finding -> finding.faces().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
