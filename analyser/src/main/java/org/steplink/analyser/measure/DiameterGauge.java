package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.GaugeReading.Candidate;
import org.steplink.analyser.pmi.DimensionType;

/** Reads diameters and radii, one for each piece that should have the size. */
record DiameterGauge(DimensionType type, StatedValue stated) {
  /** The least half angle of a countersink or chamfer. A taper has its diameter anywhere. */
  private static final double STEEP = 25;

  /** A taper's gauge diameter may lie by this factor outside its face. */
  private static final double PAST_THE_ENDS = 1.25;

  /** So many pieces, times those that do not fit, are compared at most. */
  private static final long MOST_PAIRS = 250_000;

  List<GaugeReading> read(List<Piece> pieces) {
    List<GaugeReading> readings = new ArrayList<>();
    List<Piece> fitting = new ArrayList<>();
    Map<Piece, GaugeReading> misfits = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      GaugeReading reading = size(piece);
      if (reading != null && stated.accepts(reading)) {
        fitting.add(piece);
        readings.add(reading);
      } else if (reading != null) {
        misfits.put(piece, reading);
      }
    }
    GaugeReading circle = fitting.isEmpty() ? pitchCircle(List.copyOf(misfits.keySet())) : null;
    if (circle != null && stated.accepts(circle)) {
      return List.of(circle);
    }
    if ((long) pieces.size() * misfits.size() > MOST_PAIRS && !fitting.isEmpty()) {
      return List.of(GaugeReading.unmeasurable("its many pieces are of several sizes"));
    }
    new RoundFeature(fitting).partsAmong(misfits.keySet()).forEach(misfits::remove);
    // Where a cylinder is wrong, it says more than the cones and planes around it.
    boolean cylindrical = misfits.keySet().stream().anyMatch(p -> p.shape().is(Form.CYLINDER));
    misfits.keySet().removeIf(piece -> cylindrical && piece.shape().is(Form.CONE, Form.PLANE));
    // Beside pieces that fit, a cone that is no part of them is out of place whatever its size.
    misfits.forEach(
        (piece, reading) ->
            readings.add(
                fitting.isEmpty() || !piece.shape().is(Form.CONE)
                    ? reading
                    : GaugeReading.impossible(
                        GaugeReading.name(piece) + " is no part of what has that size")));
    return readings.isEmpty()
        ? List.of(GaugeReading.unmeasurable("it is tied to no cylinder, sphere, torus or circle"))
        : readings;
  }

  /** Null for what neither has a size nor speaks against one, such as a centre line. */
  private @Nullable GaugeReading size(Piece piece) {
    Shape shape = piece.shape();
    boolean face = piece.item().is("face");
    boolean spherical =
        type == DimensionType.SPHERICAL_DIAMETER || type == DimensionType.SPHERICAL_RADIUS;
    if (spherical && face && shape.is(Form.CYLINDER, Form.CONE)) {
      return GaugeReading.impossible(GaugeReading.name(piece) + " is no sphere");
    }
    return switch (shape.form()) {
      case CYLINDER, CIRCLE, SPHERE -> GaugeReading.on(piece, across(shape.radius()));
      case TORUS -> GaugeReading.on(piece, torus(shape.radius(), shape.minorRadius()));
      case CONE -> cone(piece);
      case PLANE ->
          face ? GaugeReading.impossible(GaugeReading.name(piece) + " is not round") : null;
      // Fillets often meet in free-form blends, but a hole has none.
      case SURFACE ->
          face && type.isDiameter() && !shape.controls().isEmpty()
              ? GaugeReading.unmeasurable("one of its faces is free-form")
              : null;
      default -> null;
    };
  }

  private double across(double radius) {
    return type.isDiameter() ? 2 * radius : radius;
  }

  private List<Candidate> torus(double major, double minor) {
    Candidate tube = new Candidate(across(minor), "tube");
    Candidate centreLine = new Candidate(across(major), "centre line");
    return switch (type) {
      case TOROIDAL_MINOR_DIAMETER, TOROIDAL_MINOR_RADIUS -> List.of(tube);
      case TOROIDAL_MAJOR_DIAMETER, TOROIDAL_MAJOR_RADIUS -> List.of(centreLine);
      default ->
          List.of(
              tube,
              new Candidate(across(major + minor), "outer rim"),
              new Candidate(across(Math.abs(major - minor)), "inner rim"),
              centreLine);
    };
  }

  private GaugeReading cone(Piece piece) {
    GaugeReading rim = rim(piece, across(1));
    if (rim.candidates().isEmpty() || stated.accepts(rim)) {
      return rim;
    }
    Candidate small = new Candidate(across(RoundFeature.radii(piece).getMin()), "small end");
    boolean taper =
        piece.shape().radius() < STEEP
            && stated.base() > small.value() / PAST_THE_ENDS
            && stated.base() < rim.candidates().get(0).value() * PAST_THE_ENDS;
    return GaugeReading.on(piece, List.of(rim.candidates().get(0), small))
        .doubted(taper ? "it may be taken anywhere along its cone" : rim.doubt());
  }

  /** The wide end of a cone, as so many times its radius. */
  static GaugeReading rim(Piece cone, double times) {
    DoubleSummaryStatistics radii = RoundFeature.radii(cone);
    if (radii.getCount() == 0) {
      return GaugeReading.unmeasurable("a cone with no rim has no single diameter");
    }
    boolean round =
        RoundFeature.rims(cone, cone.shape())
            .anyMatch(rim -> rim > radii.getMax() - StatedValue.EXACT);
    return GaugeReading.on(cone, List.of(new Candidate(times * radii.getMax(), "rim")))
        .doubted(round ? "" : "its cone's rim is no circle");
  }

  /** A diameter on a ring of holes may be that of the circle through their axes. */
  private @Nullable GaugeReading pitchCircle(List<Piece> members) {
    List<Piece> pieces = members.stream().filter(piece -> piece.shape().hasAxis()).toList();
    List<Shape> holes = DimensionEnd.distinct(pieces).stream().map(Piece::shape).toList();
    if (holes.size() < 2
        || !holes.stream().allMatch(each -> each.isParallelTo(holes.get(0).axis()))) {
      return null;
    }
    List<Vector> axes = new ArrayList<>();
    for (Shape hole : holes) {
      Vector axis = hole.point().across(holes.get(0).axis());
      if (axes.stream().allMatch(known -> known.distanceTo(axis) > StatedValue.EXACT)) {
        axes.add(axis);
      }
    }
    Vector centre =
        axes.size() < 3
            ? Vector.mean(axes)
            : Vector.circumcentre(axes.get(0), axes.get(1), axes.get(2));
    double radius = centre.distanceTo(axes.get(0));
    if (!axes.stream()
        .allMatch(axis -> Math.abs(axis.distanceTo(centre) - radius) < StatedValue.EXACT)) {
      return null;
    }
    List<Candidate> size = List.of(new Candidate(across(radius), "pitch circle"));
    return new GaugeReading(
        size, "", "", "the circle through its " + axes.size() + " axes", pieces);
  }
}
