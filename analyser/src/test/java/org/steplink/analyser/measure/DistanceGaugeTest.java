package org.steplink.analyser.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.measure.Verdict.AGREES;
import static org.steplink.analyser.measure.Verdict.MISMATCH;
import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;
import static org.steplink.analyser.testing.LooseGeometry.X;
import static org.steplink.analyser.testing.LooseGeometry.Y;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DistanceGaugeTest extends MeasuredCases {
  @TestFactory
  Stream<DynamicTest> distancesAndWidths() {
    sides();
    impossibleEnds();
    orientations();
    groups();
    widths();
    return tests();
  }

  private void sides() {
    long small = part.aspect(hole(4));
    long large = part.aspect(part.hole("30.,0.,0.", Z, 10));
    expect("inner", named("inner inner", small, large, 23), AGREES, 23, "near side to near side");
    expect("outer", named("outer outer", small, large, 37), AGREES, 37, "far side to far side");
    expect("in order", named("centre outer", small, large, 35), AGREES, 35);
    expect("out of order", named("outer centre", small, large, 35), MISMATCH, 32, "other sides");
    expect("centres", named("centre centre", small, large, 23), MISMATCH, 30);
    long centre = part.over("CENTRE_OF_SYMMETRY", large);
    long wall = part.aspect(part.plane(ORIGIN, X));
    expect("a centre has no side", part.distance(wall, centre, 35), MISMATCH, 30);
    check(
        "the reading is named",
        part.distance(wall, large, 35),
        found -> assertThat(found.reading()).isEqualTo("plane to far side"));
  }

  private void impossibleEnds() {
    long bore = part.aspect(hole(6));
    expect("one axis", part.distance(bore, part.aspect(hole(6)), 40), MISMATCH, 0, "one axis");
    expect("across one hole", part.distance(bore, part.aspect(hole(6)), 6), AGREES, 6);
    expect("a tube's wall", part.distance(bore, part.aspect(hole(10)), 2), AGREES, 2);
    expect("no wall", part.distance(bore, part.aspect(hole(10)), 3.5), MISMATCH, 0);
    long line = part.item("POLYLINE('',(#%d,#%d))", part.point(ORIGIN), part.point("0.,0.,17."));
    long edge = part.aspect(line);
    expect("a line's length", part.distance(edge, part.aspect(line), 17), AGREES, 17);
    expect("not its length", part.distance(edge, part.aspect(line), 19), MISMATCH, 0);

    long floor = part.aspect(part.plane(ORIGIN, Z));
    impossible("a corner", part.distance(floor, part.aspect(part.plane(ORIGIN, X)), 5), "90°");
    long drafted = part.aspect(part.plane(ORIGIN, "1.,0.,0.035"));
    impossible("a drafted corner", part.distance(floor, drafted, 5), "88°");
    long upright = part.aspect(new TurnedFaces(part, 0).bore(6, -12, 0));
    unsure("a depth along a hole", part.distance(floor, upright, 9), "not parallel");
    impossible("past a hole's end", part.distance(floor, upright, 40), "nowhere");
    long aslant = part.aspect(part.hole("30.,40.,0.", Z, 6));
    expect("too long in any direction", part.distance(bore, aslant, 70), MISMATCH, 50);
  }

  private void orientations() {
    long first = part.aspect(hole(2));
    long second = part.aspect(part.hole("30.,40.,0.", Z, 2));
    expect("by its axis", oriented(first, second, 40, part.placement(ORIGIN, Y)), AGREES, 40);
    expect(
        "wrong by its axis", oriented(first, second, 45, part.placement(ORIGIN, X)), MISMATCH, 30);
    long reference =
        part.add(
            "AXIS2_PLACEMENT_3D('orientation',#%d,#%d,#%d)",
            part.point(ORIGIN),
            part.add("DIRECTION('',(%s))", Y),
            part.add("DIRECTION('',(%s))", X));
    expect("a ref_direction decides", oriented(first, second, 40, reference), MISMATCH, 30);
  }

  private void groups() {
    long base = part.aspect(part.plane(ORIGIN, Z));
    long pad = part.plane("0.,0.,9.", Z);
    long otherPad = part.plane("20.,0.,9.", Z);
    long lower = part.plane("0.,0.,4.", Z);
    expect("coplanar pads", part.distance(base, part.aspect(pad, otherPad), 9), AGREES, 9);
    expect(
        "a step among pads",
        part.distance(base, part.aspect(pad, otherPad, lower), 9),
        MISMATCH,
        4);
    expect("a step beside one pad", part.distance(part.aspect(pad, lower), base, 9), MISMATCH, 4);
    long wall = part.plane(ORIGIN, X);
    impossible("a wall beside a pad", part.distance(base, part.aspect(pad, wall), 9), "90°");
    long slot = part.aspect(pad, part.plane("0.,0.,4.", "0.,0.,-1."));
    unsure("one wall of a slot", part.distance(base, slot, 9), "several");
    expect("no wall of a slot", part.distance(base, slot, 20), MISMATCH, 4);
  }

  private void widths() {
    TurnedFaces spool = new TurnedFaces(part, 0);
    long bottom = spool.floor(0, 10, 20);
    long top = spool.floor(6, 10, 20);
    long core = spool.shaft(10, 0, 6);
    expect("a groove with its root", width(6, bottom, top, core), AGREES, 6);
    impossible("a face outside it", width(6, bottom, top, spool.shaft(20, 6, 15)), "no side");
    impossible("a third plane", width(6, bottom, top, spool.floor(15, 20)), "no side");
    impossible("a corner", width(6, bottom, part.plane(ORIGIN, X)), "90°");
    long[] second = {part.plane(ORIGIN, X), part.plane("6.,0.,0.", X)};
    expect("two wrong slots", width(7, bottom, top, second[0], second[1]), MISMATCH, 6);
  }

  private long width(double value, long... faces) {
    return part.size("thickness", part.aspect(faces), value, MILLIMETRE);
  }

  private long named(String sides, long from, long to, double value) {
    return part.state(
        part.add("DIMENSIONAL_LOCATION('linear distance %s','',#%d,#%d)", sides, from, to),
        part.measure("nominal value", value, MILLIMETRE));
  }

  private long oriented(long from, long to, double value, long orientation) {
    return part.state(
        part.add("DIMENSIONAL_LOCATION('linear distance','',#%d,#%d)", from, to),
        part.measure("nominal value", value, MILLIMETRE),
        orientation);
  }
}
