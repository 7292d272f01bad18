package org.steplink.analyser.diff;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  private final Supplier<Revision> revision;
  private final ModelGraph model;
  private final GeometryNumbering numbering;
  private @Nullable Suggester suggester;

  ReplacementFinder(ModelGraph model, Supplier<Revision> revision, GeometryNumbering numbering) {
    this.revision = revision;
    this.model = model;
    this.numbering = numbering;
  }

  List<Replacement> find(Pair pair, GeometryWording wording) {
    if (suggester == null) {
      suggester = new Suggester(model, revision.get());
    }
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
              id -> new Replacement(id, face.line(), describe(face, gone, suggestion, wording)));
        }
      }
    }
    return List.copyOf(faces.values());
  }

  private String describe(
      Entity face, List<Patch> gone, Suggestion suggestion, GeometryWording wording) {
    Patch patch = numbering.patch(Piece.of(List.of(face)).get(0));
    return gone.stream()
            .min(Comparator.comparingDouble(old -> GeometryComparer.distance(old, patch)))
            .map(old -> wording.inPlaceOf(patch, old))
            .orElseGet(() -> String.join("; ", suggestion.evidence()))
        + " ("
        + suggestion.confidence().label()
        + ")";
  }
}
