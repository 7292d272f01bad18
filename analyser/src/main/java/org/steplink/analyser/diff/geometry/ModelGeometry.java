package org.steplink.analyser.diff.geometry;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.queries.graph.Entity;

/** All of a part's geometry, linked or not. It is read only once some link has changed. */
public final class ModelGeometry {
  private static final String FACE = "face";

  private final PartView model;
  private final Placement motion;
  private final GeometryNumbering numbering;
  private final Map<String, Map<Integer, List<Piece>>> byEntityAndCarrier = new HashMap<>();
  private final Map<String, Map<Integer, Patch>> places = new HashMap<>();
  private final Map<Form, KdTree<Patch>> facesByForm = new EnumMap<>(Form.class);

  public ModelGeometry(PartView model, Placement motion, GeometryNumbering numbering) {
    this.motion = motion;
    this.model = model;
    this.numbering = numbering;
  }

  /** Whether the model has this face, edge or curve, perhaps trimmed anew. */
  public boolean has(Patch patch) {
    return hasExactly(patch)
        || onCarrier(patch).values().stream()
            .anyMatch(each -> each.overlaps(patch, numbering.precision()));
  }

  boolean hasExactly(Patch patch) {
    return onCarrier(patch).containsKey(patch.place());
  }

  public List<Patch> facesNear(Form form, Vector point, int count) {
    return facesByForm.computeIfAbsent(form, this::faces).nearest(point, count);
  }

  /** A face on each of at most so many analytic surfaces, from all over the model. */
  public List<Patch> someFaces(int most) {
    List<Piece> faces =
        pieces(FACE).values().stream()
            .map(alike -> alike.get(0))
            .filter(face -> !face.shape().isFree())
            .toList();
    int count = Math.min(most, faces.size());
    return IntStream.range(0, count)
        .mapToObj(i -> numbering.patch(faces.get((int) ((long) i * faces.size() / count))))
        .toList();
  }

  private KdTree<Patch> faces(Form form) {
    List<Patch> faces =
        pieces(FACE).values().stream()
            .flatMap(List::stream)
            .filter(piece -> piece.shape().is(form))
            .map(numbering::patch)
            .toList();
    return new KdTree<>(faces, Patch::centre);
  }

  private Map<Integer, Patch> onCarrier(Patch patch) {
    String entity = entity(patch.piece());
    return places.computeIfAbsent(
        entity + " " + patch.carrier(),
        key ->
            pieces(entity).getOrDefault(patch.carrier(), List.of()).stream()
                .map(numbering::patch)
                .collect(Collectors.toMap(Patch::place, each -> each, (first, second) -> first)));
  }

  private static String entity(Piece piece) {
    return piece.item().isAny(FACE, "tessellated_face")
        ? FACE
        : Stream.of("edge_curve", "vertex_point", "trimmed_curve")
            .filter(piece.item()::is)
            .findFirst()
            .orElse("");
  }

  private Map<Integer, List<Piece>> pieces(String entity) {
    return byEntityAndCarrier.computeIfAbsent(
        entity,
        key ->
            Stream.concat(
                    Piece.of(items(entity)).stream(),
                    model.inComponents().filter(piece -> entity(piece).equals(entity)))
                .map(piece -> piece.moved(motion))
                .collect(
                    Collectors.groupingBy(
                        numbering::carrier, LinkedHashMap::new, Collectors.toList())));
  }

  /** A face counts only in a shell. Of loose geometry, only what subjects point at is looked at. */
  private List<Entity> items(String entity) {
    if (entity.isEmpty()) {
      return model.pieces().keySet().stream()
          .flatMap(subject -> subject.geometry().stream())
          .toList();
    }
    if (!entity.equals(FACE)) {
      return model.all(entity);
    }
    return Stream.concat(
            model.all("connected_face_set").stream(), model.all("tessellated_face").stream())
        .toList();
  }
}
