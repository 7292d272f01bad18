package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.Severity;

/**
 * The result of checking one file.
 *
 * @param path as the user gave it
 * @param model null if the file could not be read
 * @param error why it could not be read, or null
 * @param links by instance number
 * @param findings most severe first, links before other rules, then by rule and instance number
 * @param accepted findings that a baseline accepts; they are not among {@code findings}
 * @param applied the selected rules that had something to examine in this file
 * @param coverage null if no face is controlled, or {@code pmi.coverage} was not selected
 */
@PublicApi
public record FileReport(
    String path,
    @Nullable StoredModel model,
    @Nullable String error,
    List<Link> links,
    List<Finding> findings,
    List<Finding> accepted,
    List<Rule> applied,
    @Nullable FaceCoverage coverage) {

  /** A report that does not say which faces are controlled. */
  public FileReport(
      String path,
      @Nullable StoredModel model,
      @Nullable String error,
      List<Link> links,
      List<Finding> findings,
      List<Finding> accepted,
      List<Rule> applied) {
    this(path, model, error, links, findings, accepted, applied, null);
  }

  static FileReport unreadable(String path, String error) {
    return new FileReport(path, null, error, List.of(), List.of(), List.of(), List.of());
  }

  public Map<Long, Link> linksById() {
    return links.stream().collect(Collectors.toMap(Link::id, Function.identity()));
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }

  public long count(LinkStatus status) {
    return links.stream().filter(link -> link.status() == status).count();
  }

  /** As people count its links: a dimension, tolerance or datum and its callout are one. */
  public FileReport withCalloutsFolded() {
    List<Link> own = links.stream().filter(link -> link.shows().isEmpty()).toList();
    return new FileReport(path, model, error, own, findings, accepted, applied, coverage);
  }

  /**
   * The outcome in a sentence or two. It never calls a file sound that had nothing to check, or
   * that has an error or a warning.
   */
  public String summary() {
    return new FileSummary(withCalloutsFolded(), Fault.among(findings, this)).text();
  }

  FileReport at(String givenPath) {
    return new FileReport(givenPath, model, error, links, findings, accepted, applied, coverage);
  }

  FileReport withFingerprints(Map<Long, String> byInstance) {
    return withFindings(
        findings.stream()
            .map(finding -> finding.withFingerprint(byInstance.getOrDefault(finding.id(), "")))
            .toList(),
        accepted);
  }

  FileReport accepting(Baseline.Known known) {
    List<Finding> open = new ArrayList<>();
    List<Finding> nowAccepted = new ArrayList<>(accepted);
    for (Finding finding : findings) {
      (known.accepts(finding.rule().id(), finding.fingerprint()) ? nowAccepted : open).add(finding);
    }
    return withFindings(open, nowAccepted);
  }

  private FileReport withFindings(List<Finding> open, List<Finding> nowAccepted) {
    return new FileReport(path, model, error, links, open, nowAccepted, applied, coverage);
  }
}
