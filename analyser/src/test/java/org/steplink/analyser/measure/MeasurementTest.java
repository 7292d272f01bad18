package org.steplink.analyser.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.steplink.analyser.measure.Verdict.AGREES;
import static org.steplink.analyser.measure.Verdict.MISMATCH;
import static org.steplink.analyser.measure.Verdict.ROUNDED;
import static org.steplink.analyser.measure.Verdict.THREAD;
import static org.steplink.analyser.measure.Verdict.WITHIN_TOLERANCE;
import static org.steplink.analyser.testing.LooseGeometry.DEGREE;
import static org.steplink.analyser.testing.LooseGeometry.INCH;
import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;
import static org.steplink.analyser.testing.LooseGeometry.X;
import static org.steplink.analyser.testing.LooseGeometry.Y;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;

class MeasurementTest extends MeasuredCases {
  @TestFactory
  Stream<DynamicTest> eachKindOfDimension() {
    roundSizes();
    roundingAndThreads();
    distances();
    severalFeatures();
    angles();
    malformed();
    return tests();
  }

  @Test
  void theBracketAgreesUntilItsBoreIsWidened() {
    Sample widened = new Bracket().bore(22, 20).splitCylinders().sample();
    List<ModelGraph> models =
        TracedModels.ofTexts(List.of(new Bracket().sample().text(), widened.text()));
    assertThat(
            models.get(0).subjects().stream()
                .flatMap(subject -> Measurement.of(subject).stream())
                .map(Measurement::verdict))
        .hasSize(9)
        .containsOnly(AGREES);
    Measurement bore =
        Measurement.of(TracedModels.subject(models.get(1), widened.id("bore diameter")))
            .orElseThrow();
    assertThat(bore.sentence()).matches("states ⌀20 mm, but cylinder #\\d+ measures ⌀22 mm");
  }

  private void roundSizes() {
    expect("a hole", part.diameter(10, hole(10)), AGREES, 10);
    expect("a wrong hole", part.diameter(10, hole(12)), MISMATCH, 12);
    expect("a diameter given as radius", size("radius", hole(10), 10), MISMATCH, 5);
    long odd = part.hole("30.,0.,0.", Z, 11);
    expect("one member of a pattern", part.diameter(10, hole(10), odd), MISMATCH, 11);
    expect("a hole with its counterbore", part.diameter(10, hole(10), hole(16)), AGREES, 10);
    long[] bolts = {
      part.hole("30.,0.,0.", Z, 5), part.hole("0.,30.,4.", Z, 5), part.hole("-18.,24.,0.", Z, 5)
    };
    expect("a bolt circle", part.diameter(60, bolts), AGREES, 60);
    long sphere = part.face(part.add("SPHERICAL_SURFACE('',#%d,4.)", part.placement(ORIGIN, Z)));
    expect("a sphere", size("spherical diameter", sphere, 8), AGREES, 8);
    long ring = part.face(part.add("TOROIDAL_SURFACE('',#%d,20.,2.)", part.placement(ORIGIN, Z)));
    expect("a fillet", size("radius", ring, 2), AGREES, 2);
    expect("over a ring", size("diameter", ring, 44), AGREES, 44);
    expect("a ring's centre line", size("toroidal major diameter", ring, 44), MISMATCH, 40);
    long circle = part.item("CIRCLE('',#%d,12.7)", part.placement(ORIGIN, Z));
    expect("inches on millimetres", part.size("diameter", part.aspect(circle), 1, INCH), AGREES, 1);
    unsure("a cone", part.diameter(10, cone(30)), "cone");
  }

  private void roundingAndThreads() {
    long drill = part.aspect(hole(25.4 * 5 / 32));
    expect("5/32 to three places", part.size("diameter", drill, 0.156, INCH), ROUNDED, 0.15625);
    expect("a digit out", part.size("diameter", drill, 0.157, INCH), MISMATCH, 0.15625);
    expect(
        "rounded, then converted",
        part.size("diameter", drill, 3.9624, MILLIMETRE),
        ROUNDED,
        3.96875);
    expect("a whole number is not that coarse", part.diameter(10, hole(10.4)), MISMATCH, 10.4);
    long middle = part.limit(part.diameter(10, hole(10.2)), 0, 0.4);
    expect("modelled mid-band", middle, WITHIN_TOLERANCE, 10.2);
    expect("below the band", part.limit(part.diameter(10, hole(9.8)), 0, 0.4), MISMATCH, 9.8);
    expect("M12 on its tap drill", part.diameter(12, hole(10.2)), THREAD, 10.2);
    expect("12 on 10 is no thread", part.diameter(12, hole(10)), MISMATCH, 10);
    expect("M20×2", part.diameter(20, hole(18)), THREAD, 18);
    expect(
        "no fine thread has limits", part.limit(part.diameter(20, hole(18)), 0, 0.1), MISMATCH, 18);
    long tapped = part.aspect(hole(0.201 * 25.4));
    expect("1/4-20", part.size("diameter", tapped, 0.25, INCH), THREAD, 0.201);
  }

  private void distances() {
    long floor = part.aspect(part.plane(ORIGIN, Z));
    long roof = part.aspect(part.plane("5.,7.,30.", "0.,0.,-1."));
    expect("parallel planes", part.distance(floor, roof, 30), AGREES, 30);
    expect("a wrong distance", part.distance(floor, roof, 32), MISMATCH, 30);
    long same = part.aspect(part.plane("9.,9.,0.", Z));
    expect("both ends on one plane", part.distance(floor, same, 5), MISMATCH, 0);
    long wall = part.aspect(part.plane(ORIGIN, "1.,0.,1."));
    unsure("planes at an angle", part.distance(floor, wall, 5), "not parallel");
    long bore = part.aspect(part.hole("0.,0.,20.", Y, 8));
    expect("plane to axis", part.distance(floor, bore, 20), AGREES, 20);
    expect("plane to a hole's edge", part.distance(floor, bore, 16), AGREES, 16);
    expect("plane to axis, wrong", part.distance(floor, bore, 21), MISMATCH, 20);
    long first = part.aspect(hole(2));
    long diagonal = part.aspect(part.hole("30.,40.,9.", Z, 2));
    expect("axes", part.distance(first, diagonal, 50), AGREES, 50);
    expect("axes, along x", part.distance(first, diagonal, 30), AGREES, 30);
    unsure("axes, in some direction", part.distance(first, diagonal, 35), "direction");
    long along = part.add("DIMENSIONAL_LOCATION('linear distance','',#%d,#%d)", first, diagonal);
    part.state(along, part.measure("nominal value", 40, MILLIMETRE), part.placement(ORIGIN, Z));
    expect("oriented along x", along, MISMATCH, 30);
    long here = part.aspect(part.item("CARTESIAN_POINT('',(0.,0.,0.))"));
    long there = part.aspect(part.item("CARTESIAN_POINT('',(0.,12.,0.))"));
    expect("points", part.distance(here, there, 13), MISMATCH, 12);
    long other = part.aspectElsewhere(part.add("PLANE('',#%d)", part.placement(ORIGIN, Z)));
    unsure("two parts of an assembly", part.distance(floor, other, 5), "coordinate systems");
    unsure(
        "a derived end",
        part.distance(floor, part.over("DERIVED_SHAPE_ASPECT", roof), 35),
        "derived");
    unsure("a curve's length", size("curve length", hole(10), 31.4), "curve");
  }

  private void severalFeatures() {
    long left = part.plane("10.,0.,0.", X);
    long right = part.plane("16.,0.,0.", X);
    long slot = part.aspect(left, right);
    expect("a slot", part.size("thickness", slot, 6, MILLIMETRE), AGREES, 6);
    expect("a wrong slot", part.size("thickness", slot, 7, MILLIMETRE), MISMATCH, 6);
    long slots = part.aspect(left, right, part.plane("0.,3.,0.", Y), part.plane("0.,9.,0.", Y));
    expect("two slots", part.size("thickness", slots, 6, MILLIMETRE), AGREES, 6);
    unsure("one side only", size("thickness", left, 6), "two opposite");
    long side = part.aspect(part.plane(ORIGIN, X));
    long centre = part.over("CENTRE_OF_SYMMETRY", slot);
    expect("to a slot's middle", part.distance(side, centre, 13), AGREES, 13);
    expect("to a slot's middle, wrong", part.distance(side, centre, 14), MISMATCH, 13);
    long row = part.aspect(part.hole("8.,0.,0.", Z, 2), part.hole("8.,20.,0.", Z, 2));
    expect("to a row of holes", part.distance(side, row, 12), MISMATCH, 8);
    long scattered = part.aspect(part.hole("8.,0.,0.", Z, 2), part.hole("20.,0.,0.", Z, 2));
    unsure("to some hole of a pattern", part.distance(side, scattered, 8), "several");
  }

  private void angles() {
    long floor = part.aspect(part.plane(ORIGIN, Z));
    long ramp = part.aspect(part.plane(ORIGIN, "0.,0.5,0.8660254037844"));
    expect("planes", part.angle(floor, ramp, 30), AGREES, 30);
    expect("the supplement", part.angle(floor, ramp, 150), AGREES, 150);
    expect("a wrong angle", part.angle(floor, ramp, 35), MISMATCH, 30);
    long slanted = part.aspect(part.hole(ORIGIN, "0.,0.5,0.8660254037844", 4));
    expect("plane and axis", part.angle(floor, slanted, 60), AGREES, 60);
    expect("two axes", part.angle(part.aspect(hole(4)), slanted, 30), AGREES, 30);
    long beside = part.aspect(part.hole("9.,0.,0.", Z, 4));
    unsure("holes on a circle", part.angle(part.aspect(hole(4)), beside, 45), "vertex");
    long sink = part.add("ANGULAR_SIZE(#%d,'angle',.EQUAL.)", part.aspect(cone(41)));
    expect("a countersink", part.state(sink, part.measure("", 82, DEGREE)), AGREES, 82);
  }

  private void malformed() {
    unsure("no value", part.add("DIMENSIONAL_SIZE(#%d,'diameter')", part.aspect(hole(4))), "value");
    unsure("no geometry", part.diameter(4), "no geometry");
    unsure("an angle for a length", part.size("radius", part.aspect(hole(4)), 2, DEGREE), "unit");
    long adrift = part.face(part.add("CYLINDRICAL_SURFACE('',#99,'two')"));
    unsure("a cylinder without position", part.diameter(4, adrift), "no cylinder");
    long loop = part.point(ORIGIN) + 1;
    part.item("TRIMMED_CURVE('',#%d,(),(),.T.,.PARAMETER.)", loop);
    unsure("a curve trimmed from itself", part.diameter(4, loop), "no cylinder");
    long unit = part.point(ORIGIN) + 2;
    long factor = part.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#%d)", unit);
    part.add("(CONVERSION_BASED_UNIT('',#%d)LENGTH_UNIT()NAMED_UNIT(#10))", factor);
    unsure("a unit made of itself", part.size("diameter", part.aspect(hole(4)), 4, unit), "unit");
    long flat = part.aspect(part.plane("0.,0.,1.E308", Z));
    long deep = part.aspect(part.plane("0.,0.,-1.E308", Z));
    unsure("a distance that overflows", part.distance(flat, deep, 4), "");
  }

  private long cone(int halfAngle) {
    return part.face(
        part.add("CONICAL_SURFACE('',#%d,5.,%d.)", part.placement(ORIGIN, Z), halfAngle));
  }
}
