package org.steplink.analyser.report;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.steplink.analyser.wording.Words;

/** Writes a table as RFC 4180 CSV, in which text from a file stays text in a spreadsheet. */
public final class Csv {
  // Where the list separator is a semicolon, a spreadsheet begins a cell after each one, and takes
  // no notice of the quotes around our cell.
  private static final Pattern BEFORE_FORMULA = Pattern.compile("(?<=^|;)(?=[ \"]*+[=+\\-@])");

  private Csv() {}

  /**
   * Numbers are written as they are, and text that would run as a formula gets a leading quote. A
   * file gets the byte-order mark, without which Excel misreads UTF-8.
   */
  public static void write(Output output, List<String> columns, List<? extends List<?>> rows)
      throws IOException {
    if (output.file()) {
      output.writer().append('\uFEFF');
    }
    row(output, columns);
    for (List<?> row : rows) {
      row(output, row);
    }
  }

  private static void row(Output output, List<?> cells) throws IOException {
    CSVFormat.RFC4180.printRecord(output.writer(), cells.stream().map(Csv::cell).toArray());
  }

  private static Object cell(Object value) {
    return value instanceof Number
        ? value
        : BEFORE_FORMULA.matcher(Words.safe(value.toString())).replaceAll("'");
  }
}
