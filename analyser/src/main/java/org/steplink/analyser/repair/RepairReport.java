package org.steplink.analyser.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.ModelGraph;

/**
 * What a repair does to a file, and what it leaves.
 *
 * @param model the file as it was
 * @param before its check
 * @param after the check of the repaired file
 * @param left the links that still lack geometry
 * @param remarks what holds for the whole file, such as that its signature is void
 * @param savedAs where the repaired file was written, or null for a plan
 */
@PublicApi
public record RepairReport(
    ModelGraph model,
    FileReport before,
    FileReport after,
    List<RepairEdit> edits,
    List<Refusal> refused,
    List<Left> left,
    List<String> remarks,
    RepairedFile file,
    @Nullable String savedAs) {

  /**
   * An edit that was not kept.
   *
   * @param reasons such as the findings that it would add
   */
  public record Refusal(RepairEdit edit, List<String> reasons) {}

  /** A link that is still damaged, with what it may have lost. */
  public record Left(Link link, List<Suggestion> suggestions) {
    /**
     * Its status, or "incomplete" if every way arrives and geometry seems to be missing all the
     * same.
     */
    public String state() {
      return link.status() == LinkStatus.LINKED ? "incomplete" : link.status().label();
    }
  }

  /** Whether an edit that the user asked for was refused. The command then writes no file. */
  public boolean refusesAChoice() {
    return refused.stream().anyMatch(refusal -> refusal.edit().accepted());
  }

  /** The broken links of the file that is now on disk: the repaired one only if it was saved. */
  public long brokenOnDisk() {
    return (savedAs == null ? before : after).count(LinkStatus.BROKEN);
  }

  /** The same report, of a file that has been written. */
  public RepairReport saved(String name) {
    return new RepairReport(model, before, after, edits, refused, left, remarks, file, name);
  }

  /** The outcome in a sentence or two. */
  public String summary() {
    long broken = after.count(LinkStatus.BROKEN);
    long partial = after.count(LinkStatus.PARTIAL);
    if (edits.isEmpty() && left.isEmpty() && refused.isEmpty()) {
      return "Nothing to repair.";
    }
    String rest =
        (broken == 0 ? "no broken link" : Words.count(broken, "broken link"))
            + (partial == 0 ? "" : " and " + Words.count(partial, "partial link"));
    if (edits.isEmpty()) {
      return "No repair is certain. The file has " + rest + ".";
    }
    String verb = savedAs == null ? " would leave " : edits.size() == 1 ? " leaves " : " leave ";
    return Words.count(edits.size(), "edit") + verb + rest + ".";
  }
}
