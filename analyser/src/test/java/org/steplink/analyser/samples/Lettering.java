package org.steplink.analyser.samples;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A single-stroke alphabet for callouts. */
final class Lettering {
  static final double HEIGHT = 3;
  private static final double CELL = HEIGHT / 8;

  /** Strokes part at '|'. Each pair of digits is a point on a grid that is 8 high. */
  private static final Map<Character, String> GLYPHS =
      Map.ofEntries(
          entry('0', "10 01 07 18 38 47 41 30 10"),
          entry('1', "06 28 20"),
          entry('2', "07 18 38 47 45 00 40"),
          entry('3', "07 18 38 47 45 34 24|34 43 41 30 10 01"),
          entry('4', "30 38 02 42"),
          entry('5', "48 08 05 35 44 41 30 10 01"),
          entry('6', "38 28 05 01 10 30 41 44 35 05"),
          entry('7', "08 48 10"),
          entry('8', "14 05 07 18 38 47 45 34 14 03 01 10 30 41 43 34"),
          entry('9', "10 20 43 47 38 18 07 04 13 43"),
          entry('A', "00 38 60|13 53"),
          entry('B', "00 08 38 47 45 34 04|34 53 51 40 00"),
          entry('C', "57 48 18 07 01 10 40 51"),
          entry('X', "00 58|08 50"),
          entry('.', "00 01 11 10 00"),
          entry('+', "04 44|22 26"),
          entry('-', "04 44"),
          entry('/', "00 38"),
          entry('±', "05 45|23 27|01 41"),
          entry('°', "15 06 07 18 28 37 36 25 15"),
          entry('⌀', "21 03 05 27 47 65 63 41 21|00 68"),
          entry('⌖', "31 13 15 37 57 75 73 51 31|04 84|40 48"),
          entry('⊥', "00 80|40 48"),
          entry('▱', "01 27 97 71 01"));

  private Lettering() {}

  static double width(String text) {
    return text.chars().mapToDouble(c -> advance((char) c)).sum() - 2 * CELL;
  }

  /** The strokes of a line of text whose baseline starts at a point. */
  static List<List<Vec>> strokes(String text, Vec start) {
    List<List<Vec>> strokes = new ArrayList<>();
    Vec pen = start;
    for (int i = 0; i < text.length(); i++) {
      for (List<Vec> stroke : glyph(text.charAt(i))) {
        strokes.add(stroke.stream().map(pen::plus).toList());
      }
      pen = pen.plus(Vec.X.times(advance(text.charAt(i))));
    }
    return strokes;
  }

  private static double advance(char c) {
    return glyph(c).stream().flatMap(List::stream).mapToDouble(Vec::x).max().orElse(CELL)
        + 2 * CELL;
  }

  private static List<List<Vec>> glyph(char c) {
    if (c == ' ') {
      return List.of();
    }
    String strokes = Objects.requireNonNull(GLYPHS.get(c), () -> "no glyph for " + c);
    return List.of(strokes.split("\\|")).stream()
        .map(stroke -> List.of(stroke.split(" ")).stream().map(Lettering::gridPoint).toList())
        .toList();
  }

  private static Vec gridPoint(String digits) {
    return new Vec(digits.charAt(0) - '0', digits.charAt(1) - '0', 0).times(CELL);
  }
}
