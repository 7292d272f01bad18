package org.steplink.analyser.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.StatedValue.Judgement;

/** Tries whether a value that does not fit would do so but for a mistake of units. */
record UnitSlipFinder(MeasurementWording wording, @Nullable Integer decimals, Piece geometry) {
  /**
   * The mismatch with its cause, if there is such a cause.
   *
   * @param gauge reads the geometry for a value
   */
  Optional<Measurement> find(Function<StatedValue, List<GaugeReading>> gauge) {
    Quantity stated = wording.stated();
    for (UnitSlip slip : UnitSlip.values()) {
      Judgement inValue = slip.befalls(stated.unit()) ? judge(slip.correction(), gauge) : null;
      if (inValue != null) {
        return Optional.of(wording.of(inValue, ": the value is " + slip.describe(), slip));
      }
    }
    // Geometry is blamed second: the same ratio is more often a value's fault.
    for (UnitSlip slip : UnitSlip.values()) {
      boolean drawnSo = stated.isLength() && slip.befalls(geometry.units().length());
      Judgement inGeometry = drawnSo ? judge(1 / slip.correction(), gauge) : null;
      if (inGeometry != null) {
        return Optional.of(wording.of(inGeometry, ": the geometry is " + slip.describe(), slip));
      }
    }
    return Optional.empty();
  }

  /** The mismatch of a value that fits once it is multiplied, or null if it does not. */
  private @Nullable Judgement judge(
      double factor, Function<StatedValue, List<GaugeReading>> gauge) {
    Quantity stated = wording.stated();
    StatedValue corrected =
        new StatedValue(
            new Quantity(stated.value() * factor, stated.unit()),
            Allowance.scaled(stated, decimals, factor));
    Judgement worst = corrected.worst(gauge.apply(corrected));
    return stated.value() > 0 && worst.verdict().fits()
        ? new Judgement(Verdict.MISMATCH, worst.candidate(), worst.reading().withFault(""))
        : null;
  }
}
