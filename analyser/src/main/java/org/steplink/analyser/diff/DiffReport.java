package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
 */
@PublicApi
public record DiffReport(
    StoredModel before,
    StoredModel after,
    List<Change> changes,
    List<Kept> kept,
    List<String> remarks) {

  /** A subject that is the same in both models. */
  public record Kept(Side before, Side after, Match match) {}

  /** Turns the changes that a baseline knows into accepted notes. */
  public DiffReport accepting(Baseline baseline) {
    Baseline.Known known = baseline.known(after.path(), true);
    List<Change> judged = new ArrayList<>();
    for (Change change : changes) {
      judged.add(
          known.acceptsChange(change.fingerprint(), change.sides()) ? change.asAccepted() : change);
    }
    judged.sort(Comparator.comparing(Change::severity));
    return new DiffReport(before, after, judged, kept, remarks);
  }

  public int unchanged() {
    return kept.size();
  }

  public long count(Severity severity) {
    return changes.stream().filter(change -> change.severity() == severity).count();
  }
}
