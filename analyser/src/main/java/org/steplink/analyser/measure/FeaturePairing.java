package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.StatedValue.Judgement;

/** Decides which pieces a distance or angle runs between, where its ends hold several. */
record FeaturePairing(StatedValue stated, BiFunction<Piece, Piece, GaugeReading> gauge) {
  private static final String SEVERAL = "an end holds several features, and not all of them fit";

  /** From one end to the other: piece by piece, or else from the middle of an end. */
  List<GaugeReading> across(DimensionEnd from, DimensionEnd to) {
    List<Piece> starts = DimensionEnd.distinct(from.pieces());
    List<Piece> stops = DimensionEnd.distinct(to.pieces());
    if (Math.max(starts.size(), stops.size()) > DimensionEnd.MOST_SHAPES) {
      return List.of(GaugeReading.unmeasurable("an end holds too many features"));
    }
    List<List<GaugeReading>> tried = new ArrayList<>();
    for (List<Piece> start : meanings(from, starts)) {
      for (List<Piece> stop : meanings(to, stops)) {
        List<GaugeReading> readings = new ArrayList<>();
        start.forEach(one -> readings.add(best(stop, other -> gauge.apply(one, other))));
        if (stop.size() > 1) {
          stop.forEach(other -> readings.add(best(start, one -> gauge.apply(one, other))));
        }
        if (readings.stream().allMatch(stated::accepts)) {
          return readings;
        }
        tried.add(readings);
      }
    }
    List<GaugeReading> likeliest = tried.get(0);
    boolean single = starts.size() == 1 && stops.size() == 1;
    return single || isSure(likeliest, from, to)
        ? likeliest
        : likeliest.stream().map(reading -> reading.doubted(SEVERAL)).toList();
  }

  /** The reading to the partner that suits best. There is at least one partner. */
  GaugeReading best(List<Piece> partners, Function<Piece, GaugeReading> reading) {
    return partners.stream()
        .map(reading.andThen(stated::judge))
        .min(
            Comparator.comparing((Judgement each) -> each.reading().candidates().isEmpty())
                .thenComparing(Judgement::verdict))
        .orElseThrow()
        .reading();
  }

  /**
   * A dimension may run to just one member of a group, so a member that does not fit proves little.
   * It does if none fits, or if all do but for a stray face.
   */
  private boolean isSure(List<GaugeReading> readings, DimensionEnd from, DimensionEnd to) {
    if (readings.stream().anyMatch(stated::accepts)) {
      return hasStray(from, to) || hasStray(to, from);
    }
    return readings.stream().noneMatch(reading -> reading.candidates().isEmpty())
        && readings.stream().allMatch(reading -> reading.doubt().isEmpty());
  }

  /** Whether just one face of an end does not fit, and the end is no slot or pair of holes. */
  private boolean hasStray(DimensionEnd end, DimensionEnd opposite) {
    List<Piece> partners = DimensionEnd.distinct(opposite.pieces());
    List<Piece> faces = end.pieces().stream().filter(piece -> piece.item().is("face")).toList();
    if (partners.size() > 1 || end.centred()) {
      return false;
    }
    Piece partner = partners.get(0);
    List<Piece> strays =
        faces.stream()
            .filter(face -> !stated.accepts(gauge.apply(face, partner)))
            .filter(face -> !stated.accepts(gauge.apply(partner, face)))
            .toList();
    return strays.size() == 1
        && (faces.size() > 2 || (faces.size() == 2 && !arePair(faces.get(0), faces.get(1))));
  }

  /** Two walls that face opposite ways, or two round features. */
  private static boolean arePair(Piece one, Piece other) {
    if (one.shape().is(Form.PLANE) && other.shape().is(Form.PLANE)) {
      return one.shape().isParallelTo(other.shape().axis()) && outward(one).dot(outward(other)) < 0;
    }
    return !one.shape().is(Form.PLANE) && !other.shape().is(Form.PLANE);
  }

  private static Vector outward(Piece plane) {
    return plane
        .shape()
        .axis()
        .times(Boolean.FALSE.equals(plane.item().flag("same_sense")) ? -1 : 1);
  }

  /** What an end may stand for, the likelier first. */
  private static List<List<Piece>> meanings(DimensionEnd end, List<Piece> pieces) {
    Shape first = pieces.get(0).shape();
    boolean alike =
        pieces.stream()
            .map(Piece::shape)
            .allMatch(
                shape ->
                    shape.form() == first.form()
                        && (shape.is(Form.POINT, Form.SPHERE) || shape.isParallelTo(first.axis())));
    if (pieces.size() == 1 || !alike) {
      return List.of(pieces);
    }
    Vector centre = Vector.mean(pieces.stream().map(piece -> piece.shape().point()).toList());
    Form form = first.is(Form.PLANE) ? Form.PLANE : first.hasAxis() ? Form.LINE : Form.POINT;
    List<Piece> middle = List.of(pieces.get(0).as(Shape.of(form, centre, first.axis(), 0)));
    return end.centred() && pieces.size() == 2 ? List.of(middle, pieces) : List.of(pieces, middle);
  }
}
