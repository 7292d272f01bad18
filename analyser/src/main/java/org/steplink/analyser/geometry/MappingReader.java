package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.positive;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** Reads how one representation is placed in another. Transforms are in millimetres. */
public final class MappingReader {
  private MappingReader() {}

  public static @Nullable Entity mapped(Entity mappedItem) {
    Entity map = mappedItem.ref("mapping_source");
    return map == null ? null : map.ref("mapped_representation");
  }

  /**
   * The transform of a mapped_item.
   *
   * @param outer the millimetres in a unit of the representation that holds it
   */
  public static Transform of(Entity mappedItem, double outer) {
    Entity origin = required(required(mappedItem.ref("mapping_source")).ref("mapping_origin"));
    Entity target = required(mappedItem.ref("mapping_target"));
    double inner = millimetres(required(mapped(mappedItem)));
    if (origin.is("camera_model")) {
      return throughCamera(origin, inner, target, outer);
    }
    return target(target, outer).compose(Transform.of(placement(origin, inner).inverse()));
  }

  /** The corners of the area to which a camera's image is cut, or none. */
  public static List<Vector> window(Entity mappedItem, double outer) {
    Entity camera = required(required(mappedItem.ref("mapping_source")).ref("mapping_origin"));
    Entity volume = camera.ref("perspective_of_volume");
    Boolean cut =
        volume == null
            ? camera.flag("view_window_clipping")
            : volume.flag("view_volume_sides_clipping");
    return Objects.equals(cut, true)
        ? box(required(mappedItem.ref("mapping_target"))).stream()
            .map(corner -> corner.times(outer))
            .toList()
        : List.of();
  }

  /** The closed outline of a planar_box, in the file's own unit. */
  public static List<Vector> box(Entity box) {
    return required(Placement.of(box.ref("placement")))
        .rectangle(0, 0, required(box.number("size_in_x")), required(box.number("size_in_y")));
  }

  /** The transform from the inner to the outer of a relationship's two representations. */
  public static Transform between(Entity relationship, Entity inner, Entity outer) {
    Entity operator = required(relationship.ref("transformation_operator"));
    if (!operator.is("item_defined_transformation")) {
      return target(operator, millimetres(outer));
    }
    Entity from = required(operator.refAcross("transform_item_1"));
    Entity to = required(operator.refAcross("transform_item_2"));
    // The items should be in the order of the representations. Where each lies is surer.
    boolean swapped = !inner.equals(relationship.refAcross("rep_1"));
    boolean inOrder = holds(inner, from) && holds(outer, to);
    if (inOrder != (holds(inner, to) && holds(outer, from))) {
      swapped = !inOrder;
    }
    return target(swapped ? from : to, millimetres(outer))
        .compose(Transform.of(placement(swapped ? to : from, millimetres(inner)).inverse()));
  }

  /** The transform that undoes a mapped_item between two placements, or else null. */
  public static @Nullable Transform inverseOf(Entity mappedItem, double outer) {
    Entity map = mappedItem.ref("mapping_source");
    Entity inner = mapped(mappedItem);
    Placement from = map == null ? null : Placement.of(map.ref("mapping_origin"));
    Placement to = Placement.of(mappedItem.ref("mapping_target"));
    if (inner == null || from == null || to == null) {
      return null;
    }
    return Transform.of(from.scaled(millimetres(inner)).compose(to.scaled(outer).inverse()));
  }

  private static boolean holds(Entity representation, Entity item) {
    return item.usedBy("representation", "items").contains(representation);
  }

  // The depth is kept, so that a view on a sheet can hide what lies behind.
  private static Transform throughCamera(Entity camera, double inner, Entity box, double outer) {
    boolean spatial = camera.is("camera_model_d3");
    Entity window =
        required(
            (spatial ? required(camera.ref("perspective_of_volume")) : camera).ref("view_window"));
    Placement system =
        spatial ? placement(camera.ref("view_reference_system"), inner) : Placement.IDENTITY;
    Placement source = system.compose(placement(window.ref("placement"), inner));
    double wide = positive(box, "size_in_x") * outer / (positive(window, "size_in_x") * inner);
    double high = positive(box, "size_in_y") * outer / (positive(window, "size_in_y") * inner);
    return Transform.of(placement(box.ref("placement"), outer))
        .stretched(wide, high, wide)
        .compose(Transform.of(source.inverse()));
  }

  private static Transform target(Entity target, double unit) {
    if (target.is("symbol_target")) {
      double wide = positive(target, "x_scale");
      return Transform.of(placement(target.ref("placement"), unit))
          .stretched(wide, positive(target, "y_scale"), wide);
    } else if (!target.is("cartesian_transformation_operator")) {
      return Transform.of(placement(target, unit));
    }
    Placement axes =
        Placement.of(
            required(Vector.point(target.ref("local_origin"))).times(unit),
            Objects.requireNonNullElse(Vector.direction(target.ref("axis3")), Vector.Z),
            Objects.requireNonNullElse(Vector.direction(target.ref("axis1")), Vector.X));
    Vector second = Vector.direction(target.ref("axis2"));
    boolean mirrored = second != null && second.dot(axes.y()) < 0;
    double scale = Objects.requireNonNullElse(target.number("scale"), 1.0);
    return Transform.of(axes).stretched(scale, mirrored ? -scale : scale, scale);
  }

  private static Placement placement(@Nullable Entity placement, double unit) {
    return required(Placement.of(placement)).scaled(unit);
  }

  private static double millimetres(Entity representation) {
    return Units.ofRepresentation(representation).length().factor();
  }
}
