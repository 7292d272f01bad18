package org.steplink.analyser.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.wording.Words;

/** Lays sheets out as an .xlsx file. No cell is ever a formula. */
final class Xlsx {
  private static final int MOST_ROWS = Worksheet.MAX_ROWS - 2;
  private static final int LONGEST_TEXT = 32_000;
  private static final MathContext SIGNIFICANT = new MathContext(9);
  private static final String FONT = "Arial";
  private static final double DIGIT_PER_LETTER = 1.15;
  private static final int FONT_POINTS = 10;
  private static final int LINE_POINTS = 13;
  private static final int PADDING_POINTS = 4;
  private static final String TEXT_FORMAT = "@";
  // Excel would read such a text as the character of that number.
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
  private static final Pattern CREATED = Pattern.compile("(<dcterms:created[^>]*>)[^<]*");
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final Pattern GRAVE = Pattern.compile("(error|broken|link-broken|not read)\\b.*");
  private static final Pattern DOUBTFUL =
      Pattern.compile("(warning|partial|value differs|datum broken|suspect|removed)\\b.*");

  private Xlsx() {}

  static byte[] of(List<Sheet<?>> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (Workbook workbook = new Workbook(bytes, "steplink", null)) {
        for (Sheet<?> sheet : sheets) {
          fill(workbook.newWorksheet(sheet.name()), sheet);
        }
      }
      return withoutTimes(bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> void fill(Worksheet page, Sheet<T> sheet) {
    int rows = Math.min(sheet.rows().size(), MOST_ROWS);
    int last = sheet.columns().size() - 1;
    // LibreOffice leaves a row one line high unless it is told otherwise.
    int[] lines = new int[rows + 1];
    for (int column = 0; column <= last; column++) {
      fill(page, column, sheet.columns().get(column), sheet.rows().subList(0, rows), lines);
    }
    for (int row = 0; row <= rows; row++) {
      page.rowHeight(
          row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines[row] * LINE_POINTS + PADDING_POINTS));
    }
    if (rows < sheet.rows().size()) {
      page.value(
          rows + 1, 0, Words.count(sheet.rows().size() - rows, "more row") + " did not fit.");
    }
    page.freezePane(sheet.columns().get(0).content() == Column.Content.NUMBER ? 1 : 0, 1);
    page.setAutoFilter(0, 0, rows, last);
    page.repeatRows(0);
    page.pageOrientation("landscape");
    page.setFitToPage(true);
    page.fitToWidth((short) 1);
    page.fitToHeight(Short.MAX_VALUE);
  }

  /** Raises each row's number of lines to what this column needs. */
  private static <T> void fill(
      Worksheet page, int place, Column<T> column, List<T> rows, int[] lines) {
    page.width(place, column.width());
    page.value(0, place, column.heading());
    style(page, 0, place, column)
        .bold()
        .fontColor("FFFFFF")
        .fillColor("34557D")
        .wrapText(true)
        .set();
    lines[0] = Math.max(lines[0], lines(column.heading(), column.width() - 2));
    for (int row = 1; row <= rows.size(); row++) {
      Object value = column.cell().apply(rows.get(row - 1));
      StyleSetter style = style(page, row, place, column);
      lines[row] = Math.max(lines[row], 1);
      if (value instanceof Number number) {
        page.value(row, place, rounded(number));
      } else if (value != null && !value.toString().isEmpty()) {
        String text = text(value.toString());
        page.value(row, place, text);
        lines[row] = Math.max(lines[row], lines(text, column.width()));
        // With this format it stays text even when someone edits it.
        style.format(TEXT_FORMAT).wrapText(true);
        if (column.content() == Column.Content.STATUS) {
          colour(style, text);
        }
      }
      style.set();
    }
  }

  private static StyleSetter style(Worksheet page, int row, int place, Column<?> column) {
    return page.style(row, place)
        .fontName(FONT)
        .fontSize(FONT_POINTS)
        .verticalAlignment("top")
        .horizontalAlignment(column.content() == Column.Content.NUMBER ? "center" : "left")
        .borderStyle(BorderStyle.THIN)
        .borderColor("DBE0E7");
  }

  /** A column's width is in digits. Capitals are wider, and a long word is broken anywhere. */
  private static int lines(String text, int width) {
    long capitals = text.chars().filter(Character::isUpperCase).count();
    int fitting =
        (int) Math.max(1, DIGIT_PER_LETTER * width / (1 + 0.3 * capitals / text.length()));
    return text.lines()
        .flatMap(line -> Words.wrap(line, fitting).stream())
        .mapToInt(line -> 1 + (line.length() - 1) / fitting)
        .sum();
  }

  private static void colour(StyleSetter style, String status) {
    if (GRAVE.matcher(status).matches()) {
      style.bold().fontColor("C42020").fillColor("FDF0EF");
    } else if (DOUBTFUL.matcher(status).matches()) {
      style.bold().fontColor("A85A00").fillColor("FFF7E6");
    }
  }

  /** Without the noise of binary fractions. */
  private static @Nullable Number rounded(Number number) {
    if (number instanceof Double real) {
      return Double.isFinite(real)
          ? BigDecimal.valueOf(real).round(SIGNIFICANT).doubleValue()
          : null;
    }
    return number;
  }

  private static String text(String given) {
    String safe =
        Sign.inCommonLetters(given).lines().map(Words::safe).collect(Collectors.joining("\n"));
    String escaped = ESCAPE.matcher(safe).replaceAll("_x005F_");
    return escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT) + "…" : escaped;
  }

  /** Packs it again, so that the same report gives the same bytes. */
  private static byte[] withoutTimes(byte[] workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        out.putNextEntry(entry);
        try (InputStream content = in.getInputStream(part)) {
          if (part.getName().equals("docProps/core.xml")) {
            String properties = new String(content.readAllBytes(), UTF_8);
            out.write(
                CREATED.matcher(properties).replaceAll("$1" + NO_TIME + ":00Z").getBytes(UTF_8));
          } else {
            content.transferTo(out);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
