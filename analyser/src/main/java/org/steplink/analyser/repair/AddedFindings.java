package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.suggest.Proposal;
import org.steplink.importer.part21.Instance;

/** What a draft has that the file had not, and which edits are to blame. */
final class AddedFindings {
  // It gives a figure once any face is toleranced, and is no fault.
  private static final String FIGURE = "pmi.coverage";

  private AddedFindings() {}

  static List<Finding> between(FileReport before, FileReport after) {
    Set<String> known =
        before.findings().stream().map(AddedFindings::key).collect(Collectors.toSet());
    Set<Long> damaged =
        before.links().stream()
            .filter(
                link -> link.status() == LinkStatus.BROKEN || link.status() == LinkStatus.PARTIAL)
            .map(Link::id)
            .collect(Collectors.toSet());
    return after.findings().stream()
        .filter(finding -> !known.contains(key(finding)) && !finding.rule().id().equals(FIGURE))
        // A link that is mended in part is only reported under another name.
        .filter(
            finding ->
                !(finding.isAboutLink() && finding.isLoss() && damaged.contains(finding.id())))
        .toList();
  }

  private static String key(Finding finding) {
    return finding.rule().id() + " " + finding.id();
  }

  /** The edits that touch what the findings concern. If none does, all of them. */
  static Map<Proposal, List<String>> blame(List<Finding> added, Map<Proposal, RepairEdit> edits) {
    Map<Long, List<Proposal>> touching = new HashMap<>();
    edits.forEach(
        (proposal, edit) ->
            Stream.of(
                    Stream.of(edit.aspect()),
                    edit.subjects().stream().map(Link::id),
                    edit.subjects().stream().flatMap(link -> link.citedBy().stream()),
                    Stream.concat(edit.changed().stream(), edit.added().stream()).map(Instance::id))
                .flatMap(ids -> ids)
                .distinct()
                .forEach(
                    id -> touching.computeIfAbsent(id, key -> new ArrayList<>()).add(proposal)));
    Map<Proposal, List<String>> blamed = new LinkedHashMap<>();
    for (Finding finding : added) {
      List<Proposal> suspects =
          Stream.concat(Stream.of(finding.id()), finding.about().stream())
              .flatMap(id -> touching.getOrDefault(id, List.of()).stream())
              .distinct()
              .toList();
      // Where a user's choice is among them, the sure edits get another try without it.
      List<Proposal> chosen =
          suspects.stream()
              .filter(each -> Objects.requireNonNull(edits.get(each)).accepted())
              .toList();
      (chosen.isEmpty() ? suspects : chosen)
          .forEach(
              each -> blamed.computeIfAbsent(each, key -> new ArrayList<>()).add(reason(finding)));
    }
    if (blamed.isEmpty()) {
      edits
          .keySet()
          .forEach(each -> blamed.put(each, added.stream().map(AddedFindings::reason).toList()));
    }
    return blamed;
  }

  private static String reason(Finding finding) {
    return "it would add a finding: " + Fault.cite(finding);
  }
}
