package org.steplink.analyser.measure;

import java.util.Locale;
import org.steplink.importer.PublicApi;

/** How a dimension's value stands to its geometry, from best to worst. */
@PublicApi
public enum Verdict {
  /** The same, to the file's precision. */
  AGREES,
  /** The same, to the last digit stated. */
  ROUNDED,
  /** The geometry is modelled off the nominal, but inside the stated tolerance. */
  WITHIN_TOLERANCE,
  /** A thread's nominal diameter, on a cylinder of its tap drill or minor diameter. */
  THREAD,
  NOT_MEASURABLE,
  MISMATCH;

  /** Whether the value was measured and found in order. */
  public boolean fits() {
    return compareTo(NOT_MEASURABLE) < 0;
  }

  /** Its name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
