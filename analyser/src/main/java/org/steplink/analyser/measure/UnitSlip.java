package org.steplink.analyser.measure;

import java.util.Locale;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;

/** Numbers that were left in one unit and written under another, in a value or in its geometry. */
public enum UnitSlip {
  INCHES_AS_MILLIMETRES(Unit.INCH, Unit.MILLIMETRE),
  MILLIMETRES_AS_INCHES(Unit.MILLIMETRE, Unit.INCH),
  METRES_AS_MILLIMETRES(new Unit(Unit.Kind.LENGTH, "m", 1e3), Unit.MILLIMETRE),
  MILLIMETRES_AS_METRES(Unit.MILLIMETRE, new Unit(Unit.Kind.LENGTH, "m", 1e3)),
  DEGREES_AS_RADIANS(Unit.DEGREE, Unit.RADIAN),
  RADIANS_AS_DEGREES(Unit.RADIAN, Unit.DEGREE);

  private final double correction;
  private final String writtenSymbol;

  UnitSlip(Unit meant, Unit written) {
    this.correction = meant.factor() / written.factor();
    this.writtenSymbol = written.symbol();
  }

  /** How many times too large or too small the numbers are: 25.4. */
  public double factor() {
    return Math.max(correction, 1 / correction);
  }

  /** Its name in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** "off by 25.4: inches written as millimetres". */
  public String describe() {
    return "off by %s: %s"
        .formatted(
            Quantity.number(Math.rint(factor() * 10) / 10),
            label().replace("-as-", " written as "));
  }

  /** Whether it can befall a number that is written in this unit. */
  boolean befalls(Unit written) {
    return written.symbol().equals(writtenSymbol);
  }

  /** What such a number has to be multiplied by. */
  double correction() {
    return correction;
  }
}
