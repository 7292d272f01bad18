package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.report.Baseline;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Severity;

/**
 * What a revision did to the subjects of a model.
 *
 * @param changes errors first
 * @param kept the pairs in which nothing changed
 * @param remarks what holds for the comparison as a whole, such as a change of units
 * @param parts the parts and occurrences that came, went or moved
 * @param usedIn in a store, the assemblies that hold the part
 * @param elsewhere their subjects that land on what changed
 */
@PublicApi
public record DiffReport(
    StoredModel before,
    StoredModel after,
    List<Change> changes,
    List<Kept> kept,
    List<String> remarks,
    List<PartChange> parts,
    List<ImpactReport.Use> usedIn,
    List<ImpactReport.OtherFile> elsewhere) {

  /** A report on subjects alone. */
  public DiffReport(
      StoredModel before,
      StoredModel after,
      List<Change> changes,
      List<Kept> kept,
      List<String> remarks) {
    this(before, after, changes, kept, remarks, List.of(), List.of(), List.of());
  }

  /** A subject that is the same in both models. */
  public record Kept(Side before, Side after, Match match) {}

  /** Turns the changes that a baseline knows into accepted notes. */
  public DiffReport accepting(Baseline baseline) {
    return accepting(baseline.known(after.path(), true));
  }

  DiffReport accepting(Baseline.Known known) {
    List<Change> judged = new ArrayList<>();
    for (Change change : changes) {
      judged.add(
          known.acceptsChange(change.fingerprint(), change.sides()) ? change.asAccepted() : change);
    }
    judged.sort(Comparator.comparing(Change::severity));
    return new DiffReport(
        before,
        after,
        judged,
        kept,
        remarks,
        parts.stream().map(part -> part.judged(known)).toList(),
        usedIn,
        elsewhere);
  }

  /** The same with further remarks. */
  public DiffReport remarking(List<String> more) {
    return new DiffReport(
        before,
        after,
        changes,
        kept,
        Stream.concat(remarks.stream(), more.stream()).toList(),
        parts,
        usedIn,
        elsewhere);
  }

  DiffReport upward(List<ImpactReport.Use> uses, List<ImpactReport.OtherFile> files) {
    return new DiffReport(before, after, changes, kept, remarks, parts, uses, files);
  }

  /**
   * The severities of all that no baseline accepts. A subject of an assembly above is a warning.
   */
  public Stream<Severity> severities() {
    return Stream.of(
            changes.stream().filter(change -> !change.accepted()).map(Change::severity),
            parts.stream().filter(part -> !part.accepted()).map(PartChange::severity),
            elsewhere.stream().map(file -> Severity.WARNING))
        .flatMap(each -> each);
  }

  /** Whether what it tells of belongs to more than one part. */
  public boolean spansParts() {
    return !parts.isEmpty()
        || Stream.concat(
                    changes.stream().map(Change::product),
                    kept.stream().map(each -> each.after().product()))
                .distinct()
                .count()
            > 1;
  }

  public int unchanged() {
    return kept.size();
  }

  public long count(Severity severity) {
    return changes.stream().filter(change -> change.severity() == severity).count();
  }
}
