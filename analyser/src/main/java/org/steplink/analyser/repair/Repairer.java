package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.workspace.ImportListener;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.PublicApi;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.ModelGraph;

/**
 * Repairs files: plans the edits, makes them in memory, and checks the result. It writes nothing.
 */
@PublicApi
public final class Repairer {
  private final Checker checker;
  private final ImportSettings settings;
  private final ImportListener listener;

  /** One that checks with every bundled rule. */
  public Repairer() {
    this(new Checker(), ImportSettings.defaults());
  }

  /** One that refuses the edits to which this checker objects. */
  public Repairer(Checker checker, ImportSettings settings) {
    this(checker, settings, ImportListener.SILENT);
  }

  /** The same, with a listener for the progress of loading. */
  public Repairer(Checker checker, ImportSettings settings, ImportListener listener) {
    this.checker = checker;
    this.settings = settings;
    this.listener = listener;
  }

  /**
   * Repairs one file.
   *
   * @throws InputException if a file cannot be read, or a choice makes no sense
   */
  public RepairReport repair(RepairRequest request) {
    return repair(List.of(request)).get(0);
  }

  /** Repairs several files, which is quicker than one by one. All of them are held in memory. */
  public List<RepairReport> repair(List<RepairRequest> requests) {
    List<RepairJob> jobs =
        requests.stream().map(request -> new RepairJob(request, settings.readOptions())).toList();
    List<RepairJob> open = jobs;
    while (!open.isEmpty()) {
      round(open);
      open = open.stream().filter(job -> !job.isDone()).toList();
    }
    return jobs.stream().map(RepairJob::report).toList();
  }

  private void round(List<RepairJob> jobs) {
    List<StepSource> sources = new ArrayList<>(jobs.stream().map(RepairJob::draft).toList());
    jobs.forEach(job -> job.wantedRevision().ifPresent(sources::add));
    try (Workspace workspace = Workspace.ofSources(sources, settings, checker.extent(), listener)) {
      List<ModelGraph> graphs =
          workspace.inputs().stream().map(input -> graph(workspace, input)).toList();
      CheckReport checked = checker.check(workspace, false);
      if (!checked.ruleFaults().isEmpty()) {
        throw new InputException(
            "a repair cannot be checked: " + checked.ruleFaults().get(0).message());
      }
      int revision = jobs.size();
      for (int i = 0; i < jobs.size(); i++) {
        if (jobs.get(i).wantedRevision().isPresent()) {
          jobs.get(i).knowRevision(graphs.get(revision++));
        }
        jobs.get(i).review(graphs.get(i), checked.files().get(i));
      }
    }
  }

  private static ModelGraph graph(Workspace workspace, Input input) {
    StoredModel model = input.model();
    if (model == null) {
      throw new InputException(String.valueOf(input.error()));
    }
    return workspace.graph(model);
  }
}
