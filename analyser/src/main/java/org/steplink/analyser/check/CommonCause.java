package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.UnitSlip;

/** A slip of units that explains several of one file's findings, so that reports tell it once. */
public record CommonCause(UnitSlip slip, List<Finding> findings) {
  public static final String REMEDY =
      "Correct the units, or export the file again. Such a dimension is on the right faces.";

  public static List<CommonCause> in(FileReport file) {
    Map<Long, Link> links = file.linksById();
    Map<UnitSlip, List<Finding>> bySlip = new EnumMap<>(UnitSlip.class);
    for (Finding finding : file.findings()) {
      Link link =
          finding.isAboutLink() && finding.rule().isMeasured() ? links.get(finding.id()) : null;
      Measurement measurement = link == null ? null : link.measurement();
      UnitSlip slip = measurement == null ? null : measurement.slip();
      if (slip != null) {
        bySlip.computeIfAbsent(slip, key -> new ArrayList<>()).add(finding);
      }
    }
    return bySlip.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(entry -> new CommonCause(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** The findings of a file that none of these causes explains, in their order. */
  public static List<Finding> unexplained(FileReport file, List<CommonCause> causes) {
    Set<Finding> explained = new HashSet<>();
    causes.forEach(cause -> explained.addAll(cause.findings));
    return file.findings().stream().filter(finding -> !explained.contains(finding)).toList();
  }

  /** The instance numbers of its dimensions. */
  public List<Long> ids() {
    return findings.stream().map(Finding::id).toList();
  }

  /** "9 dimensions are off by 25.4: inches written as millimetres". */
  public String sentence() {
    return findings.size() + " dimensions are " + slip.describe();
  }
}
