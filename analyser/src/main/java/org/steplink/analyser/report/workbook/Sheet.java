package org.steplink.analyser.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.analyser.report.Version;

/** A table under one row of headings. */
record Sheet<T>(String name, List<Column<T>> columns, List<T> rows) {
  /** The summary of one report, with each item beside its value. */
  static Sheet<?> summary(List<Map.Entry<String, Object>> items) {
    List<Map.Entry<String, Object>> all = new ArrayList<>(items);
    all.add(Map.entry("Written by", "steplink " + Version.number()));
    return new Sheet<Map.Entry<String, Object>>(
        "Summary",
        List.of(
            Column.text("Item", 24, Map.Entry::getKey),
            Column.text("Value", 90, Map.Entry::getValue)),
        all);
  }

  /** Its first row downwards, each heading beside its value. */
  List<Map.Entry<String, Object>> items() {
    return columns.stream()
        .map(
            column ->
                Map.entry(
                    column.heading(),
                    Objects.<Object>requireNonNullElse(column.cell().apply(rows.get(0)), "")))
        .toList();
  }
}
