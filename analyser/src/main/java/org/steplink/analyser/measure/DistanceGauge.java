package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.measure.GaugeReading.Candidate;
import org.steplink.analyser.measure.StatedValue.Judgement;

/**
 * Reads the distance between two shapes.
 *
 * @param directions those in which the file may mean it to be taken; none if it does not say
 * @param sides where it starts and where it stops
 */
record DistanceGauge(StatedValue stated, List<Vector> directions, List<DistanceSide> sides) {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

  /** Degrees from which two planes make a square corner, draft and all. */
  private static final double CORNER = 80;

  private static final String FREE_FORM = "an end is free-form geometry";

  /** Along a stated direction, else along a plane's normal, else the shortest way. */
  GaugeReading between(Piece one, Piece other) {
    GaugeReading reading = read(one, other);
    if (stated.accepts(reading) || sides.stream().allMatch(DistanceSide.ANY::equals)) {
      return reading;
    }
    List<DistanceSide> any = List.of(DistanceSide.ANY, DistanceSide.ANY);
    Judgement otherwise = stated.judge(new DistanceGauge(stated, directions, any).read(one, other));
    if (!otherwise.verdict().fits()) {
      return reading;
    }
    String fault =
        "the value fits " + otherwise.candidate().name() + ", but the file asks for other sides";
    return reading.withFault(fault).doubted(reading.doubt().isEmpty() ? "" : fault);
  }

  private GaugeReading read(Piece one, Piece other) {
    List<Vector> ways = new ArrayList<>(directions);
    Shape plane = (one.shape().is(Form.PLANE) ? one : other).shape();
    if (plane.is(Form.PLANE) && (ways.isEmpty() || one.shape().form() == other.shape().form())) {
      ways.add(plane.axis());
    }
    if (ways.isEmpty()) {
      return direct(one, other);
    }
    return ways.stream()
        .filter(way -> isLevel(one.shape(), way) && isLevel(other.shape(), way))
        .map(way -> along(one, other, way))
        .max(Comparator.comparing(stated::accepts).thenComparing(each -> each.fault().isEmpty()))
        .orElseGet(() -> askew(one, other));
  }

  private GaugeReading along(Piece one, Piece other, Vector way) {
    double gap = Math.abs(other.shape().point().minus(one.shape().point()).dot(way));
    GaugeReading reading =
        GaugeReading.between(one, other, toSides(gap, one.shape(), other.shape(), way));
    if (one.shape().is(Form.PLANE) && one.shape().coincidesWith(other.shape(), StatedValue.EXACT)) {
      return reading.withFault("both ends lie on one plane");
    }
    return gap < StatedValue.EXACT
        ? reading.withFault("its ends are level with each other")
        : reading;
  }

  /** A draft or a chamfer may be dimensioned to its edge, but a square corner cannot be meant. */
  private GaugeReading askew(Piece one, Piece other) {
    Shape first = one.shape();
    Shape second = other.shape();
    if (first.isFree() || second.isFree()) {
      return GaugeReading.unmeasurable(FREE_FORM);
    }
    String both = GaugeReading.name(one) + " and " + GaugeReading.name(other);
    if (first.is(Form.PLANE) && second.is(Form.PLANE)) {
      double angle = Math.toDegrees(Math.acos(Math.abs(first.axis().dot(second.axis()))));
      if (angle > CORNER) {
        return GaugeReading.impossible(
            "%s stand at %d°, and have no distance".formatted(both, Math.round(angle)));
      }
    } else if (first.isParallelTo(second.axis())
        && (isBeyond(one, other) || isBeyond(other, one))) {
      return GaugeReading.impossible(both + " stand at 90°, and are nowhere that far apart");
    }
    return GaugeReading.unmeasurable("its ends are not parallel");
  }

  /** A depth may run from a plane to anywhere along a hole, as a thread's does, but not past it. */
  private boolean isBeyond(Piece plane, Piece round) {
    if (!plane.shape().is(Form.PLANE) || !round.shape().is(Form.CYLINDER)) {
      return false;
    }
    DoubleSummaryStatistics heights = AxialExtent.heights(round, plane.shape());
    double farthest = Math.max(Math.abs(heights.getMin()), Math.abs(heights.getMax()));
    // A drill's tip or a chamfer may carry on for about a diameter.
    return heights.getCount() > 0 && stated.base() > farthest + 2 * round.shape().radius();
  }

  /** Whether a shape, or its axis or centre, has one coordinate along a direction. */
  private static boolean isLevel(Shape shape, Vector direction) {
    return switch (shape.form()) {
      case PLANE -> shape.isParallelTo(direction);
      case LINE, CYLINDER, CONE -> Math.abs(shape.axis().dot(direction)) < Shape.PARALLEL;
      case POINT, PLACEMENT, SPHERE, CIRCLE, TORUS -> true;
      case CURVE, SURFACE ->
          !shape.controls().isEmpty()
              && shape.controls().stream()
                  .map(point -> point.minus(shape.point()))
                  .allMatch(offset -> Math.abs(offset.dot(direction)) < StatedValue.EXACT);
    };
  }

  private GaugeReading direct(Piece first, Piece second) {
    Shape one = first.shape();
    Shape other = second.shape();
    if (one.isFree() || other.isFree()) {
      return flatCurves(first, second);
    }
    Vector offset = other.point().minus(one.point());
    if (isLong(one) && isLong(other) && !one.isParallelTo(other.axis())) {
      Vector common = one.axis().cross(other.axis()).unit();
      return GaugeReading.between(
              first, second, toSides(Math.abs(offset.dot(common)), one, other, common))
          .doubted("its axes are not parallel");
    }
    Vector shortest =
        isLong(one) || isLong(other) ? offset.across((isLong(one) ? one : other).axis()) : offset;
    if (shortest.length() < StatedValue.EXACT) {
      return concentric(first, second);
    }
    List<Vector> ways = new ArrayList<>(List.of(shortest.unit()));
    ways.addAll(AXES);
    if (one.hasAxis()) {
      ways.addAll(List.of(one.axis(), shortest.across(one.axis()).unit()));
    }
    List<Candidate> candidates = new ArrayList<>();
    boolean oblique = false;
    for (Vector way : ways) {
      double gap = Math.abs(shortest.dot(way));
      boolean partial = gap > StatedValue.EXACT && gap < shortest.length() - StatedValue.EXACT;
      if ((partial || candidates.isEmpty()) && isLevel(one, way) && isLevel(other, way)) {
        toSides(gap, one, other, way)
            .forEach(each -> candidates.add(partial ? part(each, way) : each));
      }
      oblique |= partial;
    }
    // No direction makes two round features farther apart than they are over their far sides.
    boolean tooLong =
        !one.is(Form.LINE, Form.CONE)
            && !other.is(Form.LINE, Form.CONE)
            && stated.base() > shortest.length() + outerRadius(one) + outerRadius(other);
    return GaugeReading.between(first, second, candidates)
        .doubted(oblique && !tooLong ? "the file does not say in which direction it is taken" : "");
  }

  private static double outerRadius(Shape shape) {
    return shape.radius() + shape.minorRadius();
  }

  /** The same candidate, named as the part of a distance in one direction. */
  private static Candidate part(Candidate candidate, Vector way) {
    int axis = AXES.indexOf(way);
    String along = axis < 0 ? "along or across the axis" : "along " + "xyz".charAt(axis);
    return new Candidate(
        candidate.value(), candidate.name().isEmpty() ? along : candidate.name() + ", " + along);
  }

  /** On one axis there is only a wall, a diameter or a length to measure. */
  private GaugeReading concentric(Piece first, Piece second) {
    Shape one = first.shape();
    Shape other = second.shape();
    Vector across = (one.hasAxis() ? one.axis() : other.hasAxis() ? other.axis() : Vector.Z);
    List<Candidate> candidates = new ArrayList<>(toSides(0, one, other, across.perpendicular()));
    boolean oneItem = first.item().equals(second.item()) && first.motion().equals(second.motion());
    if (oneItem && one.is(Form.LINE)) {
      candidates.addAll(WidthGauge.length(first).candidates());
    }
    // A cone has no one radius, and faces of two sizes may be dimensioned along their axis.
    boolean sure =
        !one.is(Form.CONE)
            && !other.is(Form.CONE)
            && (oneItem
                || one.coincidesWith(other, StatedValue.EXACT)
                || !stated.accepts(AxialExtent.between(first, second)));
    return GaugeReading.between(first, second, candidates)
        .withFault(one.hasAxis() ? "both ends lie on one axis" : "both ends have one centre")
        .doubted(sure ? "" : "its ends share an axis, along which it may be taken");
  }

  /** Curves that each keep one coordinate may be that far apart, but nothing says so for sure. */
  private static GaugeReading flatCurves(Piece one, Piece other) {
    Vector offset = other.shape().point().minus(one.shape().point());
    List<Candidate> candidates =
        AXES.stream()
            .filter(axis -> isLevel(one.shape(), axis) && isLevel(other.shape(), axis))
            .map(axis -> part(new Candidate(Math.abs(offset.dot(axis)), ""), axis))
            .toList();
    return GaugeReading.between(one, other, candidates).doubted(FREE_FORM);
  }

  private static boolean isLong(Shape shape) {
    return shape.is(Form.LINE, Form.CYLINDER, Form.CONE);
  }

  /** From the centre or a side of one shape to that of the other. */
  private List<Candidate> toSides(double gap, Shape one, Shape other, Vector direction) {
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate start : reaches(one, direction, sides.get(0))) {
      for (Candidate stop : reaches(other, direction, sides.get(1))) {
        boolean flat = start.name().isEmpty() && stop.name().isEmpty();
        candidates.add(
            new Candidate(
                Math.abs(gap + start.value() + stop.value()),
                flat ? "" : place(start, one) + " to " + place(stop, other)));
      }
    }
    return candidates;
  }

  private static String place(Candidate reach, Shape shape) {
    return reach.name().isEmpty() ? shape.form().label() : reach.name();
  }

  /** What each side of a shape adds to the distance between centres. */
  private static List<Candidate> reaches(Shape shape, Vector direction, DistanceSide meant) {
    double reach =
        switch (shape.form()) {
          case SPHERE, CYLINDER -> shape.radius();
          case CIRCLE, TORUS -> shape.radius() * shape.axis().cross(direction).length();
          default -> 0;
        };
    double tube = shape.minorRadius();
    if (reach + tube < StatedValue.EXACT) {
      return List.of(new Candidate(0, ""));
    }
    List<Double> radii = tube > 0 ? List.of(reach + tube, reach - tube, reach) : List.of(reach);
    return meant.choices().stream()
        .flatMap(
            side -> radii.stream().map(radius -> new Candidate(side.sign() * radius, side.label())))
        .toList();
  }
}
