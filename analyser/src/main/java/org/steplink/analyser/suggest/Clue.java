package org.steplink.analyser.suggest;

/** The kinds of evidence. Two criteria are independent if their clues differ. */
enum Clue {
  EARLIER(true),
  SURFACE(true),
  LEFTOVER(true),
  HALF(true),
  CALLOUT(true),
  VALUE(true),
  AREA(true),
  COUNT(true),
  TARGET(true),
  LEADER(false),
  PATTERN(false),
  CONTROL(false),
  /** Reason enough to name a face, but not to bear out another clue. */
  NEARNESS(false),
  /** What the exporter usually does. It orders and rules out, but speaks for no face. */
  HABIT(false);

  private final boolean telling;

  Clue(boolean telling) {
    this.telling = telling;
  }

  /** Whether it can single out a face. A sure suggestion rests on one such clue at least. */
  boolean isTelling() {
    return telling;
  }
}
