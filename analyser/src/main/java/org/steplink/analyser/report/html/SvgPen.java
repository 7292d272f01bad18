package org.steplink.analyser.report.html;

import java.math.BigDecimal;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.wording.Words;

/** Letters and rules one small drawing. It allots each text its width, so any font fits. */
final class SvgPen {
  static final double FULL_SIZE = 13;
  static final double SMALL_SIZE = 10.5;

  private static final double MIDDLE_TO_BASELINE = 0.36;
  private static final double GLYPH_GAP = 1;

  private final Html strokes = new Html();
  private double right;
  private double bottom;

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  /** How wide {@link #write} makes a text. */
  static double width(String text, double size) {
    return new SvgPen().write(text, 0, 0, size);
  }

  /** Writes a text and its signs from x on, with its middle at y. Returns where it ends. */
  double write(String text, double x, double y, double size) {
    double[] at = {x};
    Sign.split(
        Words.safe(text),
        run -> at[0] = letters(run, at[0], y, size),
        sign -> {
          Glyph glyph = Glyph.of(sign);
          glyph.write(strokes, at[0], y - Glyph.HEIGHT / 2.0);
          at[0] += glyph.width() + GLYPH_GAP;
        });
    reach(at[0], y + Math.max(size, Glyph.HEIGHT) / 2);
    return at[0];
  }

  private double letters(String run, double x, double y, double size) {
    String word = run.strip();
    if (!word.isEmpty()) {
      strokes.element(
          "text",
          size == FULL_SIZE ? "" : "small",
          word,
          "x",
          number(x + size * ems(run.substring(0, run.indexOf(word)))),
          "y",
          number(y + size * MIDDLE_TO_BASELINE),
          "textLength",
          number(size * ems(word)),
          "lengthAdjust",
          "spacingAndGlyphs");
    }
    return x + size * ems(run);
  }

  /** About the widths of Helvetica. */
  private static double ems(String text) {
    return text.codePoints().mapToDouble(SvgPen::ems).sum();
  }

  private static double ems(int character) {
    if (" .,:;/|[]Iijlft".indexOf(character) >= 0) {
      return 0.28;
    } else if ("-()r°".indexOf(character) >= 0) {
      return 0.35;
    } else if ("MWmw".indexOf(character) >= 0) {
      return 0.85;
    } else if (Character.isIdeographic(character)) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.69 : 0.56;
  }

  void box(double x, double y, double width, double height) {
    path(
        "",
        "M%s %sh%3$sv%4$sh-%3$sz".formatted(number(x), number(y), number(width), number(height)));
    reach(x + width, y + height);
  }

  /** The caller says with {@link #reach} how far it goes. */
  void path(String style, String outline) {
    strokes.element("path", style, "", "d", outline);
  }

  void reach(double x, double y) {
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }

  /** Draws something in a class of the style sheet. */
  void within(String style, Runnable drawing) {
    strokes.within("g", style, drawing);
  }

  /** Puts the drawing on the page, with the words that stand for it. */
  void finish(Html html, String words) {
    String width = number(Math.ceil(right) + 1);
    String height = number(Math.ceil(bottom) + 1);
    String box = "-.5 -.5 " + width + " " + height;
    html.open(
        "svg",
        "class",
        "drawn",
        "role",
        "img",
        "aria-label",
        words,
        "width",
        width,
        "viewBox",
        box);
    html.element("title", "", words);
    html.trusted(strokes.toString());
    html.close("svg");
  }
}
