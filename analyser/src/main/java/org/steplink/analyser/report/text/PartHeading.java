package org.steplink.analyser.report.text;

import org.steplink.analyser.report.Output;

/** The line under which a report for a terminal gathers what is about one part. */
final class PartHeading {
  private PartHeading() {}

  static void write(String part, Output output) {
    output.line("");
    output.line(
        output.style().strong(part.isEmpty() ? "== Of no part ==" : "== Part " + part + " =="));
  }
}
