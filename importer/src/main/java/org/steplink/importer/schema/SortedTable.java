package org.steplink.importer.schema;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A bundled table whose lines are sorted by their first column. It is searched, never parsed. */
final class SortedTable {
  private final String text;

  SortedTable(String resource) {
    try (InputStream in = SortedTable.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("the build left out " + resource);
      }
      text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What follows the first column, for each line that has this key in it. */
  List<String> rows(String key) {
    String prefix = key + "\t";
    List<String> rows = new ArrayList<>();
    int start = firstLineFrom(prefix);
    while (text.startsWith(prefix, start)) {
      int end = text.indexOf('\n', start);
      rows.add(text.substring(start + prefix.length(), end));
      start = end + 1;
    }
    return rows;
  }

  List<String> keys() {
    return text.lines().map(line -> line.substring(0, line.indexOf('\t'))).distinct().toList();
  }

  private int firstLineFrom(String prefix) {
    int low = 0;
    int high = text.length();
    while (low < high) {
      int start = text.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      if (text.substring(start, text.indexOf('\t', start) + 1).compareTo(prefix) < 0) {
        low = text.indexOf('\n', start) + 1;
      } else {
        high = start;
      }
    }
    return low;
  }
}
