package org.steplink.analyser.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import org.steplink.analyser.check.CheckReport.RuleFault;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.PublicApi;
import org.steplink.importer.Threads;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/**
 * Checks the models of a workspace: the main job, for the command line and for a library's user.
 */
@PublicApi
public final class Checker {
  // Waiting models may then fill about a quarter of the heap.
  private static final long HEAP_PER_WAITING_INSTANCE = 2_000;

  private final List<Rule> rules;
  private final RuleSelection selection;
  private final List<RuleFault> unreadRules;

  /** A checker with every bundled rule. */
  public Checker() {
    this(RuleCatalogue.bundled(), RuleSelection.ALL);
  }

  public Checker(RuleCatalogue catalogue, RuleSelection selection) {
    this.rules = selection.from(catalogue);
    this.selection = selection;
    this.unreadRules = catalogue.faults().stream().map(text -> new RuleFault(text, true)).toList();
  }

  /** How much of each file its rules need. */
  public Extent extent() {
    return rules.stream().anyMatch(Rule::isUsers) ? Extent.WHOLE : Extent.BUNDLED_RULES;
  }

  /** Checks, and gives each finding its fingerprint. */
  public CheckReport check(Workspace workspace) {
    return check(workspace, true);
  }

  /** Checks. Fingerprints take time, and only baselines, JSON and SARIF use them. */
  public CheckReport check(Workspace workspace, boolean fingerprints) {
    Scope scope = workspace.scope();
    Map<Long, FileReport> byModel = new HashMap<>();
    List<RuleFault> faults = new ArrayList<>(unreadRules);
    if (!scope.models().isEmpty()) {
      List<Rule> inCypher = rules.stream().filter(rule -> !rule.isMeasured()).toList();
      try (RuleRun run =
          new RuleRun(() -> new ScriptRunner(workspace.database(), scope), inCypher)) {
        Threads.map(
                "check",
                checks(workspace, run),
                pending -> {
                  ModelCheck check = pending.get();
                  StoredModel model = check.graph().model();
                  FileReport file = check.report(run.violations(model), selection, scope);
                  return Map.entry(
                      model.id(), fingerprints ? fingerprinted(file, check.graph()) : file);
                })
            .forEach(checked -> byModel.put(checked.getKey(), checked.getValue()));
        faults.addAll(run.faults());
      }
    }
    List<FileReport> files = new ArrayList<>();
    for (Input input : workspace.inputsAndReferenced()) {
      StoredModel model = input.model();
      FileReport checked = model == null ? null : byModel.get(model.id());
      files.add(
          checked == null
              ? FileReport.unreadable(input.path(), String.valueOf(input.error()))
              : checked.at(input.path()));
    }
    return new CheckReport(files, rules, faults);
  }

  /** One model's links, with no rule run. */
  public static List<Link> links(Workspace workspace, StoredModel model) {
    ModelGraph graph = workspace.graph(model);
    return LinkReader.links(graph, Parts.of(graph));
  }

  private static FileReport fingerprinted(FileReport file, ModelGraph graph) {
    Identity identity = new Identity();
    Map<Long, String> identities = new HashMap<>();
    graph
        .byId(file.findings().stream().map(Finding::id).toList())
        .forEach((id, instance) -> identities.put(id, identity.fingerprint(instance).toString()));
    return file.withFingerprints(identities);
  }

  /** One for each model. While the rules run, as many are begun as the heap has room for. */
  private Iterator<Supplier<ModelCheck>> checks(Workspace workspace, RuleRun run) {
    Queue<ModelCheck> begun = new ArrayDeque<>();
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_WAITING_INSTANCE;
    for (StoredModel model : workspace.scope().models()) {
      if (run.isDone() || room < 0 || Thread.currentThread().isInterrupted()) {
        break;
      }
      begun.add(new ModelCheck(workspace.graph(model), rules, run::onSpareCore));
      room -= model.instances();
    }
    return workspace.scope().models().stream()
        .<Supplier<ModelCheck>>map(
            model -> {
              ModelCheck check = begun.poll();
              if (check != null) {
                return () -> check;
              }
              ModelGraph graph = workspace.graph(model);
              return () -> new ModelCheck(graph, rules, run::onSpareCore);
            })
        .iterator();
  }
}
