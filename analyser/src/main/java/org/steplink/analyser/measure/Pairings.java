package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;

/** Decides which pieces a distance or angle runs between, where its ends hold several. */
record Pairings(Fit fit, BiFunction<Piece, Piece, Reading> gauge) {
  private static final String SEVERAL = "an end holds several features, and not all of them fit";

  /** From one end to the other: piece by piece, or else from the middle of an end. */
  List<Reading> across(End from, End to) {
    List<Piece> starts = from.distinct();
    List<Piece> stops = to.distinct();
    if (Math.max(starts.size(), stops.size()) > End.MOST_SHAPES) {
      return List.of(Reading.impossible("an end holds too many features"));
    }
    List<Reading> first = null;
    for (List<Piece> start : meanings(from, starts)) {
      for (List<Piece> stop : meanings(to, stops)) {
        List<Reading> readings = eachWithPartner(start, stop);
        readings.addAll(eachWithPartner(stop, start));
        if (readings.stream().allMatch(fit::accepts)) {
          return readings;
        }
        if (first == null) {
          first = isOneWay(readings, start, stop) ? readings : doubted(readings, SEVERAL);
        }
      }
    }
    return first == null ? List.of() : first;
  }

  /** Within one feature, such as the walls of a slot or of each slot in a pattern. */
  List<Reading> within(End feature) {
    List<Piece> pieces = feature.distinct();
    if (pieces.stream().allMatch(piece -> piece.shape().is(Form.CYLINDER, Form.LINE))) {
      List<Reading> lengths = feature.pieces().stream().map(Pairings::length).toList();
      if (lengths.stream().allMatch(fit::accepts)) {
        return lengths;
      }
    }
    if (pieces.size() < 2 || pieces.size() > End.MOST_SHAPES) {
      return List.of(Reading.impossible("it is not tied to two opposite sides"));
    }
    List<Piece> planes = pieces.stream().filter(piece -> piece.shape().is(Form.PLANE)).toList();
    List<Piece> sides = planes.size() > 1 ? planes : pieces;
    List<Reading> readings = eachWithPartner(sides, sides);
    return pieces.size() == 2 && planes.size() == 2
        ? readings
        : doubted(readings, "it is not tied to just two opposite planes");
  }

  /** The length of an edge, or the depth of a hole. */
  private static Reading length(Piece piece) {
    Box extent = piece.extent();
    return Reading.on(
        piece, extent == null ? List.of() : List.of(extent.diagonal()), "it may not be a length");
  }

  /** Several pieces leave no doubt if they all measure alike, as a row of holes does. */
  private boolean isOneWay(List<Reading> readings, List<Piece> starts, List<Piece> stops) {
    if (starts.size() == 1 && stops.size() == 1) {
      return true;
    }
    double some = fit.judge(readings.get(0)).value();
    return Math.min(starts.size(), stops.size()) == 1
        && readings.stream().allMatch(each -> Math.abs(fit.judge(each).value() - some) < Fit.EXACT);
  }

  private List<Reading> eachWithPartner(List<Piece> pieces, List<Piece> partners) {
    boolean oneFeature = pieces.equals(partners) && pieces.size() > 1;
    List<Reading> readings = new ArrayList<>();
    for (Piece piece : pieces) {
      partners.stream()
          .filter(partner -> !oneFeature || !partner.equals(piece))
          .map(partner -> fit.judge(gauge.apply(piece, partner)))
          .min(
              Comparator.comparing((Fit.Outcome outcome) -> outcome.reading().values().isEmpty())
                  .thenComparing(Fit.Outcome::verdict))
          .ifPresent(outcome -> readings.add(outcome.reading()));
    }
    return readings;
  }

  /** What an end may stand for, the likelier first. */
  private static List<List<Piece>> meanings(End end, List<Piece> pieces) {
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

  private static List<Reading> doubted(List<Reading> readings, String reason) {
    return readings.stream()
        .map(reading -> reading.values().isEmpty() ? reading : reading.doubted(reason))
        .toList();
  }
}
