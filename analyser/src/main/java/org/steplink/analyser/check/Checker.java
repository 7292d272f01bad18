package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.steplink.analyser.check.CheckReport.RuleFault;
import org.steplink.analyser.fingerprint.Identity;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.practice.Breach;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.practice.PracticeRules;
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
                scope.models().stream().map(workspace::graph).iterator(),
                graph -> {
                  FileReport file = report(graph, scope, run);
                  return Map.entry(
                      graph.model().id(), fingerprints ? fingerprinted(file, graph) : file);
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

  private FileReport report(ModelGraph graph, Scope scope, RuleRun run) {
    StoredModel model = graph.model();
    Future<List<Breach>> breaches =
        Threads.start("practice", () -> PracticeRules.breaches(rules, graph));
    Parts parts = Parts.of(graph);
    List<Link> links = LinkReader.links(graph, parts);
    Findings findings = new Findings(selection, links);
    run.violations(model).forEach(findings::add);
    rules.stream().filter(Rule::isMeasured).forEach(findings::addMismatches);
    findings.addFromJava(Threads.await(breaches));
    findings.addSuggestions(graph);
    List<Rule> applied =
        rules.stream().filter(rule -> examines(rule, model, scope, links)).toList();
    return new FileReport(
        model.path(),
        model,
        null,
        links,
        findings.sorted(parts),
        List.of(),
        applied,
        FaceCoverage.of(graph, rules).orElse(null));
  }

  private static boolean examines(Rule rule, StoredModel model, Scope scope, List<Link> links) {
    List<String> labels = rule.examinedLabels();
    return labels.contains("Subject") ? !links.isEmpty() : scope.mayHave(model.id(), labels);
  }
}
