package org.steplink.analyser.measure;

import static org.steplink.analyser.measure.Verdict.AGREES;
import static org.steplink.analyser.measure.Verdict.MISMATCH;
import static org.steplink.analyser.testing.LooseGeometry.DEGREE;
import static org.steplink.analyser.testing.LooseGeometry.X;
import static org.steplink.analyser.testing.LooseGeometry.Y;
import static org.steplink.analyser.testing.LooseGeometry.Z;
import static org.steplink.analyser.testing.LooseGeometry.real;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DiameterGaugeTest extends MeasuredCases {
  private static final int[][] SQUARE = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
  };
  private static final String WEIGHTS =
      "(1.,%1$s,1.,%1$s,1.,%1$s,1.,%1$s,1.)".formatted(Math.sqrt(0.5));

  @TestFactory
  Stream<DynamicTest> diametersAndRadii() {
    partsOfAHole();
    strays();
    cones();
    splines();
    return tests();
  }

  private void partsOfAHole() {
    TurnedFaces hole = new TurnedFaces(part, 0);
    long drilled = hole.bore(5, 0, 10);
    long counterbore = hole.bore(9, 10, 14);
    long second = hole.bore(10, 14, 15);
    long chamfer = hole.cone(10, 15, 11, 15.5);
    long[] all = {drilled, hole.floor(0, 5), hole.floor(10, 5, 9), counterbore, second, chamfer};
    expect("a hole with all its faces", part.diameter(5, all), AGREES, 5);
    expect("the same, wrong", part.diameter(5.5, drilled, all[1]), MISMATCH, 5);
    long[] slot = {
      hole(6), part.hole("20.,0.,0.", Z, 6), part.plane("0.,3.,0.", Y), part.plane("0.,-3.,0.", Y)
    };
    expect("a slot with its flats", part.diameter(6, slot), AGREES, 6);
  }

  private void strays() {
    TurnedFaces left = new TurnedFaces(part, 0);
    TurnedFaces right = new TurnedFaces(part, 30);
    long first = left.bore(5, 0, 10);
    long second = right.bore(5, 0, 10);
    impossible("a plane beside it", part.diameter(5, first, part.plane(ORIGIN, Z)), "not round");
    impossible("the ring it opens in", part.diameter(5, first, left.floor(10, 5, 20)), "not round");
    impossible("only a plane", part.diameter(5, part.plane(ORIGIN, Z)), "not round");
    expect("a hole in the far wall", part.diameter(5, first, left.bore(7, 50, 60)), MISMATCH, 7);
    expect("a boss around it", part.diameter(5, first, left.shaft(12, 0, 10)), MISMATCH, 12);
    expect("half of another size", part.diameter(5, first, left.bore(6, 0, 10)), MISMATCH, 6);
    long shaft = left.shaft(12, 0, 10);
    expect(
        "the next step of a shaft", part.diameter(12, shaft, left.shaft(9, 10, 20)), MISMATCH, 9);
    long counterbore = left.bore(9, 10, 14);
    expect(
        "one counterbore in a pattern", part.diameter(5, first, second, counterbore), MISMATCH, 9);
    long[] alike = {first, second, counterbore, right.bore(9, 10, 14)};
    expect("a counterbored pattern", part.diameter(5, alike), AGREES, 5);
    impossible("a cone elsewhere", part.diameter(5, first, right.cone(7, 0, 8, 9)), "no part");
    impossible(
        "a sphere's radius on a cylinder", size("spherical radius", first, 2.5), "no sphere");
  }

  private void cones() {
    TurnedFaces hole = new TurnedFaces(part, 0);
    long sink = hole.cone(6, 7, 12, 10);
    expect("a countersink's rim", part.diameter(12, sink), AGREES, 12, "(rim)");
    expect("a stale rim", part.diameter(11, sink), MISMATCH, 12);
    long taper = hole.cone(20, 0, 24, 40);
    unsure("a taper's gauge diameter", part.diameter(22, taper), "anywhere");
    expect("far off a taper", part.diameter(60, taper), MISMATCH, 24);
  }

  private void splines() {
    long circle = part.item(splineCurve(ring(7, 7, 0)));
    expect("a spline circle", part.diameter(14, circle), AGREES, 14);
    expect("a wrong one", part.diameter(15, circle), MISMATCH, 14);
    unsure(
        "a spline ellipse", part.diameter(14, part.item(splineCurve(ring(7, 7.1, 0)))), "no cyl");
    long tube = splineSurface(ring(7, 7, 0), ring(7, 7, 9));
    expect("a spline cylinder", part.diameter(15, tube), MISMATCH, 14);
    long wall = part.aspect(part.plane("-20.,0.,0.", X));
    expect("to its axis", part.distance(wall, part.aspect(tube), 20), AGREES, 20);
    long funnel = part.aspect(splineSurface(ring(7, 7, 0), ring(16, 16, 9)));
    long angle = part.add("ANGULAR_SIZE(#%d,'angle',.EQUAL.)", funnel);
    expect("a spline cone", part.state(angle, part.measure("", 90, DEGREE)), AGREES, 90);
    long twisted = splineSurface(ring(7, 7, 0), ring(7, 9, 9));
    unsure("round at one end only", part.diameter(14, twisted), "free-form");
    long up = part.add("VECTOR('',#%d,1.)", part.add("DIRECTION('',(%s))", Z));
    long swept = part.face(part.add("SURFACE_OF_LINEAR_EXTRUSION('',#%d,#%d)", circle, up));
    expect("an extruded spline circle", part.diameter(14, swept), AGREES, 14);
    long knotless =
        part.item(
            "B_SPLINE_CURVE_WITH_KNOTS('',2,%s,.UNSPECIFIED.,.F.,.F.,(),(),.UNSPECIFIED.)",
            ring(7, 7, 0));
    unsure("a spline without knots", part.diameter(14, knotless), "no cylinder");
  }

  private String ring(double wide, double deep, double height) {
    return Arrays.stream(SQUARE)
        .map(at -> real(at[0] * wide) + "," + real(at[1] * deep) + "," + real(height))
        .map(at -> "#" + part.point(at))
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static String splineCurve(String ring) {
    return ("(BOUNDED_CURVE()B_SPLINE_CURVE(2,%s,.UNSPECIFIED.,.T.,.F.)"
            + "B_SPLINE_CURVE_WITH_KNOTS((3,2,2,2,3),(0.,1.,2.,3.,4.),.UNSPECIFIED.)CURVE()"
            + "GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(%s)REPRESENTATION_ITEM(''))")
        .formatted(ring, WEIGHTS);
  }

  private long splineSurface(String low, String high) {
    return part.face(
        part.add(
            "(BOUNDED_SURFACE()B_SPLINE_SURFACE(1,2,(%s,%s),.UNSPECIFIED.,.F.,.T.,.F.)"
                + "B_SPLINE_SURFACE_WITH_KNOTS((2,2),(3,2,2,2,3),(0.,1.),(0.,1.,2.,3.,4.),"
                + ".UNSPECIFIED.)GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE((%s,%s))"
                + "REPRESENTATION_ITEM('')SURFACE())",
            low, high, WEIGHTS, WEIGHTS));
  }
}
