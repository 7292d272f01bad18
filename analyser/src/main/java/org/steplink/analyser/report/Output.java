package org.steplink.analyser.report;

import java.io.PrintWriter;
import org.steplink.importer.PublicApi;

/**
 * Where a report goes.
 *
 * @param file whether it is a file named with {@code -o}, and not standard output
 */
@PublicApi
public record Output(PrintWriter writer, Style style, boolean file) {
  /** Output with no colour, for a library's caller or a test. */
  public static Output plain(PrintWriter writer) {
    return new Output(writer, Style.PLAIN, false);
  }

  /** Writes a line that ends the same on every platform. */
  public void line(String text) {
    writer.append(text).append('\n');
  }
}
