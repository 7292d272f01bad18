package org.steplink.analyser.impact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.impact.ImpactReport.Relation;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The impact of every face at once, for a page that has no database to ask. It turns each subject's
 * traced geometry round, where {@link Impact} walks from one start.
 */
public final class FaceDependants {
  private static final List<String> TO_DATUMS =
      List.of("datum_system", "constituents", "base", "referenced_datum");

  private final Map<Entity, Map<Entity, Relation>> byFace = new HashMap<>();
  private final Map<Entity, Map<Entity, Relation>> bySubject = new HashMap<>();

  public FaceDependants(ModelGraph model) {
    model.subjects().forEach(subject -> subject.geometry().forEach(item -> addItem(subject, item)));
    for (Entity tolerance : model.all("geometric_tolerance_with_datum_reference")) {
      for (Entity datum :
          reached(
              tolerance,
              each -> TO_DATUMS.stream().flatMap(attribute -> each.refs(attribute).stream()))) {
        if (datum.is("datum")) {
          List.copyOf(bySubject.getOrDefault(datum, Map.of()).keySet())
              .forEach(face -> add(face, tolerance, Relation.INDIRECT));
        }
      }
    }
  }

  /** The dimensions, tolerances and datums that depend on a face, and callouts that show none. */
  public Map<Entity, Relation> of(Entity face) {
    return byFace.getOrDefault(face, Map.of());
  }

  private void addItem(Entity subject, Entity linked) {
    if (SubjectKind.of(subject) == SubjectKind.ANNOTATION
        && !Annotations.presentedBy(subject).isEmpty()) {
      return;
    }
    for (Piece piece : Piece.of(List.of(linked))) {
      Entity item = Objects.requireNonNullElse(piece.item().ref("basis_curve"), piece.item());
      Relation relation =
          item.isAny("face", "tessellated_face", "surface") ? Relation.DIRECT : Relation.BOUNDARY;
      reached(item, FaceDependants::builtOn).stream()
          .filter(each -> each.isAny("face", "tessellated_face"))
          .forEach(face -> add(face, subject, relation));
    }
  }

  private static Stream<Entity> builtOn(Entity item) {
    return item.users().stream()
        .filter(user -> user.isAny("vertex", "edge", "surface_curve", "loop", "face_bound", "face"))
        .filter(user -> !item.is("surface") || user.is("face"));
  }

  private static Set<Entity> reached(Entity start, Function<Entity, Stream<Entity>> next) {
    Set<Entity> reached = new HashSet<>(List.of(start));
    Deque<Entity> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      next.apply(pending.remove()).filter(reached::add).forEach(pending::add);
    }
    return reached;
  }

  private void add(Entity face, Entity subject, Relation relation) {
    byFace
        .computeIfAbsent(face, key -> new LinkedHashMap<>())
        .merge(subject, relation, (one, other) -> one.compareTo(other) < 0 ? one : other);
    bySubject.computeIfAbsent(subject, key -> new HashMap<>()).put(face, relation);
  }
}
