package org.steplink.analyser.repair;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.suggest.Gap;
import org.steplink.analyser.suggest.Proposal;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.Part21Editor;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.queries.graph.ModelGraph;

/**
 * One file on its way. Each draft is checked, and then kept or made again without the edits that
 * added a finding. A kept draft is planned anew, since one restored face is evidence for the next;
 * so the last one leaves nothing for a second repair.
 */
final class RepairJob {
  private final RepairRequest request;
  private final ReadOptions options;
  private final List<RepairEdit> edits = new ArrayList<>();
  private final List<RepairReport.Refusal> refused = new ArrayList<>();
  private final Set<List<Object>> tried = new HashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Map<Proposal, RepairEdit> drafted = new LinkedHashMap<>();
  private final Set<Proposal> accepted = new HashSet<>();
  private @Nullable ModelGraph earlier;
  private @Nullable RepairPlan first;
  private @Nullable RepairPlan plan;
  private byte[] kept;
  private byte[] draft;
  private boolean signed;

  RepairJob(RepairRequest request, ReadOptions options) {
    this.request = request;
    this.options = options;
    earlier = request.earlierModel();
    try (InputStream in = request.file().open()) {
      kept = in.readAllBytes();
    } catch (IOException e) {
      throw request.file().failure(e);
    }
    draft = kept;
  }

  /** What is to be checked next. */
  StepSource draft() {
    return StepSource.holding(request.file().name(), draft);
  }

  /** The earlier file, until it has been loaded. */
  Optional<StepSource> wantedRevision() {
    return Optional.ofNullable(earlier == null ? request.earlierFile() : null);
  }

  void knowRevision(ModelGraph graph) {
    earlier = graph;
  }

  boolean isDone() {
    return drafted.isEmpty();
  }

  /** Takes the check of the draft, and makes the next one. */
  void review(ModelGraph graph, FileReport check) {
    List<Finding> added = plan == null ? List.of() : AddedFindings.between(plan.check(), check);
    if (!added.isEmpty()) {
      AddedFindings.blame(added, drafted)
          .forEach(
              (proposal, reasons) ->
                  refuse(proposal, Objects.requireNonNull(drafted.remove(proposal)), reasons));
      write(List.copyOf(drafted.keySet()));
      return;
    }
    kept = draft;
    edits.addAll(drafted.values());
    plan = new RepairPlan(graph, check, earlier);
    List<Proposal> chosen = new ArrayList<>();
    if (first == null) {
      first = plan;
      chosen.addAll(new UserChoices(plan, remarks::add).resolve(request.choices()));
      accepted.addAll(chosen);
    }
    chosen.forEach(each -> tried.add(key(each.gap())));
    plan.sure().stream().filter(each -> tried.add(key(each.gap()))).forEach(chosen::add);
    write(chosen);
  }

  // A gap is tried once, so that the rounds end.
  private static List<Object> key(Gap gap) {
    return List.of(
        gap.kind(),
        gap.owner().id(),
        gap.holder().id(),
        gap.attribute(),
        String.valueOf(gap.dead()));
  }

  private void write(List<Proposal> proposals) {
    drafted.clear();
    if (proposals.isEmpty()) {
      return;
    }
    RepairPlan current = Objects.requireNonNull(plan);
    Part21Editor editor = new Part21Editor(kept, request.file().name(), options);
    GapMender mender = new GapMender(editor, current);
    for (Proposal proposal : proposals) {
      Optional<String> obstacle = mender.obstacle(proposal);
      InstanceEdits made = obstacle.isEmpty() ? mender.mend(proposal) : new InstanceEdits(editor);
      RepairEdit edit =
          new RepairEdit(
              current.linksOf(proposal.gap()),
              proposal.gap().owner().id(),
              Proposal.together(List.of(proposal)),
              accepted.contains(proposal),
              made.changed(),
              made.added());
      obstacle.ifPresentOrElse(
          reason -> refuse(proposal, edit, List.of(reason)), () -> drafted.put(proposal, edit));
    }
    draft = editor.bytes();
    signed = editor.isSigned();
  }

  private void refuse(Proposal proposal, RepairEdit edit, List<String> reasons) {
    accepted.remove(proposal);
    refused.add(new RepairReport.Refusal(edit, reasons));
  }

  RepairReport report() {
    RepairPlan start = Objects.requireNonNull(first);
    RepairPlan end = Objects.requireNonNull(plan);
    if (signed && !edits.isEmpty()) {
      remarks.add(
          "The file is signed, and the signature does not hold for the repaired file. Have it signed again.");
    }
    return new RepairReport(
        start.graph(),
        start.check(),
        end.check(),
        List.copyOf(edits),
        List.copyOf(refused),
        end.left(),
        List.copyOf(remarks),
        new RepairedFile(
            kept,
            Stream.of(request.file(), request.earlierFile())
                .filter(Objects::nonNull)
                .map(StepSource::name)
                .toList()),
        null);
  }
}
