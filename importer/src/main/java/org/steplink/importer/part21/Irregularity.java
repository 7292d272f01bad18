package org.steplink.importer.part21;

/** What the standard forbids but the reader accepts with a warning, because the meaning is sure. */
enum Irregularity {
  BYTE_ORDER_MARK("a byte-order mark was skipped; other programs may refuse it"),
  WIDE_ENCODING("the file is saved as %s, which other programs may refuse"),
  GUESSED_ENCODING(
      "strings hold bytes that are not UTF-8; %s is a guess, so pass --encoding if names look wrong"),
  LEADING_TEXT("text before ISO-10303-21; was skipped"),
  TRAILING_TEXT("text after END-ISO-10303-21; was skipped"),
  NUL_BYTES("NUL bytes were skipped"),
  ODD_SPACE("a control character or non-breaking space was read as a space"),
  EXTRA_SEMICOLON("an extra ';' was skipped"),
  MISSING_KEYWORD("%s is missing"),
  HEADER_FIELDS("%s"),
  UNKNOWN_HEADER_ENTITY("the header entity %s is not a standard one, and was skipped"),
  INSTANCE_ZERO("instance numbers should start at #1, not #0"),
  BARE_TYPED_LIST("%s(...) lacks its list's own parentheses, and was read as %s((...))"),
  LONE_BACKSLASH("a backslash that starts no escape was kept as written"),
  LONE_APOSTROPHE("an apostrophe that is not doubled was read as part of its string"),
  INVALID_CHARACTER("an escape that stands for no character was read as U+FFFD"),
  UNUSUAL_REAL("%s is not how the standard writes a real, and was read as one"),
  HUGE_REAL("%s is too large for a real, and was read as the largest one"),
  HUGE_INTEGER("%s is too large for an integer, and was read as a real"),
  NOT_A_NUMBER("%s is not a finite number, and was read as unset ($)"),
  UNRESOLVED_NAME("%s names something outside the file's instances, and was kept as text");

  private final String wording;

  Irregularity(String wording) {
    this.wording = wording;
  }

  String describe(String detail) {
    return wording.replace("%s", detail);
  }
}
