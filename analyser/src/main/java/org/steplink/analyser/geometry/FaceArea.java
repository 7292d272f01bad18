package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.CurveReader.holds;
import static org.steplink.analyser.geometry.UnreadableGeometry.require;
import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/** Measures a face on a plane, cylinder, cone, sphere or torus, by integrating along its bounds. */
public final class FaceArea {
  // No seam or pole of a real sphere lies in this direction.
  private static final Vector SKEW = new Vector(0.31, 0.53, 0.79).unit();
  private static final double NOTHING = 1e-7;

  private final Shape shape;

  /** In the surface's own coordinates. Seen from outside the surface, the face is on their left. */
  private final List<List<Vector>> loops = new ArrayList<>();

  private FaceArea(Piece face) {
    this.shape = face.shape();
    require(face.item().is("face_surface") && !shape.isFree());
    Vector axis = shape.is(Form.SPHERE) ? SKEW : shape.axis();
    Placement frame = Placement.of(shape.point(), axis, Vector.X);
    for (Entity bound : face.item().refs("bounds")) {
      List<Vector> loop = points(required(bound.ref("bound")), face.units());
      loop.replaceAll(frame::local);
      if (holds(bound, "orientation") != holds(face.item(), "same_sense")) {
        Collections.reverse(loop);
      }
      if (!loop.isEmpty()) {
        loop.add(loop.get(0));
        loops.add(loop);
      }
    }
  }

  /** In square millimetres. Empty on any other surface, and where the bounds enclose nothing. */
  public static OptionalDouble of(Piece face) {
    try {
      double area = new FaceArea(face).area();
      return area > 0 && Double.isFinite(area) ? OptionalDouble.of(area) : OptionalDouble.empty();
    } catch (UnreadableGeometry e) {
      return OptionalDouble.empty();
    }
  }

  private static List<Vector> points(Entity loop, Units units) {
    require(loop.isAny("edge_loop", "poly_loop", "vertex_loop"));
    List<Vector> points = new ArrayList<>(new ShapeReader(units).points(loop.refs("polygon")));
    for (Entity use : loop.refs("edge_list")) {
      List<Vector> path =
          new ArrayList<>(EdgeLength.path(required(use.ref("edge_element")), units));
      if (!holds(use, "orientation")) {
        Collections.reverse(path);
      }
      points.addAll(path);
    }
    return points;
  }

  private double area() {
    return switch (shape.form()) {
      case PLANE -> plane();
      case CYLINDER -> cylinder();
      case CONE -> Math.abs(sum(FaceArea::shadow) / Math.sin(Math.toRadians(shape.radius())));
      case SPHERE -> sphere();
      case TORUS -> torus();
      default -> 0;
    };
  }

  /** The largest loop less the others, whichever way each runs. */
  private double plane() {
    double[] areas =
        loops.stream().mapToDouble(loop -> Math.abs(along(loop, FaceArea::shadow))).toArray();
    return 2 * Arrays.stream(areas).max().orElse(0) - Arrays.stream(areas).sum();
  }

  private double cylinder() {
    require(Math.abs(sum(FaceArea::turn)) < Math.PI);
    return shape.radius() * Math.abs(sum((from, to) -> (from.z() + to.z()) / 2 * turn(from, to)));
  }

  /** Adds up the solid angles of the triangles that the chords make with the pole. */
  private double sphere() {
    double angle =
        sum(
            (from, to) -> {
              Vector a = from.unit();
              Vector b = to.unit();
              return 2 * Math.atan2(a.cross(b).z(), 1 + a.z() + b.z() + a.dot(b));
            });
    return partOf(2 * Curve.TURN, angle) * shape.radius() * shape.radius();
  }

  private double torus() {
    double major = shape.radius();
    double minor = shape.minorRadius();
    require(major >= minor * (1 - NOTHING));
    boolean ring = winds(FaceArea::turn);
    boolean bend = winds((from, to) -> shortWay(tubeAngle(to) - tubeAngle(from)));
    require(!(ring && bend));
    double area = 0;
    for (List<Vector> loop : loops) {
      double u = Math.atan2(loop.get(0).y(), loop.get(0).x());
      double v = tubeAngle(loop.get(0));
      for (int i = 1; i < loop.size(); i++) {
        double du = turn(loop.get(i - 1), loop.get(i));
        double dv = shortWay(tubeAngle(loop.get(i)) - v);
        // Only an angle that comes back to its start may stand in the integrand.
        area +=
            bend
                ? minor * (major + minor * Math.cos(v + dv / 2)) * (u + du / 2) * dv
                : -minor * (major * (v + dv / 2) + minor * Math.sin(v + dv / 2)) * du;
        u += du;
        v += dv;
      }
    }
    boolean patch = loops.size() == 1 && !ring && !bend;
    return patch ? Math.abs(area) : partOf(Curve.TURN * Curve.TURN * major * minor, area);
  }

  /** On a closed surface the bounds give the area only up to a multiple of the whole. */
  private static double partOf(double whole, double signed) {
    double part = Curve.wrap(signed, whole);
    return part < whole * NOTHING ? whole : part;
  }

  private double tubeAngle(Vector point) {
    return Math.atan2(point.z(), Math.hypot(point.x(), point.y()) - shape.radius());
  }

  private boolean winds(Step angle) {
    return loops.stream().anyMatch(loop -> Math.abs(along(loop, angle)) > Math.PI);
  }

  private double sum(Step step) {
    return loops.stream().mapToDouble(loop -> along(loop, step)).sum();
  }

  private static double along(List<Vector> loop, Step step) {
    double sum = 0;
    for (int i = 1; i < loop.size(); i++) {
      sum += step.of(loop.get(i - 1), loop.get(i));
    }
    return sum;
  }

  /** The area that a chord sweeps about the axis, seen along it. */
  private static double shadow(Vector from, Vector to) {
    return (from.x() * to.y() - from.y() * to.x()) / 2;
  }

  private static double turn(Vector from, Vector to) {
    return Math.atan2(2 * shadow(from, to), from.x() * to.x() + from.y() * to.y());
  }

  private static double shortWay(double angle) {
    return Math.IEEEremainder(angle, Curve.TURN);
  }

  private interface Step {
    double of(Vector from, Vector to);
  }
}
