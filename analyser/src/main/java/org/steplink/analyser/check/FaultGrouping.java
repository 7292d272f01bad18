package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sorts one file's findings into faults. From the plainest on, each joins a fault that has its
 * subject or names one of its faces, or else leads a new one.
 */
final class FaultGrouping {
  private static final Comparator<Finding> LEADERS_FIRST =
      Comparator.comparing(Finding::severity)
          .thenComparingInt(Symptom::rank)
          .thenComparingLong(Finding::id);

  private final Map<Long, Link> links;
  private final IdentityHashMap<Finding, List<Finding>> evidence = new IdentityHashMap<>();
  private final Map<Long, Finding> leadBySubject = new HashMap<>();
  private final Map<Long, Finding> leadByFace = new HashMap<>();

  FaultGrouping(Map<Long, Link> links) {
    this.links = links;
  }

  List<Fault> group(List<Finding> findings) {
    findings.stream()
        .filter(finding -> Symptom.of(finding) != Symptom.NONE)
        .sorted(LEADERS_FIRST)
        .forEach(this::place);
    return findings.stream()
        .filter(finding -> Symptom.of(finding) == Symptom.NONE || evidence.containsKey(finding))
        .map(lead -> new Fault(lead, List.copyOf(evidence.getOrDefault(lead, List.of()))))
        .toList();
  }

  private void place(Finding finding) {
    Optional<Finding> earlier = leadFor(finding);
    Finding lead = earlier.orElse(finding);
    List<Finding> others = evidence.computeIfAbsent(lead, key -> new ArrayList<>());
    earlier.ifPresent(each -> others.add(finding));
    // Evidence does not bring in the datums that it cites, or one fault would swallow the next.
    Stream<Long> subjects =
        earlier.isEmpty() || isCallout(finding) ? subjects(finding) : Stream.of(finding.id());
    subjects.forEach(subject -> leadBySubject.putIfAbsent(subject, lead));
    if (Symptom.of(finding) == Symptom.NAMES_FACE) {
      finding.faces().forEach(face -> leadByFace.putIfAbsent(face, lead));
    }
  }

  private Optional<Finding> leadFor(Finding finding) {
    Symptom symptom = Symptom.of(finding);
    if (symptom == Symptom.DEAD_END) {
      return Optional.empty();
    }
    Link link = links.get(finding.id());
    List<Long> faces =
        symptom == Symptom.DOUBTS_SUBJECT && link != null ? link.geometry() : finding.faces();
    // Callouts of different things often share a face.
    if (isCallout(finding) && !leadByFace.keySet().containsAll(faces)) {
      faces = List.of();
    }
    return Stream.concat(
            subjects(finding).map(leadBySubject::get), faces.stream().map(leadByFace::get))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private boolean isCallout(Finding finding) {
    Link link = links.get(finding.id());
    return link != null && link.kind() == SubjectKind.ANNOTATION;
  }

  private static Stream<Long> subjects(Finding finding) {
    return Stream.concat(Stream.of(finding.id()), finding.about().stream());
  }
}
