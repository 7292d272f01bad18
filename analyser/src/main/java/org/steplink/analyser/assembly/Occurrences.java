package org.steplink.analyser.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.UnreadableGeometry;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.queries.graph.Entity;

/** Reads the product structure: which definition occurs in which, and where. */
public final class Occurrences {
  private static final int DEEPEST = 1_000;
  private static final double RIGID = 1e-6;

  private Occurrences() {}

  /** A product's definitions. */
  public static List<Entity> definitions(Entity product) {
    return product.usedBy("product_definition_formation", "of_product").stream()
        .flatMap(version -> version.usedBy("product_definition", "formation").stream())
        .toList();
  }

  /** The occurrences of a product's direct components. */
  public static List<Entity> in(Entity product) {
    return definitions(product).stream()
        .flatMap(
            each ->
                each
                    .usedBy("next_assembly_usage_occurrence", "relating_product_definition")
                    .stream())
        .toList();
  }

  /** The occurrences of a product in the assemblies of its own model. */
  public static List<Entity> of(Entity product) {
    return definitions(product).stream()
        .flatMap(
            each ->
                each
                    .usedBy("next_assembly_usage_occurrence", "related_product_definition")
                    .stream())
        .toList();
  }

  /** The product that holds an occurrence. */
  public static @Nullable Entity assembly(Entity occurrence) {
    return product(occurrence.refAcross("relating_product_definition"));
  }

  /** The product that occurs. */
  public static @Nullable Entity component(Entity occurrence) {
    return product(occurrence.refAcross("related_product_definition"));
  }

  /** The products of other models that a product only stands for. */
  public static List<Entity> counterparts(Entity product) {
    return definitions(product).stream()
        .flatMap(definition -> definition.counterparts().stream())
        .flatMap(definition -> Stream.ofNullable(product(definition)))
        .distinct()
        .toList();
  }

  private static @Nullable Entity product(@Nullable Entity definition) {
    Entity version = definition == null ? null : definition.refAcross("formation");
    return version == null ? null : version.refAcross("of_product");
  }

  /** The single occurrences that a usage of any depth passes, from the top. */
  static List<Entity> path(Entity usage) {
    if (usage.is("multi_level_reference_designator")) {
      return usage.refsAcross("location");
    }
    Deque<Entity> path = new ArrayDeque<>();
    Entity upper = usage;
    while (upper != null
        && upper.is("specified_higher_usage_occurrence")
        && path.size() < DEEPEST) {
      path.push(Objects.requireNonNullElse(upper.refAcross("next_usage"), upper));
      upper = upper.refAcross("upper_usage");
    }
    path.push(upper == null ? usage : upper);
    return List.copyOf(path);
  }

  /** From a component's millimetres to its assembly's. Null if that is unknown or not rigid. */
  public static @Nullable Placement placement(Entity occurrence) {
    for (Entity shape : occurrence.usedBy("product_definition_shape", "definition")) {
      for (Entity use :
          shape.usedBy("context_dependent_shape_representation", "represented_product_relation")) {
        Entity link = use.ref("representation_relation");
        Entity first = link == null ? null : link.refAcross("rep_1");
        Entity second = link == null ? null : link.refAcross("rep_2");
        if (link != null && first != null && second != null) {
          // rep_2 should be the assembly's, but exporters write both orders.
          return isShapeOf(first, assembly(occurrence)) && !isShapeOf(second, assembly(occurrence))
              ? placement(link, first, second)
              : placement(link, second, first);
        }
      }
      for (Entity use : shape.usedBy("shape_definition_representation", "definition")) {
        for (Entity holder : use.refs("used_representation")) {
          List<Entity> mapped =
              holder.refs("items").stream().filter(item -> item.is("mapped_item")).toList();
          Entity inner = mapped.size() == 1 ? MappingReader.mapped(mapped.get(0)) : null;
          if (inner != null) {
            return placement(mapped.get(0), holder, inner);
          }
        }
      }
    }
    return null;
  }

  /** The same for one link of a chain of representations. */
  static @Nullable Placement placement(Entity link, Entity outer, Entity inner) {
    try {
      if (link.is("representation_relationship_with_transformation")) {
        return rigid(MappingReader.between(link, inner, outer));
      } else if (!link.is("mapped_item")) {
        return link.isAny("representation_relationship", "representation_context")
            ? Placement.IDENTITY
            : null;
      }
      boolean upward = outer.equals(MappingReader.mapped(link));
      Placement placement =
          rigid(
              MappingReader.of(
                  link, Units.ofRepresentation(upward ? inner : outer).length().factor()));
      return placement != null && upward ? placement.inverse() : placement;
    } catch (UnreadableGeometry e) {
      return null;
    }
  }

  /** The occurrence that a link of a chain places, or else the link itself. */
  static Entity placedBy(Entity link) {
    return link.usedBy("context_dependent_shape_representation", "representation_relation").stream()
        .flatMap(use -> use.refs("represented_product_relation").stream())
        .flatMap(shape -> shape.refs("definition").stream())
        .findFirst()
        .orElse(link);
  }

  private static boolean isShapeOf(Entity representation, @Nullable Entity product) {
    return product != null && product.equals(new ProductFinder().of(representation));
  }

  private static @Nullable Placement rigid(Transform map) {
    boolean rigid =
        map.isFinite()
            && Math.abs(map.x().length() - 1) < RIGID
            && Math.abs(map.y().length() - 1) < RIGID
            && map.x().cross(map.y()).distanceTo(map.z()) < RIGID;
    return rigid ? new Placement(map.origin(), map.x(), map.y(), map.z()) : null;
  }
}
