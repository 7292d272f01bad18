package org.steplink.analyser.report;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.steplink.analyser.wording.Words;

/** Writes rows as RFC 4180 CSV, in which text from a file stays text in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s) *[=+\\-@\t\r].*");

  private Csv() {}

  /** The first row. In a file it has the byte-order mark, without which Excel misreads UTF-8. */
  public static void heading(Output output, List<String> columns) throws IOException {
    if (output.file()) {
      output.writer().append('\uFEFF');
    }
    row(output, columns);
  }

  /** Numbers are written as they are, and text that would run as a formula gets a leading quote. */
  public static void row(Output output, List<?> cells) throws IOException {
    CSVFormat.RFC4180.printRecord(output.writer(), cells.stream().map(Csv::cell).toArray());
  }

  private static Object cell(Object value) {
    if (value instanceof String text) {
      return (FORMULA.matcher(text).matches() ? "'" : "") + Words.safe(text);
    }
    return value;
  }
}
