package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.pmi.DimensionType;

/** Reads diameters and radii, one for each round piece. */
final class RoundSizes {
  private RoundSizes() {}

  static List<Reading> read(List<Piece> pieces, DimensionType type, Fit fit) {
    List<Piece> fitting = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    List<Reading> others = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.shape().is(Form.CYLINDER, Form.CIRCLE, Form.SPHERE, Form.TORUS)) {
        Reading reading = Reading.on(piece, sizes(piece.shape(), type), "");
        if (fit.accepts(reading)) {
          fitting.add(piece);
          readings.add(reading);
        } else {
          others.add(reading);
        }
      }
    }
    List<Piece> compared = fitting.subList(0, Math.min(fitting.size(), End.MOST_SHAPES));
    for (Reading other : others) {
      if (compared.stream().noneMatch(piece -> isStepOf(other.pieces().get(0), piece))) {
        readings.add(other.doubted(doubt(pieces.size(), fitting, other.pieces().get(0))));
      }
    }
    return readings.isEmpty() ? List.of(Reading.impossible(whyNot(pieces))) : readings;
  }

  private static List<Double> sizes(Shape shape, DimensionType type) {
    double major = shape.radius();
    double minor = shape.minorRadius();
    List<Double> radii = List.of(major);
    if (shape.is(Form.TORUS)) {
      radii =
          switch (type) {
            case TOROIDAL_MINOR_DIAMETER, TOROIDAL_MINOR_RADIUS -> List.of(minor);
            case TOROIDAL_MAJOR_DIAMETER, TOROIDAL_MAJOR_RADIUS -> List.of(major);
            default -> List.of(minor, major + minor, Math.abs(major - minor), major);
          };
    }
    return radii.stream().map(radius -> type.isDiameter() ? 2 * radius : radius).toList();
  }

  /**
   * A hole's callout is often tied to its counterbore or fillet too. Those share its axis, but lie
   * elsewhere along it, unlike the other half of a split cylinder.
   */
  private static boolean isStepOf(Piece other, Piece fitting) {
    if (!other.shape().isCoaxialWith(fitting.shape(), Fit.EXACT)) {
      return false;
    }
    Box one = other.extent();
    Box two = fitting.extent();
    return other.shape().form() != fitting.shape().form()
        || one == null
        || two == null
        || one.departureFrom(two) > Fit.EXACT;
  }

  private static String doubt(int pieces, List<Piece> fitting, Piece other) {
    if (fitting.size() > End.MOST_SHAPES) {
      return "its " + pieces + " pieces are of several sizes";
    }
    boolean alike =
        fitting.isEmpty()
            || fitting.stream().anyMatch(piece -> piece.shape().form() == other.shape().form());
    return alike ? "" : "it is tied to shapes of several kinds and sizes";
  }

  private static String whyNot(List<Piece> pieces) {
    if (pieces.stream().anyMatch(piece -> piece.shape().is(Form.CONE))) {
      return "a cone has no single diameter";
    }
    return "it is tied to no cylinder, sphere, torus or circle";
  }
}
