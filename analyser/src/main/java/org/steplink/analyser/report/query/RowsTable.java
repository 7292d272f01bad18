package org.steplink.analyser.report.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.analyser.query.Rows;
import org.steplink.analyser.report.Csv;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;

/** Rows as a table: aligned for a person, or as CSV. */
public final class RowsTable {
  /** A longer cell is written whole, but does not widen its column. */
  private static final int WIDEST = 60;

  private RowsTable() {}

  public static void writeText(Rows rows, Output output) {
    List<String> heading = rows.columns().stream().map(Words::safe).toList();
    List<List<String>> body = rows.records().stream().map(RowsTable::texts).toList();
    int[] widths = heading.stream().mapToInt(String::length).toArray();
    for (List<String> row : body) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST, row.get(i).length()));
      }
    }
    if (!body.isEmpty()) {
      line(heading, widths, output.style()::strong, output);
      body.forEach(row -> line(row, widths, UnaryOperator.identity(), output));
    }
    List<String> totals = new ArrayList<>(List.of(Words.count(body.size(), "row")));
    rows.changes().forEach((change, count) -> totals.add(change + ": " + count));
    output.line(output.style().faint(String.join(", ", totals)));
  }

  public static void writeCsv(Rows rows, Output output) throws IOException {
    Csv.write(
        output,
        rows.columns(),
        rows.records().stream()
            .map(row -> row.values().stream().map(RowsTable::csvCell).toList())
            .toList());
  }

  private static Object csvCell(Value value) {
    return value.asObject() instanceof Number number ? number : TableCell.text(value.asObject());
  }

  private static List<String> texts(Record row) {
    return row.values().stream()
        .map(value -> Words.safe(TableCell.text(value.asObject())))
        .toList();
  }

  private static void line(
      List<String> cells, int[] widths, UnaryOperator<String> paint, Output output) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(cells.get(i))
          .append(" ".repeat(2 + Math.max(0, widths[i] - cells.get(i).length())));
    }
    output.line(paint.apply(line.toString().stripTrailing()));
  }
}
