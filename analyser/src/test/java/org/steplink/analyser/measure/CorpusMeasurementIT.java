package org.steplink.analyser.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.testing.PmiCorpus;
import org.steplink.queries.graph.Entity;

class CorpusMeasurementIT {
  private static final Map<String, Measurement> MEASURED = new TreeMap<>();

  @BeforeAll
  static void measure() {
    PmiCorpus.models()
        .forEach(
            (name, model) -> {
              for (Entity subject : model.subjects()) {
                Measurement.of(subject)
                    .ifPresent(found -> MEASURED.put(name + " #" + subject.id(), found));
              }
            });
  }

  /** Model-labelled: each was read against the file's instances, and is a real disagreement. */
  @Test
  void theMismatchesAreExactlyTheReviewedOnes() {
    Map<String, List<Double>> found = new TreeMap<>();
    MEASURED.forEach(
        (name, each) -> {
          if (each.verdict() == Verdict.MISMATCH) {
            found.put(name, Arrays.asList(each.stated(), each.measured()));
          }
        });
    assertThat(found)
        .isEqualTo(
            Map.of(
                // Both ends lie on one plane.
                "ctc_03_ap242-e1 #80041",
                List.of(0.82, 0.0),
                "ftc_06_ap242-e2 #149",
                List.of(0.5, 0.0),
                "ftc_06_ap242-e2 #150",
                List.of(0.5625, 0.0),
                // From the top of a boss to two side walls, which stand square to it.
                "MBDTest01_AP #1836",
                Arrays.asList(31.75, null),
                "MBDTest01_AP #1844",
                Arrays.asList(31.75, null),
                // A diameter written as a radius, in two successive exports.
                "MBDTest01_AL #1568",
                List.of(6.35, 3.175),
                "MBDTest01_AM #1568",
                List.of(6.35, 3.175)));
  }

  @Test
  void roundedInchesRaiseNoAlarm() {
    assertThat(MEASURED.get("ftc_06_ap242-e1 #16594"))
        .extracting(Measurement::stated, Measurement::measured, Measurement::verdict)
        .containsExactly(0.56, 0.5625, Verdict.ROUNDED);
  }

  @Test
  void roundSplinesAreMeasured() {
    assertThat(List.of("trj12_gd1-id-214 #360", "MBDTest01_AL #1558"))
        .allSatisfy(name -> assertThat(MEASURED.get(name).verdict()).isEqualTo(Verdict.AGREES));
  }

  @Test
  void mostDimensionsAreMeasured() {
    List<Verdict> verdicts = MEASURED.values().stream().map(Measurement::verdict).toList();
    assertThat(Collections.frequency(verdicts, Verdict.NOT_MEASURABLE))
        .isLessThan(verdicts.size() / 7);
  }
}
