package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.diff.Change.Replacement;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.GeometryComparer;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.wording.GeometryWording;
import org.steplink.queries.graph.Entity;

/** Proposes faces of the new model for a link that has lost its own. */
final class ReplacementFinder {
  private static final int LOOKED_AT = 24;
  private static final int MOST = 5;
  private static final int MOST_FOR_ONE = 3;
  // A face that was there all along counts as this much farther away.
  private static final double OLD_FACE = 4;
  private static final double ALSO_RAN = 1.3;

  private record Candidate(Patch face, Patch gone, double distance) {}

  private ReplacementFinder() {}

  static List<Replacement> find(
      GeometryChange geometryChange,
      ComparedSubject now,
      GeometryComparer comparer,
      GeometryWording geometryWording) {
    List<Candidate> candidates = new ArrayList<>();
    Stream.concat(geometryChange.dropped().stream(), geometryChange.vanished().stream())
        .filter(Patch::isFace)
        .limit(LOOKED_AT)
        .forEach(gone -> candidates.addAll(forOne(gone, now, comparer)));
    Set<Entity> named = new HashSet<>();
    return candidates.stream()
        .sorted(Comparator.comparingDouble(Candidate::distance))
        .filter(candidate -> named.add(candidate.face.piece().item()))
        .limit(MOST)
        .map(
            candidate ->
                new Replacement(
                    candidate.face.piece().item().id(),
                    candidate.face.piece().item().line(),
                    geometryWording.inPlaceOf(candidate.face, candidate.gone)))
        .toList();
  }

  /** The very face if it is still there; else the nearest of its form, those that are new first. */
  private static List<Candidate> forOne(
      Patch gone, ComparedSubject now, GeometryComparer comparer) {
    List<Patch> near =
        comparer.after().facesNear(gone.shape().form(), gone.centre(), LOOKED_AT).stream()
            .filter(face -> !now.places().contains(face.place()))
            .toList();
    List<Patch> same = near.stream().filter(face -> face.place() == gone.place()).toList();
    if (same.isEmpty()) {
      same = near.stream().filter(face -> face.overlaps(gone, comparer.precision())).toList();
    }
    if (!same.isEmpty()) {
      return same.stream().map(face -> new Candidate(face, gone, 0)).toList();
    }
    List<Candidate> ranked =
        near.stream()
            .map(
                face ->
                    new Candidate(
                        face,
                        gone,
                        GeometryComparer.distance(gone, face)
                            * (comparer.before().has(face) ? OLD_FACE : 1)))
            .sorted(Comparator.comparingDouble(Candidate::distance))
            .toList();
    return ranked.stream()
        .limit(MOST_FOR_ONE)
        .filter(each -> each.distance <= ALSO_RAN * ranked.get(0).distance)
        .toList();
  }
}
