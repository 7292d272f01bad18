package org.steplink.analyser.geometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.queries.graph.Entity;

/** How the faces of a B-rep hang together. */
public final class Topology {
  private Topology() {}

  /** The faces that share an edge with a face. */
  public static Set<Entity> neighbours(Entity face) {
    return across(face, edge -> true);
  }

  /** The faces that share a straight edge with a face. */
  public static Set<Entity> neighboursAlongLines(Entity face) {
    return across(face, edge -> ShapeReader.carrier(edge).is("line"));
  }

  /** The faces of a solid, with those of its voids. */
  public static List<Entity> facesOf(Entity solid) {
    return Stream.concat(solid.refs("outer").stream(), solid.refs("voids").stream())
        .map(shell -> Objects.requireNonNullElse(shell.ref("closed_shell_element"), shell))
        .flatMap(shell -> shell.refs("cfs_faces").stream())
        .distinct()
        .toList();
  }

  private static Set<Entity> across(Entity face, Predicate<Entity> edges) {
    return face.refs("bounds").stream()
        .flatMap(bound -> bound.refs("bound").stream())
        .flatMap(loop -> loop.refs("edge_list").stream())
        .flatMap(use -> use.refs("edge_element").stream())
        .filter(edges)
        .flatMap(edge -> edge.usedBy("oriented_edge", "edge_element").stream())
        .flatMap(use -> use.usedBy("edge_loop", "edge_list").stream())
        .flatMap(loop -> loop.usedBy("face_bound", "bound").stream())
        .flatMap(bound -> bound.usedBy("face_surface", "bounds").stream())
        .filter(other -> !other.equals(face))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
