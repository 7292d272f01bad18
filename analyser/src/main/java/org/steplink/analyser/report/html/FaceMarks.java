package org.steplink.analyser.report.html;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.practice.FaceCoverage;

/**
 * What a check has to say of single faces.
 *
 * @param suspect those that some PMI lacks, or should not be on
 * @param doubted the subjects that have such a face
 * @param uncontrolled those that no dimension or tolerance controls
 */
record FaceMarks(List<Long> suspect, Set<Long> doubted, List<Long> uncontrolled) {
  static final FaceMarks NONE = new FaceMarks(List.of(), Set.of(), List.of());

  static FaceMarks of(FileReport file) {
    List<Fault> faults =
        Fault.among(file.findings(), file).stream()
            .filter(fault -> !fault.faces().isEmpty())
            .toList();
    FaceCoverage coverage = file.coverage();
    return new FaceMarks(
        faults.stream().flatMap(fault -> fault.faces().stream()).distinct().toList(),
        faults.stream().flatMap(fault -> fault.subjects().stream()).collect(Collectors.toSet()),
        coverage == null ? List.of() : coverage.uncontrolled());
  }

  Stream<Long> faces() {
    return Stream.concat(suspect.stream(), uncontrolled.stream());
  }
}
