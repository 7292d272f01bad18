package org.steplink.analyser.practice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.steplink.analyser.geometry.Topology;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.Rule;

/**
 * How many faces of a file's solids some dimension or tolerance controls.
 *
 * @param faces all of them, each once however often an assembly places it
 * @param uncontrolled the instance numbers of those that none controls
 * @param wholePart whether a tolerance on the whole part controls them all
 */
@PublicApi
public record FaceCoverage(int faces, List<Long> uncontrolled, boolean wholePart) {

  /** Empty unless {@code pmi.coverage} is among the rules, and some face is controlled. */
  public static Optional<FaceCoverage> of(ModelGraph graph, List<Rule> rules) {
    if (graph.subjects().isEmpty()
        || rules.stream().noneMatch(rule -> rule.id().equals("pmi." + Coverage.NAME))) {
      return Optional.empty();
    }
    ControlledFaces controlled = ControlledFaces.in(new PmiModel(graph));
    List<Entity> solids = controlled.isEmpty() ? List.of() : graph.all("manifold_solid_brep");
    long faces = solids.stream().map(Topology::facesOf).flatMap(List::stream).distinct().count();
    List<Long> free =
        Phrases.ids(solids.stream().map(controlled::leftOf).flatMap(List::stream).toList());
    return free.size() == faces
        ? Optional.empty()
        : Optional.of(new FaceCoverage((int) faces, free, controlled.wholePart()));
  }

  public int controlled() {
    return faces - uncontrolled.size();
  }

  /** "Dimensions and tolerances control 111 of 187 faces." */
  public String sentence() {
    return wholePart
        ? String.format(Locale.ROOT, "A tolerance on the whole part controls all %,d faces.", faces)
        : String.format(
            Locale.ROOT,
            "Dimensions and tolerances control %,d of %,d faces.",
            controlled(),
            faces);
  }
}
