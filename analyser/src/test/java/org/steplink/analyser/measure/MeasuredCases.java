package org.steplink.analyser.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;

/** Gathers many dimensions in one file, and makes a test of each. */
abstract class MeasuredCases {
  static final String ORIGIN = "0.,0.,0.";

  final LooseGeometry part = new LooseGeometry();
  private final List<Case> cases = new ArrayList<>();

  private record Case(String name, long dimension, Consumer<Measurement> check) {}

  Stream<DynamicTest> tests() {
    ModelGraph model = TracedModels.ofText(part.text());
    return cases.stream()
        .map(
            each ->
                dynamicTest(
                    each.name,
                    () ->
                        each.check.accept(
                            Measurement.of(TracedModels.subject(model, each.dimension))
                                .orElseThrow())));
  }

  long hole(double diameter) {
    return part.hole(ORIGIN, LooseGeometry.Z, diameter);
  }

  long size(String name, long item, double value) {
    return part.size(name, part.aspect(item), value, LooseGeometry.MILLIMETRE);
  }

  void check(String name, long dimension, Consumer<Measurement> check) {
    cases.add(new Case(name, dimension, check));
  }

  void expect(String name, long dimension, Verdict verdict, double measured) {
    expect(name, dimension, verdict, measured, "states");
  }

  void expect(String name, long dimension, Verdict verdict, double measured, String words) {
    check(
        name,
        dimension,
        found -> {
          assertThat(found.verdict()).as(found.sentence()).isEqualTo(verdict);
          assertThat(found.measured()).as(found.sentence()).isCloseTo(measured, within(1e-6));
          assertThat(found.sentence()).contains(words);
        });
  }

  void impossible(String name, long dimension, String reason) {
    withoutNumber(name, dimension, Verdict.MISMATCH, reason);
  }

  void unsure(String name, long dimension, String reason) {
    withoutNumber(name, dimension, Verdict.NOT_MEASURABLE, reason);
  }

  private void withoutNumber(String name, long dimension, Verdict verdict, String reason) {
    check(
        name,
        dimension,
        found -> {
          assertThat(found.verdict()).as(found.sentence()).isEqualTo(verdict);
          assertThat(found.measured()).isNull();
          assertThat(found.sentence()).contains(reason);
        });
  }
}
