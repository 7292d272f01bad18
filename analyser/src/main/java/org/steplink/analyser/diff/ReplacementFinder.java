package org.steplink.analyser.diff;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.steplink.analyser.diff.Change.Replacement;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.diff.wording.GeometryWording;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.suggest.Revision;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Names the faces of the new model that are suggested for a link which has lost its own. */
final class ReplacementFinder {
  private static final int MOST = 5;

  private final ModelGraph model;
  private final Suggester suggester;

  /** Surveys both models whole, so one finder serves all their parts. */
  ReplacementFinder(ModelGraph model, Revision revision) {
    this.model = model;
    suggester = new Suggester(model, revision);
  }

  List<Replacement> find(Pair pair, GeometryNumbering numbering, GeometryWording wording) {
    GeometryChange change = pair.geometryChange();
    List<Patch> gone =
        Stream.concat(change.dropped().stream(), change.vanished().stream()).toList();
    Map<Long, Replacement> faces = new LinkedHashMap<>();
    for (Suggestion suggestion :
        suggester.suggestions(suggester.suspectedGaps(pair.now().entity()))) {
      for (Entity face :
          suggestion.geometry().stream()
              .flatMap(id -> Stream.ofNullable(model.find(id)))
              .toList()) {
        if (faces.size() < MOST && face.isAny("face", "tessellated_face")) {
          faces.computeIfAbsent(
              face.id(),
              id ->
                  new Replacement(
                      id,
                      face.line(),
                      describe(
                          numbering.patch(Piece.of(List.of(face)).get(0)),
                          gone,
                          suggestion,
                          wording)));
        }
      }
    }
    return List.copyOf(faces.values());
  }

  private static String describe(
      Patch patch, List<Patch> gone, Suggestion suggestion, GeometryWording wording) {
    return gone.stream()
            .min(Comparator.comparingDouble(old -> GeometryComparer.distance(old, patch)))
            .map(old -> wording.inPlaceOf(patch, old))
            .orElseGet(() -> String.join("; ", suggestion.evidence()))
        + " ("
        + suggestion.confidence().label()
        + ")";
  }
}
