package org.steplink.analyser.measure;

import static org.steplink.analyser.testing.LooseGeometry.Z;
import static org.steplink.analyser.testing.LooseGeometry.real;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.steplink.analyser.testing.LooseGeometry;

/** Writes bounded faces about an upright axis. Faces that meet in a circle share its edge. */
final class TurnedFaces {
  private final LooseGeometry part;
  private final double x;
  private final Map<List<Double>, Long> circles = new HashMap<>();

  TurnedFaces(LooseGeometry part, double x) {
    this.part = part;
    this.x = x;
  }

  long bore(double diameter, double low, double high) {
    return face(cylinder(diameter), ".F.", ring(diameter, low), ring(diameter, high));
  }

  long shaft(double diameter, double low, double high) {
    return face(cylinder(diameter), ".T.", ring(diameter, low), ring(diameter, high));
  }

  /** A cone that widens upwards. With a narrow diameter of 0 it is a drill's point. */
  long cone(double narrow, double low, double wide, double high) {
    double half = Math.toDegrees(Math.atan((wide - narrow) / 2 / (high - low)));
    long surface = part.add("CONICAL_SURFACE('',#%d,%s,%s)", at(high), real(wide / 2), real(half));
    long foot = narrow == 0 ? part.add("VERTEX_LOOP('',#%d)", vertex(0, low)) : ring(narrow, low);
    return face(surface, ".F.", foot, ring(wide, high));
  }

  /** A disc, or with two diameters a ring. */
  long floor(double height, double... diameters) {
    long[] loops = Arrays.stream(diameters).mapToLong(each -> ring(each, height)).toArray();
    return face(part.add("PLANE('',#%d)", at(height)), ".T.", loops);
  }

  private long cylinder(double diameter) {
    return part.add("CYLINDRICAL_SURFACE('',#%d,%s)", at(0), real(diameter / 2));
  }

  private long face(long surface, String sense, long... loops) {
    String bounds =
        Arrays.stream(loops)
            .mapToObj(loop -> "#" + part.add("FACE_BOUND('',#%d,.T.)", loop))
            .collect(Collectors.joining(","));
    long face = part.add("ADVANCED_FACE('',(%s),#%d,%s)", bounds, surface, sense);
    part.item("SHELL_BASED_SURFACE_MODEL('',(#%d))", part.add("OPEN_SHELL('',(#%d))", face));
    return face;
  }

  private long ring(double diameter, double height) {
    long edge =
        circles.computeIfAbsent(
            List.of(diameter, height),
            key -> {
              long vertex = vertex(diameter / 2, height);
              long circle = part.add("CIRCLE('',#%d,%s)", at(height), real(diameter / 2));
              return part.add("EDGE_CURVE('',#%d,#%d,#%d,.T.)", vertex, vertex, circle);
            });
    return part.add("EDGE_LOOP('',(#%d))", part.add("ORIENTED_EDGE('',*,*,#%d,.T.)", edge));
  }

  private long vertex(double radius, double height) {
    return part.add("VERTEX_POINT('',#%d)", part.point(real(x + radius) + ",0.," + real(height)));
  }

  private long at(double height) {
    return part.placement(real(x) + ",0.," + real(height), Z);
  }
}
