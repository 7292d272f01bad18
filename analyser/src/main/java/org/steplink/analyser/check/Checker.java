package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.check.CheckReport.RuleFault;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Anchor;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Violation;

/** Checks the models of a workspace: the main job, for the command line and for a library's user. */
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

  public CheckReport check(Workspace workspace) {
    Map<Long, List<Link>> links = new HashMap<>();
    Map<Long, List<Violation>> violations = Map.of();
    List<RuleFault> faults = new ArrayList<>(unreadRules);
    Scope scope = workspace.scope();
    if (!scope.models().isEmpty()) {
      ScriptRunner runner = new ScriptRunner(workspace.database(), scope);
      List<Rule> inCypher = rules.stream().filter(rule -> !isMeasured(rule)).toList();
      try (RuleRun run = new RuleRun(runner, inCypher)) {
        LinkReader reader = new LinkReader(runner, new GraphReader(workspace.database(), scope));
        scope.models().forEach(model -> links.put(model.id(), reader.links(model)));
        violations = run.violationsByModel();
        faults.addAll(run.faults());
      }
    }
    List<FileReport> files = new ArrayList<>();
    for (Input input : workspace.inputs()) {
      StoredModel model = input.model();
      files.add(
          model == null
              ? FileReport.unreadable(input.path(), String.valueOf(input.error()))
              : report(
                  input.path(),
                  model,
                  scope,
                  links.getOrDefault(model.id(), List.of()),
                  violations.getOrDefault(model.id(), List.of())));
    }
    return new CheckReport(files, rules, faults);
  }

  private FileReport report(
      String path, StoredModel model, Scope scope, List<Link> links, List<Violation> violations) {
    Findings findings = new Findings(selection, links);
    violations.forEach(findings::add);
    rules.stream().filter(Checker::isMeasured).forEach(findings::addMismatches);
    List<Rule> applied =
        rules.stream().filter(rule -> examines(rule, model, scope, links)).toList();
    return new FileReport(path, model, null, links, findings.sorted(), List.of(), applied);
  }

  private static boolean examines(Rule rule, StoredModel model, Scope scope, List<Link> links) {
    List<String> labels = rule.script().anchor().map(Anchor::labels).orElse(List.of("Instance"));
    return labels.contains("Subject") ? !links.isEmpty() : scope.mayHave(model.id(), labels);
  }

  private static boolean isMeasured(Rule rule) {
    return !rule.isUsers() && rule.script().field("measured").isPresent();
  }
}
