package org.steplink.analyser.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.steplink.queries.graph.Entity;

/** The way in which a face looks, by the order in which its bounds pass its vertices. */
public final class CornerNormal {
  // Of the square of the corners' extent.
  private static final double FLAT = 1e-3;

  private CornerNormal() {}

  /** A unit vector, or zero if the vertices enclose nothing. */
  public static Vector of(Piece face) {
    Vector sum = Vector.ZERO;
    List<Vector> corners = new ArrayList<>();
    for (Entity bound : face.item().refs("bounds")) {
      for (Entity use :
          bound.refs("bound").stream().flatMap(loop -> loop.refs("edge_list").stream()).toList()) {
        Entity edge = use.ref("edge_element");
        Vector start = edge == null ? null : Vector.point(edge.ref("edge_start"));
        Vector end = edge == null ? null : Vector.point(edge.ref("edge_end"));
        if (start != null && end != null) {
          boolean forward = Objects.equals(use.flag("orientation"), bound.flag("orientation"));
          sum = sum.plus(forward ? start.cross(end) : end.cross(start));
          corners.addAll(List.of(start, end));
        }
      }
    }
    double extent = Box.around(corners).diagonal();
    return sum.length() > FLAT * extent * extent ? face.motion().rotate(sum.unit()) : Vector.ZERO;
  }
}
