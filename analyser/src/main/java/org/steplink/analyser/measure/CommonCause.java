package org.steplink.analyser.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A slip of units that explains several mismatches of one file.
 *
 * @param dimensions their instance numbers
 */
public record CommonCause(UnitSlip slip, List<Long> dimensions) {
  /** The causes among some measurements, which are given by instance number. */
  public static List<CommonCause> among(Map<Long, Measurement> measurements) {
    Map<UnitSlip, List<Long>> bySlip = new EnumMap<>(UnitSlip.class);
    new TreeMap<>(measurements)
        .forEach(
            (id, measurement) -> {
              UnitSlip slip = measurement.slip();
              if (slip != null) {
                bySlip.computeIfAbsent(slip, key -> new ArrayList<>()).add(id);
              }
            });
    return bySlip.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(entry -> new CommonCause(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  /** "9 dimensions are off by 25.4: inches written as millimetres". */
  public String sentence() {
    return dimensions.size() + " dimensions are " + slip.describe();
  }

  public String remedy() {
    return "Export the file again with its values and its geometry in the units that it declares."
        + " The dimensions are on the right faces.";
  }
}
