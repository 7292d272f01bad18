package org.steplink.analyser.geometry;

import static org.steplink.analyser.geometry.UnreadableGeometry.required;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.steplink.queries.graph.Entity;

/** Measures edges along their curves. */
public final class EdgeLength {
  // With a picture's chords cut in four, a circle comes out 0.005 % short.
  private static final int PARTS_OF_CHORD = 4;

  private EdgeLength() {}

  /** In millimetres. Empty for what is no edge, or cannot be read. */
  public static OptionalDouble of(Piece edge) {
    try {
      List<Vector> path = path(edge.item(), edge.units());
      double length = 0;
      for (int i = 1; i < path.size(); i++) {
        length += path.get(i).distanceTo(path.get(i - 1));
      }
      return Double.isFinite(length) ? OptionalDouble.of(length) : OptionalDouble.empty();
    } catch (UnreadableGeometry e) {
      return OptionalDouble.empty();
    }
  }

  /** Close points from an edge's start to its end, in millimetres. */
  static List<Vector> path(Entity edge, Units units) {
    Vector start = required(Vector.point(edge.ref("edge_start")));
    Vector end = required(Vector.point(edge.ref("edge_end")));
    Curve curve = new Finer(new CurveReader(units).of(edge.ref("edge_geometry")));
    boolean forward = CurveReader.holds(edge, "same_sense");
    return curve.between(curve.locate(start), curve.locate(end), forward).stream()
        .map(point -> point.times(units.length().factor()))
        .toList();
  }

  private record Finer(Curve curve) implements Curve {
    @Override
    public List<Double> steps(double from, double to) {
      List<Double> coarse = curve.steps(from, to);
      List<Double> fine = new ArrayList<>(List.of(from));
      for (int i = 1; i < coarse.size(); i++) {
        List<Double> parts = Curve.evenly(coarse.get(i - 1), coarse.get(i), PARTS_OF_CHORD);
        fine.addAll(parts.subList(1, parts.size()));
      }
      return fine;
    }

    @Override
    public Vector at(double parameter) {
      return curve.at(parameter);
    }

    @Override
    public double locate(Vector point) {
      return curve.locate(point);
    }

    @Override
    public double first() {
      return curve.first();
    }

    @Override
    public double last() {
      return curve.last();
    }

    @Override
    public boolean closed() {
      return curve.closed();
    }
  }
}
