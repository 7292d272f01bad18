package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.GaugeReading.Candidate;

/** Tells how far pieces reach along an axis. */
final class AxialExtent {
  private AxialExtent() {}

  /** The heights of a piece's bounds along another shape's axis or normal; none if it has none. */
  static DoubleSummaryStatistics heights(Piece piece, Shape along) {
    List<Vector> points =
        piece.shape().is(Form.CIRCLE, Form.POINT) ? List.of(piece.shape().point()) : piece.bounds();
    return points.stream()
        .mapToDouble(point -> point.minus(along.point()).dot(along.axis()))
        .summaryStatistics();
  }

  /** The lowest and the highest of those heights. */
  static List<Double> ends(Piece piece, Shape along) {
    DoubleSummaryStatistics heights = heights(piece, along);
    return heights.getCount() == 0 ? List.of() : List.of(heights.getMin(), heights.getMax());
  }

  /** From either end of one piece to either end of another on its axis. */
  static GaugeReading between(Piece one, Piece other) {
    Shape axis = one.shape().hasAxis() ? one.shape() : other.shape();
    List<Candidate> candidates = new ArrayList<>();
    for (double start : ends(one, axis)) {
      for (double stop : ends(other, axis)) {
        candidates.add(new Candidate(Math.abs(stop - start), "end to end"));
      }
    }
    return GaugeReading.between(one, other, candidates);
  }
}
