package org.steplink.analyser.pmi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;

class NotationTest {
  @ParameterizedTest
  @CsvSource({
    "0.75, 3, 0.750, 0.750",
    "0.4375, 3, 0.438, 0.4375",
    "0.003937007874, 3, 0.004, 0.0039",
    "0.004, 2, 0.004, 0.004",
    "0.025, 2, 0.025, 0.025",
    "120, 0, 120, 120",
    "0, 2, 0.00, 0.00",
    "0.03125, , 0.03125, 0.03125",
    "0.750000000003, , 0.75, 0.75"
  })
  void aFormatIsObeyedUnlessItMisstates(
      double value, Integer decimals, String drawn, String exact) {
    Quantity quantity = new Quantity(value, Unit.INCH);

    assertThat(Notation.DRAWN.write(quantity, decimals)).isEqualTo(drawn);
    assertThat(Notation.EXACT.write(quantity, decimals)).isEqualTo(exact);
  }
}
