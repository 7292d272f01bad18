package org.steplink.analyser.geometry;

import java.util.List;
import java.util.OptionalDouble;

/** Measures a tessellated face. */
public final class MeshArea {
  private MeshArea() {}

  /** In square millimetres. Empty if it has no triangle that can be read. */
  public static OptionalDouble of(Piece face) {
    try {
      Tessellation mesh = new Tessellation(face.item(), Transform.IDENTITY);
      double area = 0;
      for (String attribute : List.of("triangles", "triangle_strips", "triangle_fans")) {
        for (List<Vector> row : mesh.rows(attribute)) {
          for (int i = 2; i < row.size(); i++) {
            Vector corner = row.get(attribute.endsWith("fans") ? 0 : i - 2);
            area += row.get(i - 1).minus(corner).cross(row.get(i).minus(corner)).length() / 2;
          }
        }
      }
      double scale = face.units().length().factor();
      return area > 0 ? OptionalDouble.of(area * scale * scale) : OptionalDouble.empty();
    } catch (UnreadableGeometry e) {
      return OptionalDouble.empty();
    }
  }
}
