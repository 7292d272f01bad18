package org.steplink.analyser.report.workbook;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a sheet.
 *
 * @param width in characters
 * @param cell gives a number or a text; null or an empty text leaves the cell blank
 */
record Column<T>(String heading, int width, Content content, Function<T, @Nullable Object> cell) {
  /** What a column holds, which decides how it is formatted. */
  enum Content {
    TEXT,
    NUMBER,
    /** A text that is coloured by how grave it is. */
    STATUS
  }

  static <T> Column<T> text(String heading, int width, Function<T, @Nullable Object> cell) {
    return new Column<>(heading, width, Content.TEXT, cell);
  }

  static <T> Column<T> status(String heading, int width, Function<T, @Nullable Object> cell) {
    return new Column<>(heading, width, Content.STATUS, cell);
  }

  /** As wide as its heading with a filter's button. */
  static <T> Column<T> number(String heading, Function<T, @Nullable Object> cell) {
    int longestWord = Stream.of(heading.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    return new Column<>(heading, Math.max(7, longestWord + 4), Content.NUMBER, cell);
  }

  /** A characteristic's number, where 0 stands for none. */
  static <T> Column<T> balloon(Function<T, Integer> number) {
    return number("No.", row -> number.apply(row) == 0 ? null : number.apply(row));
  }
}
