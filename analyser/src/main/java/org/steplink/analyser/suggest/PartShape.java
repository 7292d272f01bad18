package org.steplink.analyser.suggest;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Topology;
import org.steplink.queries.graph.Entity;

/** The live geometry of one part, from which candidates are drawn. */
final class PartShape {
  private static final List<String> HOLDING =
      List.of("sbsm_boundary", "cfs_faces", "elements", "items");

  private final Loci loci;
  private final boolean known;
  private final Map<Entity, Entity> holders = new LinkedHashMap<>();
  private final Map<Locus.Sort, List<Locus>> bySort = new EnumMap<>(Locus.Sort.class);
  private final Map<Locus.Sort, CarrierIndex> indexes = new EnumMap<>(Locus.Sort.class);
  private double size = Double.NaN;

  /**
   * Takes some representations apart.
   *
   * @param known false if they are all that the model has, for want of the part's own
   */
  PartShape(Collection<Entity> representations, Loci loci, boolean known) {
    this.loci = loci;
    this.known = known;
    for (Entity representation : representations) {
      Deque<Entity> pending = new ArrayDeque<>(representation.refs("items"));
      while (!pending.isEmpty()) {
        Entity item = pending.poll();
        if (isGeometry(item) && holders.putIfAbsent(item, representation) == null) {
          pending.addAll(Topology.facesOf(item));
          HOLDING.forEach(attribute -> pending.addAll(item.refs(attribute)));
        }
      }
    }
  }

  static boolean isGeometry(Entity item) {
    return item.isAny("geometric_representation_item", "topological_representation_item")
        && !item.isAny("styled_item", "draughting_callout", "camera_model");
  }

  boolean isKnown() {
    return known;
  }

  /** Whether it has a face or a curve. */
  boolean hasBody() {
    return holders.keySet().stream()
        .anyMatch(item -> item.isAny("face", "tessellated_face", "curve"));
  }

  boolean holds(Entity item) {
    return representationOf(item) != null;
  }

  @Nullable Entity representationOf(Entity item) {
    if (item.isAny("edge", "vertex")) {
      items(item.is("edge") ? Locus.Sort.EDGE : Locus.Sort.OTHER);
    }
    return holders.get(item);
  }

  List<Locus> items(Locus.Sort sort) {
    List<Locus> items = bySort.get(sort);
    if (items == null) {
      if (sort == Locus.Sort.EDGE) {
        items(Locus.Sort.FACE).forEach(this::addEdges);
      } else if (sort == Locus.Sort.OTHER) {
        items(Locus.Sort.EDGE).forEach(this::addVertices);
      }
      items =
          holders.keySet().stream()
              .filter(item -> Locus.sortOf(item) == sort)
              .map(loci::of)
              .toList();
      bySort.put(sort, items);
    }
    return items;
  }

  private void addEdges(Locus face) {
    for (Piece edge : face.pieces().stream().flatMap(piece -> piece.edges().stream()).toList()) {
      holders.putIfAbsent(edge.item(), holders.get(face.item()));
      loci.remember(edge);
    }
  }

  private void addVertices(Locus edge) {
    for (String end : List.of("edge_start", "edge_end")) {
      edge.item()
          .refs(end)
          .forEach(vertex -> holders.putIfAbsent(vertex, holders.get(edge.item())));
    }
  }

  CarrierIndex index(Locus.Sort sort) {
    return indexes.computeIfAbsent(sort, key -> new CarrierIndex(items(sort)));
  }

  /** The diagonal of the box around its faces, or around its curves if it has none. */
  double size() {
    if (Double.isNaN(size)) {
      List<Locus> body =
          items(Locus.Sort.FACE).isEmpty() ? items(Locus.Sort.CURVE) : items(Locus.Sort.FACE);
      size = body.stream().map(Locus::box).reduce(Box::union).map(Box::diagonal).orElse(0.0);
    }
    return size;
  }
}
