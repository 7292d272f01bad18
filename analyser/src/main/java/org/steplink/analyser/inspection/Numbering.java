package org.steplink.analyser.inspection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.graph.ModelGraph;

/**
 * Gives characteristics their numbers.
 *
 * @param earlier the plan whose numbers are kept, or null to start from 1
 */
public record Numbering(@Nullable InspectionPlan earlier) {
  public static final Numbering FRESH = new Numbering(null);

  public InspectionPlan plan(ModelGraph graph, List<Link> links) {
    return earlier == null
        ? InspectionPlan.of(graph, links)
        : earlier.revised(graph, links, Differ.compare(earlier.graph(), graph));
  }

  public InspectionPlan plan(Workspace workspace, StoredModel model) {
    return plan(workspace.graph(model), Checker.links(workspace, model));
  }
}
