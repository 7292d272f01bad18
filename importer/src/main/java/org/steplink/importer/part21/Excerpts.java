package org.steplink.importer.part21;

/** Makes a file's text safe and short enough to quote in a message. */
final class Excerpts {
  private static final int MAX_LENGTH = 60;

  private Excerpts() {}

  static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }

  static String shortened(String text) {
    return printable(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text);
  }
}
