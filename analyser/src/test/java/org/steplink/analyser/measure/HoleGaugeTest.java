package org.steplink.analyser.measure;

import static org.steplink.analyser.measure.Verdict.AGREES;
import static org.steplink.analyser.measure.Verdict.MISMATCH;
import static org.steplink.analyser.measure.Verdict.WITHIN_TOLERANCE;
import static org.steplink.analyser.testing.LooseGeometry.DEGREE;
import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class HoleGaugeTest extends MeasuredCases {
  private final long placement =
      part.add("SHAPE_REPRESENTATION('',(#%d),#16)", part.placement(ORIGIN, Z));

  @TestFactory
  Stream<DynamicTest> eachSortOfHole() {
    round();
    counterbored();
    countersunk();
    return tests();
  }

  private void round() {
    long open = new TurnedFaces(part, 0).bore(6, 0, 10);
    expect("through", basic(6, 0, open), AGREES, 6);
    expect("a wrong diameter", basic(7.5, 0, open), MISMATCH, 6, "states ⌀7.5 mm");
    expect("in inches", basic(6 / 25.4, 0, open), MISMATCH, 6, "off by 25.4");
    impossible("on a plane", basic(6, 0, part.plane(ORIGIN, Z)), "no part of a hole");
    unsure("on nothing", basic(6, 0), "no geometry");
    long range = part.add("TOLERANCE_VALUE(#%d,#%d)", length(0), length(0.4));
    long limited =
        part.add("BASIC_ROUND_HOLE('','',$,$,#%d,#%d,#%d,.T.)", length(5.8), range, placement);
    expect("mid-band", occurrence("BASIC_ROUND_HOLE", limited, open), WITHIN_TOLERANCE, 6);
    unsure("no definition", occurrence("BASIC_ROUND_HOLE", 99, open), "no value");

    TurnedFaces blind = new TurnedFaces(part, 20);
    long wall = blind.bore(6, 2, 9.5);
    long point = blind.cone(0, 0, 6, 2);
    blind.cone(6, 9.5, 7, 10);
    expect("to the shoulder, past a chamfer", basic(6, 8, wall), AGREES, 6);
    expect("to the point", basic(6, 10, wall, point), AGREES, 6);
    expect("a wrong depth", basic(6, 12, wall), MISMATCH, 7.5, "states depth 12 mm");
    impossible("through, but blind", basic(6, 0, wall), "stops at cone");
  }

  private void counterbored() {
    TurnedFaces hole = new TurnedFaces(part, 40);
    long[] faces = {hole.bore(6, 0, 10), hole.floor(10, 6, 11), hole.bore(11, 10, 14)};
    expect("a counterbore", counterbore(6, 11, 4, faces), AGREES, 6);
    expect("too wide", counterbore(6, 12, 4, faces), MISMATCH, 11, "counterbore ⌀12 mm");
    expect("too deep", counterbore(6, 11, 14, faces), MISMATCH, 4, "counterbore depth 14 mm");
    expect("its drill", counterbore(6.6, 11, 4, faces), MISMATCH, 6);
    expect("only the drilled face is linked", counterbore(6, 11, 4, faces[0]), AGREES, 6);
    long spot =
        part.add(
            "SPOTFACE_DEFINITION('','',#%d,$,#%d,$,#%d,#%d,$)",
            length(4), length(13), placement, length(0.2));
    long spotface =
        part.add(
            "SPOTFACE_HOLE_DEFINITION('','',#%d,(#%d),$,$,#%d,$,.T.)", placement, spot, length(6));
    expect("a spotface", occurrence("SPOTFACE", spotface, faces), MISMATCH, 11);
  }

  private void countersunk() {
    TurnedFaces hole = new TurnedFaces(part, 60);
    long[] faces = {hole.bore(6, 0, 7), hole.cone(6, 7, 12, 10)};
    expect("a countersink", countersink(12, 90, faces), AGREES, 6);
    expect("its rim", countersink(13, 90, faces), MISMATCH, 12, "countersink ⌀13 mm");
    expect("its angle", countersink(12, 82, faces), MISMATCH, 90, "countersink angle 82°");
    long[] stepped = {faces[0], faces[1], hole.bore(12, 10, 15)};
    expect("a counterdrill", counterdrill(90, stepped), AGREES, 6);
    expect("a counterdrill's angle", counterdrill(118, stepped), MISMATCH, 90);
  }

  /** A depth of 0 makes a through hole. */
  private long basic(double diameter, double depth, long... faces) {
    long definition =
        part.add(
            "BASIC_ROUND_HOLE('','',%s,$,#%d,$,#%d,%s)",
            depth == 0 ? "$" : "#" + length(depth),
            length(diameter),
            placement,
            depth == 0 ? ".T." : ".F.");
    return occurrence("BASIC_ROUND_HOLE", definition, faces);
  }

  private long counterbore(double drilled, double diameter, double depth, long... faces) {
    long definition =
        part.add(
            "COUNTERBORE_HOLE_DEFINITION('','',#%d,(#%d),$,$,#%d,$,.T.)",
            placement, step(diameter, depth), length(drilled));
    return occurrence("COUNTERBORE_HOLE", definition, faces);
  }

  private long countersink(double diameter, double angle, long... faces) {
    long definition =
        part.add(
            "COUNTERSINK_HOLE_DEFINITION('','',#%d,#%d,$,#%d,$,$,$,#%d,$,.T.)",
            placement, part.measure("", angle, DEGREE), length(diameter), length(6));
    return occurrence("COUNTERSINK_HOLE", definition, faces);
  }

  private long counterdrill(double angle, long... faces) {
    long definition =
        part.add(
            "COUNTERDRILL_HOLE_DEFINITION('','',#%d,#%d,#%d,$,$,$,#%d,$,.T.)",
            placement, step(12, 5), part.measure("", angle, DEGREE), length(6));
    return occurrence("COUNTERDRILL_HOLE", definition, faces);
  }

  private long step(double diameter, double depth) {
    return part.add(
        "EXPLICIT_ROUND_HOLE('','',#%d,$,#%d,$,#%d)", length(depth), length(diameter), placement);
  }

  private long occurrence(String sort, long definition, long... faces) {
    long hole = part.add("%s_OCCURRENCE('','',#6,.T.,#%d)", sort, definition);
    for (long face : faces) {
      part.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,#17,#%d)", hole, face);
    }
    return hole;
  }

  private long length(double value) {
    return part.measure("", value, MILLIMETRE);
  }
}
