package org.steplink.analyser.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * One face, edge, curve or point, with the shape that it lies on.
 *
 * @param representation the one that gives it its units and coordinate system, if that was found
 * @param motion what has been done to its shape and outline since they were read
 */
public record Piece(
    Entity item, Shape shape, @Nullable Entity representation, Units units, Placement motion) {
  private static final List<List<String>> COLLECTIONS =
      List.of(
          List.of("geometric_set", "elements"),
          List.of("composite_curve", "segments"),
          List.of("composite_curve_segment", "parent_curve"),
          List.of("connected_face_set", "cfs_faces"),
          List.of("connected_edge_set", "ces_edges"),
          List.of("manifold_solid_brep", "outer"),
          List.of("shell_based_surface_model", "sbsm_boundary"),
          List.of("face_bound", "bound"),
          List.of("path", "edge_list"),
          List.of("oriented_edge", "edge_element"),
          List.of("compound_representation_item", "item_element"));

  /** The pieces of some items. Sets, shells, solids and composite curves are taken apart. */
  public static List<Piece> of(Collection<Entity> items) {
    List<Piece> pieces = new ArrayList<>();
    Set<Entity> seen = new HashSet<>();
    for (Entity item : items) {
      Entity representation = RepresentationFinder.of(item);
      Units units = Units.ofRepresentation(representation);
      Deque<Entity> pending = new ArrayDeque<>(List.of(item));
      while (!pending.isEmpty()) {
        Entity next = pending.poll();
        if (seen.add(next)
            && !pending.addAll(members(next))
            && !next.isAny("vector", "direction")) {
          pieces.add(
              new Piece(
                  next,
                  new ShapeReader(units).of(next),
                  representation,
                  units,
                  Placement.IDENTITY));
        }
      }
    }
    return pieces;
  }

  private static List<Entity> members(Entity item) {
    for (List<String> collection : COLLECTIONS) {
      if (item.is(collection.get(0))) {
        return item.refs(collection.get(1));
      }
    }
    return List.of();
  }

  public Piece moved(Placement by) {
    return by.equals(Placement.IDENTITY)
        ? this
        : new Piece(item, shape.moved(by), representation, units, by.compose(motion));
  }

  /** The same item, taken to stand for another shape. */
  public Piece as(Shape other) {
    return new Piece(item, other, representation, units, motion);
  }

  /** The same piece, with a free form that is round taken for the circle or surface that it is. */
  public Piece recognised() {
    Shape round = shape.isFree() ? new RoundFormFitter(units).fit(ShapeReader.carrier(item)) : null;
    return round == null ? this : as(round.moved(motion));
  }

  /** Whether it is a cylindrical face with the material outside it. */
  public boolean isHole() {
    return isCylinderWithSense(false);
  }

  /** Whether it is a cylindrical face with the material inside it. */
  public boolean isBoss() {
    return isCylinderWithSense(true);
  }

  private boolean isCylinderWithSense(boolean sense) {
    return shape.is(Form.CYLINDER)
        && ShapeReader.carrier(item).is("cylindrical_surface")
        && Objects.equals(item.flag("same_sense"), sense);
  }

  /** The edges of a face. */
  public List<Piece> edges() {
    return beside(edgeItems());
  }

  /** The faces that share an edge with a face. */
  public List<Piece> neighbours() {
    return beside(
        edgeItems()
            .flatMap(edge -> edge.usedBy("oriented_edge", "edge_element").stream())
            .flatMap(use -> use.usedBy("edge_loop", "edge_list").stream())
            .flatMap(loop -> loop.usedBy("face_bound", "bound").stream())
            .flatMap(bound -> bound.usedBy("face", "bounds").stream())
            .filter(face -> !face.equals(item)));
  }

  private Stream<Entity> edgeItems() {
    return item.refs("bounds").stream()
        .flatMap(bound -> bound.refs("bound").stream())
        .flatMap(loop -> loop.refs("edge_list").stream())
        .flatMap(use -> use.refs("edge_element").stream());
  }

  private List<Piece> beside(Stream<Entity> items) {
    ShapeReader reader = new ShapeReader(units);
    return items
        .distinct()
        .map(
            other ->
                new Piece(other, reader.of(other).moved(motion), representation, units, motion))
        .toList();
  }

  /** Its outline, or the points of a trimmed curve. None if it has no bounds. */
  public List<Vector> bounds() {
    if (!item.isAny("trimmed_curve", "polyline")) {
      return outline();
    }
    try {
      return new CurveReader(units)
          .of(item).whole().stream()
              .map(point -> motion.apply(point.times(units.length().factor())))
              .toList();
    } catch (UnreadableGeometry e) {
      return List.of();
    }
  }

  /** Points on its boundary in millimetres, or none if it has no bounds. This walks far. */
  public List<Vector> outline() {
    return Outline.of(item, units).stream().map(motion::apply).toList();
  }

  /**
   * How far it reaches, the same for either half of a split face: of a cylinder or cone the stretch
   * of its axis, of a sphere, torus or circle only the centre. Null if it has no bounds.
   */
  public @Nullable Box extent() {
    if (shape.is(Form.POINT, Form.PLACEMENT, Form.SPHERE, Form.TORUS, Form.CIRCLE)) {
      return new Box(shape.point(), shape.point());
    }
    List<Vector> points = outline();
    if (points.isEmpty()) {
      points = shape.controls();
    } else if (shape.is(Form.CYLINDER, Form.CONE)) {
      points =
          points.stream()
              .map(point -> point.minus(point.minus(shape.point()).across(shape.axis())))
              .toList();
    }
    return points.isEmpty() ? null : Box.around(points);
  }
}
