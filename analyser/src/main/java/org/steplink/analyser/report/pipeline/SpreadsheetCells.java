package org.steplink.analyser.report.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values as a spreadsheet should get them. */
final class SpreadsheetCells {
  private static final MathContext SIGNIFICANT = new MathContext(10);

  private SpreadsheetCells() {}

  /** A number without the noise of binary fractions, or an empty cell. */
  static Object number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SIGNIFICANT).stripTrailingZeros();
    return rounded.setScale(Math.max(0, rounded.scale()));
  }

  /** With a # each, so that no locale reads the list as one number or a date. */
  static String instances(List<Long> ids) {
    return ids.stream().map(id -> "#" + id).collect(Collectors.joining(" "));
  }
}
