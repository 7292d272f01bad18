package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Proximity;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.Scene;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Finds the faces that someone means by a point. */
final class FaceLocator {
  /** Shares of the model's size: what counts as on a face, and what as near one. */
  private static final double ON = 2e-4;

  private static final double NEAR = 0.05;

  /** How far the triangles of a curved face may stand off it, as a share of its size. */
  private static final double CHORD = 0.03;

  /** One appearance of a face, with the point in its own coordinates. */
  private record Sighting(Piece face, Vector point, double distance) {}

  private final Map<Long, Piece> faces = new HashMap<>();
  private final List<Figure.Use> uses;
  private final ModelGraph model;

  FaceLocator(ModelGraph model, List<Entity> candidates) {
    this.model = model;
    Piece.of(candidates).forEach(piece -> faces.put(piece.item().id(), piece));
    uses =
        Scene.of(model, candidates).figures().stream()
            .filter(figure -> !figure.flat())
            .flatMap(figure -> figure.uses().stream())
            .toList();
  }

  /**
   * The faces on which a point lies, or else the round one on whose axis, or else the nearest.
   *
   * @param typed in the length unit of the file
   * @param ownCoordinates whether it is given in the faces' part, and not in the whole assembly
   */
  List<Entity> at(Vector typed, boolean ownCoordinates) {
    List<Sighting> all = sightings(typed, ownCoordinates);
    double size = size();
    List<Sighting> found =
        new ArrayList<>(all.stream().filter(each -> each.distance <= ON * size).toList());
    all.stream()
        .filter(
            each ->
                each.face.isHole()
                    && StartWording.spot(each.face).distanceTo(each.point) <= ON * size)
        .forEach(found::add);
    if (found.isEmpty()) {
      all.stream()
          .filter(each -> isOnAxis(each, 10 * ON * size))
          .min(
              Comparator.comparing((Sighting each) -> !each.face.isHole())
                  .thenComparingDouble(Sighting::distance))
          .ifPresent(found::add);
    }
    if (found.isEmpty()) {
      all.stream()
          .filter(each -> each.distance <= NEAR * size)
          .min(Comparator.comparingDouble(Sighting::distance))
          .ifPresent(found::add);
    }
    return found.stream()
        .flatMap(each -> withOtherHalves(each.face))
        .distinct()
        .sorted(Comparator.comparingLong(Entity::id))
        .toList();
  }

  /** Says where the nearest face is, for a point that means none. */
  String nearest(Vector typed, boolean ownCoordinates) {
    return sightings(typed, ownCoordinates).stream()
        .min(Comparator.comparingDouble(Sighting::distance))
        .map(
            each ->
                "; the nearest is %s, #%d, %s away"
                    .formatted(
                        StartWording.of(each.face),
                        each.face.item().id(),
                        Quantity.fromBase(each.distance, each.face.units().length())))
        .orElse("; it has no faces of its own, so name a referenced part with --part");
  }

  private List<Sighting> sightings(Vector typed, boolean ownCoordinates) {
    Vector outer = typed.times(Units.of(model).length().factor());
    Set<Block> seen = new HashSet<>();
    List<Sighting> all = new ArrayList<>();
    for (Figure.Use use : uses) {
      double unit = use.block().millimetres();
      Vector point = ownCoordinates ? typed : local(use.transform(), outer);
      for (ItemPicture picture :
          seen.add(use.block()) || !ownCoordinates
              ? use.block().pieces()
              : List.<ItemPicture>of()) {
        for (long key : picture.triangles().isEmpty() ? Set.<Long>of() : picture.keys()) {
          Piece face = faces.get(key);
          if (face != null) {
            all.add(sighting(face, picture, point, unit));
          }
        }
      }
    }
    return all;
  }

  private static Sighting sighting(Piece face, ItemPicture picture, Vector point, double unit) {
    List<Vector> corners = picture.vertices();
    List<Integer> triangles = picture.triangles();
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < triangles.size(); i += 3) {
      distance =
          Math.min(
              distance,
              toTriangle(
                  point,
                  corners.get(triangles.get(i)),
                  corners.get(triangles.get(i + 1)),
                  corners.get(triangles.get(i + 2))));
    }
    double exact = Proximity.distance(face.shape(), point.times(unit));
    boolean curved =
        !face.shape().is(Form.PLANE)
            && !Double.isNaN(exact)
            && distance * unit < CHORD * face.shape().radius();
    return new Sighting(face, point.times(unit), curved ? exact : distance * unit);
  }

  /** The largest part's, since a small one is no easier to hit in a large assembly. */
  private double size() {
    return uses.stream()
        .map(Figure.Use::block)
        .distinct()
        .mapToDouble(
            block ->
                block.millimetres()
                    * Box.around(
                            block.pieces().stream()
                                .filter(each -> each.role() == ItemPicture.Role.SHAPE)
                                .flatMap(each -> each.vertices().stream())
                                .toList())
                        .diagonal())
        .max()
        .orElse(0);
  }

  private static boolean isOnAxis(Sighting sighting, double reach) {
    Shape shape = sighting.face.shape();
    if (!shape.is(Form.CYLINDER, Form.CONE, Form.SPHERE, Form.TORUS)
        || Proximity.toAxis(shape, sighting.point) > reach) {
      return false;
    }
    Box extent = sighting.face.extent();
    return extent != null && extent.overlaps(new Box(sighting.point, sighting.point), reach);
  }

  /** Many exporters cut a cylinder in two, which to an engineer is one face. */
  private static Stream<Entity> withOtherHalves(Piece face) {
    Stream<Piece> halves =
        face.shape().is(Form.PLANE)
            ? Stream.of()
            : face.neighbours().stream()
                .filter(
                    other -> other.shape().coincidesWith(face.shape(), face.units().precision()));
    return Stream.concat(Stream.of(face), halves).map(Piece::item);
  }

  // The axes of a placed block stand square, though a unit stretches them.
  private static Vector local(Transform map, Vector point) {
    Vector offset = point.minus(map.origin());
    return new Vector(
        offset.dot(map.x()) / map.x().dot(map.x()),
        offset.dot(map.y()) / map.y().dot(map.y()),
        offset.dot(map.z()) / map.z().dot(map.z()));
  }

  private static double toTriangle(Vector point, Vector a, Vector b, Vector c) {
    Vector normal = b.minus(a).cross(c.minus(a));
    boolean above =
        normal.length() > 0
            && b.minus(a).cross(point.minus(a)).dot(normal) >= 0
            && c.minus(b).cross(point.minus(b)).dot(normal) >= 0
            && a.minus(c).cross(point.minus(c)).dot(normal) >= 0;
    return above
        ? Math.abs(point.minus(a).dot(normal.unit()))
        : Math.min(
            toSegment(point, a, b), Math.min(toSegment(point, b, c), toSegment(point, c, a)));
  }

  private static double toSegment(Vector point, Vector from, Vector to) {
    Vector along = to.minus(from);
    double share = Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)));
    return point.distanceTo(from.plus(along.times(share)));
  }
}
