package org.steplink.importer.part21;

/** Bounds, far above real files, that keep a broken one from exhausting the stack or the heap. */
final class Limits {
  /** Lists, typed values and scopes inside one another. */
  static final int NESTING = 100;

  /** Characters in a name or a number. */
  static final int WORD_LENGTH = 1000;

  /** Bytes in a string, a binary or an address. */
  static final int STRING_BYTES = 16 << 20;

  /** Bytes of foreign text before {@code ISO-10303-21;}. */
  static final int PREAMBLE_BYTES = 32 << 10;

  private Limits() {}
}
