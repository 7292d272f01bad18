package org.steplink.analyser.check;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.practice.Breach;
import org.steplink.analyser.practice.FaceCoverage;
import org.steplink.analyser.practice.PracticeRules;
import org.steplink.importer.Threads;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Rule;
import org.steplink.queries.rules.RuleSelection;
import org.steplink.queries.rules.Violation;

/** The check of one model. Its share in Java comes first, and need not wait for the Cypher. */
final class ModelCheck {
  private final ModelGraph graph;
  private final List<Rule> rules;
  private final Parts parts;
  private final List<Link> links;
  private final List<Breach> breaches;
  private final @Nullable FaceCoverage coverage;

  /**
   * Measures the model.
   *
   * @param helper may take over the checks of practice, if it gets to them first
   */
  ModelCheck(ModelGraph graph, List<Rule> rules, Executor helper) {
    this.graph = graph;
    this.rules = rules;
    FutureTask<List<Breach>> practice =
        new FutureTask<>(() -> PracticeRules.breaches(rules, graph));
    helper.execute(practice);
    parts = Parts.of(graph);
    links = LinkReader.links(graph, parts);
    coverage = FaceCoverage.of(graph, rules).orElse(null);
    practice.run();
    breaches = Threads.await(practice);
  }

  ModelGraph graph() {
    return graph;
  }

  FileReport report(List<Violation> violations, RuleSelection selection, Scope scope) {
    Findings findings = new Findings(selection, links);
    violations.forEach(findings::add);
    rules.stream().filter(Rule::isMeasured).forEach(findings::addMismatches);
    findings.addFromJava(breaches);
    findings.addSuggestions(graph);
    StoredModel model = graph.model();
    return new FileReport(
        model.path(),
        model,
        null,
        links,
        findings.sorted(parts),
        List.of(),
        rules.stream().filter(rule -> isExaminedBy(rule, scope)).toList(),
        coverage);
  }

  private boolean isExaminedBy(Rule rule, Scope scope) {
    List<String> labels = rule.examinedLabels();
    return labels.contains("Subject")
        ? !links.isEmpty()
        : scope.mayHave(graph.model().id(), labels);
  }
}
