package org.steplink.analyser.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.UnitSlip;

/** A measurement as every JSON report has it. */
public final class MeasurementJson {
  private MeasurementJson() {}

  /** Writes the field {@code measurement}. */
  public static void write(JsonGenerator json, Measurement measurement) throws IOException {
    json.writeObjectFieldStart("measurement");
    number(json, "stated", measurement.stated());
    number(json, "measured", measurement.measured());
    json.writeStringField("unit", measurement.unit());
    json.writeStringField("verdict", measurement.verdict().label());
    json.writeStringField("detail", measurement.sentence());
    if (!measurement.reading().isEmpty()) {
      json.writeStringField("reading", measurement.reading());
    }
    UnitSlip slip = measurement.slip();
    if (slip != null) {
      json.writeStringField("cause", slip.label());
    }
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String field, @Nullable Double value)
      throws IOException {
    if (value == null || !Double.isFinite(value)) {
      json.writeNullField(field);
    } else {
      json.writeNumberField(field, value);
    }
  }
}
