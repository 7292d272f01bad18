package org.steplink.analyser.report;

import org.steplink.analyser.wording.Words;
import org.steplink.importer.PublicApi;
import org.steplink.queries.rules.Severity;

/** Emphasis for text reports. Each method makes its text safe for a terminal first. */
@PublicApi
public enum Style {
  PLAIN,
  COLOUR;

  public String strong(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String good(String text) {
    return paint("32", text);
  }

  public String severity(Severity severity, String text) {
    return paint(
        switch (severity) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case NOTE -> "36";
        },
        text);
  }

  private String paint(String code, String text) {
    String safe = Words.safe(text);
    return this == COLOUR ? "\u001b[" + code + "m" + safe + "\u001b[0m" : safe;
  }
}
