package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** Words the outcome of one file: what is wrong with its links, then the counts of its findings. */
record FileSummary(FileReport file, List<Fault> grouped) {
  private static final String NONE_BROKEN = "No broken link";

  String text() {
    String links = links();
    String counts = counts();
    if (counts.isEmpty()) {
      return links + ".";
    }
    boolean faulty = file.count(Severity.ERROR) + file.count(Severity.WARNING) > 0;
    return links + (faulty && links.equals(NONE_BROKEN) ? ", but " : ". ") + counts + ".";
  }

  private String links() {
    int all = file.links().size();
    long broken = file.count(LinkStatus.BROKEN);
    if (file.error() != null) {
      return "Not read";
    } else if (all == 0) {
      return "Nothing to check: the file has no dimension, tolerance, datum or callout";
    } else if (file.count(LinkStatus.UNLINKED) == all) {
      return "No link to check: none of its annotations is tied to geometry";
    } else if (broken > 0) {
      return "%s of %s %s broken"
          .formatted(broken, Words.count(all, "link"), broken == 1 ? "is" : "are");
    }
    List<String> faults = lesserFaults();
    long undecided = file.count(LinkStatus.UNDECIDED);
    if (undecided > 0) {
      String lead = faults.isEmpty() ? NONE_BROKEN + " found, but " : "";
      faults.add(lead + undecided + " of " + all + " could not be followed");
    }
    return faults.isEmpty() ? NONE_BROKEN : String.join("; ", faults);
  }

  /** What can be wrong with links of which none is broken. */
  private List<String> lesserFaults() {
    List<String> faults = new ArrayList<>();
    add(faults, reported("link.datum-lost"), "tolerance has", "tolerances have", "lost a datum");
    add(faults, file.count(LinkStatus.PARTIAL), "link is", "links are", "partly broken");
    add(faults, wrongFaces(), "feature seems", "features seem", "to have a wrong or missing face");
    add(faults, mismatches(), "value does", "values do", "not fit the geometry");
    add(faults, reported("link.unlinked"), "callout is", "callouts are", "attached to nothing");
    return faults;
  }

  private static void add(List<String> faults, long count, String one, String many, String what) {
    if (count > 0) {
      faults.add(count + " " + (count == 1 ? one : many) + " " + what);
    }
  }

  private long reported(String rule) {
    return file.findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE && finding.rule().id().equals(rule))
        .count();
  }

  private long wrongFaces() {
    return grouped.stream()
        .filter(fault -> fault.isWrongFace() && !fault.faces().isEmpty())
        .count();
  }

  private long mismatches() {
    return file.links().stream().filter(FileSummary::isMismatch).count();
  }

  private static boolean isMismatch(Link link) {
    Measurement measurement = link.measurement();
    return measurement != null && measurement.verdict() == Verdict.MISMATCH;
  }

  private String counts() {
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      if (file.count(severity) > 0) {
        counts.add(Words.count(file.count(severity), severity.label()));
      }
    }
    if (!file.accepted().isEmpty()) {
      counts.add(file.accepted().size() + " accepted by the baseline");
    }
    return String.join(", ", counts);
  }
}
