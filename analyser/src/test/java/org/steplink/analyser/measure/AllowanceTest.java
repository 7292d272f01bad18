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
import static org.steplink.analyser.testing.LooseGeometry.RADIAN;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AllowanceTest extends MeasuredCases {
  @TestFactory
  Stream<DynamicTest> whatLimitsDigitsAndUnitsAllow() {
    digits();
    fits();
    threads();
    slips();
    return tests();
  }

  private void digits() {
    expect(
        "an assumed digit",
        part.limit(part.diameter(12, hole(12.03)), -0.02, 0.02),
        MISMATCH,
        12.03);
    expect(
        "one-sided limits", part.limit(part.diameter(12, hole(12.03)), -0.1, 0), MISMATCH, 12.03);
    expect("a tenth", part.limit(part.diameter(12.5, hole(12.53)), -0.1, 0), MISMATCH, 12.53);
    expect("no limits", part.diameter(12, hole(12.03)), ROUNDED, 12.03);
    long format = part.add("VALUE_FORMAT_TYPE_QUALIFIER('NR2 2.1')");
    long value =
        part.add(
            "(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()"
                + "MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#7)QUALIFIED_REPRESENTATION_ITEM((#%d))"
                + "REPRESENTATION_ITEM('nominal value'))",
            format);
    long shown = part.add("DIMENSIONAL_SIZE(#%d,'diameter')", part.aspect(hole(12.03)));
    expect("a stated format", part.limit(part.state(shown, value), -0.1, 0), ROUNDED, 12.03);
    long drill = part.size("diameter", part.aspect(hole(25.4 * 7 / 32)), 0.219, INCH);
    expect("a drill size", part.limit(drill, 0, 0.127), ROUNDED, 0.21875);
    long close = part.size("diameter", part.aspect(hole(25.4012)), 1, INCH);
    expect(
        "both numbers show", part.limit(close, -0.01, 0), MISMATCH, 25.4012 / 25.4, "1.00005 in");
  }

  private void fits() {
    expect("H7 mid-band", fit(25, 25.01, "H", "7"), ROUNDED, 25.01);
    expect("above H7", fit(25, 25.04, "H", "7"), MISMATCH, 25.04);
    expect("below H7", fit(25, 24.99, "H", "7"), MISMATCH, 24.99);
    expect("at the foot of d9", fit(25, 24.883, "d", "9"), WITHIN_TOLERANCE, 24.883);
    expect("above d9", fit(25, 25.02, "d", "9"), MISMATCH, 25.02);
  }

  private void threads() {
    expect("a plain fit", fit(10, 8.5, "H", "8"), MISMATCH, 8.5);
    expect("a thread's class", fit(10, 8.5, "6H", ""), THREAD, 8.5);
    expect("tight limits", part.limit(part.diameter(10, hole(8.5)), -0.03, 0.03), MISMATCH, 8.5);
    expect("wide limits", part.limit(part.diameter(10, hole(8.5)), -0.2, 0.2), THREAD, 8.5);
  }

  private void slips() {
    slip("inches", part.diameter(0.375, hole(9.525)), UnitSlip.INCHES_AS_MILLIMETRES, "value");
    slip(
        "rounded inches",
        part.diameter(0.219, hole(5.55625)),
        UnitSlip.INCHES_AS_MILLIMETRES,
        "value");
    slip(
        "unscaled geometry",
        part.diameter(25.4, hole(1)),
        UnitSlip.INCHES_AS_MILLIMETRES,
        "geometry");
    long inches = part.size("diameter", part.aspect(hole(9)), 9, INCH);
    slip("millimetres", inches, UnitSlip.MILLIMETRES_AS_INCHES, "value");
    slip("metres", part.diameter(0.009, hole(9)), UnitSlip.METRES_AS_MILLIMETRES, "value");
    slip("degrees", angle(30, RADIAN), UnitSlip.DEGREES_AS_RADIANS, "value");
    slip("radians", angle(0.5236, DEGREE), UnitSlip.RADIANS_AS_DEGREES, "value");
    check("a near miss", part.diameter(2, hole(50)), found -> assertThat(found.slip()).isNull());
    expect("radians to three places", angle(0.524, RADIAN), ROUNDED, Math.PI / 6);
    expect("an angle in millimetres", angle(30, MILLIMETRE), AGREES, 30, "taken for degrees");
    expect("a wrong one", angle(40, INCH), MISMATCH, 30);
    expect(
        "radians in millimetres", angle(Math.PI / 6, MILLIMETRE), AGREES, Math.PI / 6, "radians");
  }

  private long fit(double stated, double modelled, String letter, String grade) {
    long dimension = part.diameter(stated, hole(modelled));
    long fit = part.add("LIMITS_AND_FITS('%s','','%s','')", letter, grade);
    part.add("PLUS_MINUS_TOLERANCE(#%d,#%d)", fit, dimension);
    return dimension;
  }

  private long angle(double value, long unit) {
    long floor = part.aspect(part.plane(ORIGIN, Z));
    long ramp = part.aspect(part.plane(ORIGIN, "0.,0.5,0.8660254037844"));
    long angle = part.add("ANGULAR_LOCATION('angle','',#%d,#%d,.EQUAL.)", floor, ramp);
    return part.state(angle, part.measure("nominal value", value, unit));
  }

  private void slip(String name, long dimension, UnitSlip slip, String where) {
    check(
        name,
        dimension,
        found -> {
          assertThat(found.verdict()).isEqualTo(MISMATCH);
          assertThat(found.slip()).as(found.sentence()).isEqualTo(slip);
          assertThat(found.sentence()).contains("the " + where + " is off by");
        });
  }
}
