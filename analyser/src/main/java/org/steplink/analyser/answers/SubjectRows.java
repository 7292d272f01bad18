package org.steplink.analyser.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.UnitSlip;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.SubjectFacts;

/** Each subject's caption, value and measurement, as properties of its node. */
final class SubjectRows {
  /** None ends in Type, Text, Sizes or Owner, as the further properties of an attribute do. */
  static final List<String> NAMES =
      List.of(
          "pmiCaption",
          "pmiCharacteristic",
          "statedValue",
          "statedUnit",
          "statedTolerance",
          "measuredValue",
          "measureVerdict",
          "measureDetail",
          "measureReading",
          "measureCause",
          "ValueMismatch");

  static final String WRITE =
      """
      UNWIND $rows AS row
      MATCH (subject:Instance {stepModel: row.model, stepId: row.id})
      USING INDEX subject:Instance(stepModel, stepId)
      SET subject += row.answers
      WITH subject, row WHERE row.mismatch
      SET subject:ValueMismatch
      """;

  private SubjectRows() {}

  static List<Map<String, Object>> of(CheckReport report) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (FileReport file : report.files()) {
      long model = Objects.requireNonNull(file.model()).id();
      for (Link link : file.links()) {
        Measurement measurement = link.measurement();
        boolean mismatch = measurement != null && measurement.verdict() == Verdict.MISMATCH;
        rows.add(
            Map.of(
                "model", model, "id", link.id(), "answers", answers(link), "mismatch", mismatch));
      }
    }
    return rows;
  }

  private static Map<String, Object> answers(Link link) {
    SubjectFacts facts = link.facts();
    Map<String, Object> answers = new HashMap<>();
    answers.put("pmiCaption", facts.caption());
    put(answers, "pmiCharacteristic", facts.type());
    put(answers, "statedTolerance", facts.tolerance().text());
    Measurement measurement = link.measurement();
    Quantity value = value(facts);
    if (measurement != null) {
      put(answers, "statedValue", measurement.stated());
      put(answers, "statedUnit", measurement.unit());
      put(answers, "measuredValue", measurement.measured());
      put(answers, "measureVerdict", measurement.verdict().label());
      put(answers, "measureDetail", measurement.sentence());
      put(answers, "measureReading", measurement.reading());
      UnitSlip slip = measurement.slip();
      put(answers, "measureCause", slip == null ? "" : slip.label());
    } else if (value != null) {
      put(answers, "statedValue", value.value());
      put(answers, "statedUnit", value.unit().symbol());
    }
    return answers;
  }

  // A geometric tolerance's value is the width of its zone.
  private static @Nullable Quantity value(SubjectFacts facts) {
    List<Quantity> amounts = facts.tolerance().amounts();
    return facts.kind() == SubjectKind.TOLERANCE && !amounts.isEmpty()
        ? amounts.get(0)
        : facts.value();
  }

  private static void put(Map<String, Object> answers, String name, String text) {
    if (!text.isEmpty()) {
      answers.put(name, text);
    }
  }

  private static void put(Map<String, Object> answers, String name, @Nullable Double number) {
    if (number != null && Double.isFinite(number)) {
      answers.put(name, number);
    }
  }
}
