package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.GaugeReading.Candidate;

/** Reads a size within one feature, such as the walls of a slot or of each slot in a pattern. */
record WidthGauge(StatedValue stated, BiFunction<Piece, Piece, GaugeReading> gauge) {
  private static final String NOT_TWO = "it is not tied to just two opposite planes";

  List<GaugeReading> read(List<Piece> all) {
    List<Piece> pieces = DimensionEnd.distinct(all);
    if (pieces.stream().allMatch(piece -> piece.shape().is(Form.CYLINDER, Form.LINE))) {
      List<GaugeReading> lengths = all.stream().map(WidthGauge::length).toList();
      long fitting = lengths.stream().filter(stated::accepts).count();
      if (fitting == lengths.size() || (fitting > 1 && fitting == lengths.size() - 1)) {
        return lengths;
      }
    }
    if (pieces.size() < 2 || pieces.size() > DimensionEnd.MOST_SHAPES) {
      return List.of(GaugeReading.unmeasurable("it is not tied to two opposite sides"));
    }
    List<Piece> planes = pieces.stream().filter(piece -> piece.shape().is(Form.PLANE)).toList();
    if (planes.size() < 2) {
      return eachWithPartner(pieces).stream().map(reading -> reading.doubted(NOT_TWO)).toList();
    }
    List<GaugeReading> readings = eachWithPartner(planes);
    List<GaugeReading> walls = readings.stream().filter(stated::accepts).toList();
    if (walls.isEmpty()) {
      boolean sure =
          pieces.size() == 2 || readings.stream().noneMatch(each -> each.candidates().isEmpty());
      return readings.stream().map(reading -> reading.doubted(sure ? "" : NOT_TWO)).toList();
    }
    List<GaugeReading> judged = new ArrayList<>(walls);
    List<Piece> sides = walls.stream().map(wall -> wall.pieces().get(0)).toList();
    pieces.stream()
        .filter(piece -> piece.item().is("face") && !sides.contains(piece))
        .flatMap(piece -> stray(piece, walls).stream())
        .forEach(judged::add);
    return judged;
  }

  /** The length of an edge, or the depth of a hole. */
  static GaugeReading length(Piece piece) {
    DoubleSummaryStatistics heights = AxialExtent.heights(piece, piece.shape());
    return GaugeReading.on(
        piece,
        heights.getCount() == 0
            ? List.of()
            : List.of(new Candidate(heights.getMax() - heights.getMin(), "length")));
  }

  private List<GaugeReading> eachWithPartner(List<Piece> pieces) {
    FeaturePairing pairing = new FeaturePairing(stated, gauge);
    return pieces.stream()
        .map(
            piece ->
                pairing.best(
                    pieces.stream().filter(partner -> !partner.equals(piece)).toList(),
                    partner -> gauge.apply(piece, partner)))
        .toList();
  }

  /** A slot's floor and ends lie between its walls. Any other face does not belong to it. */
  private Optional<GaugeReading> stray(Piece face, List<GaugeReading> walls) {
    List<Vector> outline = face.outline();
    if (outline.isEmpty() || !stated.quantity().isLength()) {
      return Optional.of(GaugeReading.unmeasurable(NOT_TWO));
    }
    if (walls.stream().noneMatch(pair -> isBetween(outline, pair.pieces()))) {
      return Optional.of(
          GaugeReading.impossible(GaugeReading.name(face) + " is no side of that width"));
    }
    boolean adjoins =
        face.neighbours().stream()
            .anyMatch(
                neighbour ->
                    walls.stream()
                        .map(pair -> pair.pieces().get(0).shape())
                        .anyMatch(
                            wall -> wall.coincidesWith(neighbour.shape(), StatedValue.EXACT)));
    return adjoins && !face.shape().is(Form.PLANE)
        ? Optional.empty()
        : Optional.of(GaugeReading.unmeasurable(NOT_TWO));
  }

  private static boolean isBetween(List<Vector> points, List<Piece> pair) {
    Shape wall = pair.get(0).shape();
    double width = pair.get(1).shape().point().minus(wall.point()).dot(wall.axis());
    return points.stream()
        .mapToDouble(point -> point.minus(wall.point()).dot(wall.axis()))
        .allMatch(
            height -> Math.abs(height - width / 2) <= Math.abs(width) / 2 + StatedValue.EXACT);
  }
}
