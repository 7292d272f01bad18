package org.steplink.analyser.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the faces of a shell that pass through a point, by a tree of boxes. */
public final class FaceFinder {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

  private record Node(Box box, @Nullable Piece face, List<Node> halves) {}

  private final Node root;

  public FaceFinder(List<Piece> faces) {
    List<Node> leaves = new ArrayList<>();
    for (Piece face : faces) {
      List<Vector> outline = face.outline();
      if (!outline.isEmpty()) {
        leaves.add(new Node(Box.around(outline), face, List.of()));
      }
    }
    root = leaves.isEmpty() ? new Node(Box.around(List.of()), null, List.of()) : join(leaves);
  }

  /** The diagonal of the box around all faces. */
  public double size() {
    return root.box().diagonal();
  }

  /** The faces on whose surface the point lies, within the box around their bounds. */
  public List<Piece> at(Vector point, double reach) {
    List<Piece> found = new ArrayList<>();
    Box probe = new Box(point, point);
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (node.box().overlaps(probe, reach)) {
        node.halves().forEach(pending::push);
        Piece face = node.face();
        if (face != null && Proximity.distance(face.shape(), point) < reach) {
          found.add(face);
        }
      }
    }
    return found;
  }

  private static Node join(List<Node> nodes) {
    if (nodes.size() == 1) {
      return nodes.get(0);
    }
    Box spread = Box.around(nodes.stream().map(node -> node.box().centre()).toList());
    Vector longest =
        Collections.max(AXES, Comparator.comparingDouble(spread.high().minus(spread.low())::dot));
    nodes.sort(Comparator.comparingDouble(node -> node.box().centre().dot(longest)));
    Node low = join(nodes.subList(0, nodes.size() / 2));
    Node high = join(nodes.subList(nodes.size() / 2, nodes.size()));
    return new Node(low.box().union(high.box()), null, List.of(low, high));
  }
}
