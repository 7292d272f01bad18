package org.steplink.analyser.report.html;

import org.steplink.analyser.pmi.Sign;

/**
 * The strokes of a sign, in a box that is {@link #HEIGHT} high. Few fonts have these signs.
 *
 * @param letters what stands inside the outline, or empty
 */
record Glyph(String outline, String letters, int width) {
  static final int HEIGHT = 14;

  static Glyph of(Sign sign) {
    return switch (sign) {
      case POSITION -> strokes(circle(4) + "M7 .5v13M.5 7h13");
      case SURFACE_PROFILE -> strokes("M1 10a6 6 0 0 1 12 0z");
      case LINE_PROFILE -> strokes("M1 10a6 6 0 0 1 12 0");
      case FLATNESS -> strokes("M4.5 3.5h9l-4 7h-9z");
      case STRAIGHTNESS -> strokes("M1 7h12");
      case ROUNDNESS -> strokes(circle(5));
      case CYLINDRICITY -> strokes(circle(3.5) + "M0 12L5.8 2M8.2 12L14 2");
      case PERPENDICULARITY -> strokes("M1 12h12M7 12V1.5");
      case PARALLELISM -> strokes("M2 12.5l5.5-11M6.5 12.5l5.5-11");
      case ANGULARITY -> strokes("M13 11H1l11-7.5");
      case CONCENTRICITY -> strokes(circle(5.5) + circle(3));
      case SYMMETRY -> strokes("M3.5 3.5h7M.5 7h13M3.5 10.5h7");
      case CIRCULAR_RUNOUT -> strokes("M4 13l6-12l-.4 5l-3.3-1.7L10 1");
      case TOTAL_RUNOUT ->
          strokes("M6.5 1L1 13h6.5L13 1l-.3 4.6l-3-1.4L13 1M6.5 1l-.3 4.6l-3-1.4z");
      case MAXIMUM_MATERIAL -> circled("M");
      case LEAST_MATERIAL -> circled("L");
      case REGARDLESS_OF_SIZE -> circled("S");
      case FREE_STATE -> circled("F");
      case TANGENT_PLANE -> circled("T");
      case RECIPROCITY -> circled("R");
      case ENVELOPE -> circled("E");
      case PROJECTED -> circled("P");
      case UNEQUALLY_DISPOSED -> circled("U");
      case INDEPENDENCY -> circled("I");
      case STATISTICAL -> pointed("ST");
      case CONTINUOUS_FEATURE -> pointed("CF");
      case TRANSLATION -> strokes("M2.5 2l10 5l-10 5z");
      case DIAMETER -> new Glyph("M1.5 7a4 4 0 1 0 8 0a4 4 0 1 0-8 0M2 13L9 1", "", 11);
      case SQUARE -> strokes("M2.5 2.5h9v9h-9z");
      case COUNTERBORE -> strokes("M1.5 4v7.5h11V4");
      case COUNTERSINK -> strokes("M1.5 5L7 11.5L12.5 5");
      case DEPTH -> strokes("M2 2h10M7 2v10.5M3.5 8.5l3.5 4l3.5-4");
      case SLOPE -> strokes("M1 4v7h12z");
      case TAPER -> strokes("M2.5 3.5v7l9-3.5zM0 7h14");
    };
  }

  private static Glyph strokes(String outline) {
    return new Glyph(outline, "", HEIGHT);
  }

  private static Glyph circled(String letter) {
    return new Glyph(circle(6.4), letter, HEIGHT);
  }

  private static Glyph pointed(String letters) {
    return new Glyph("M.5 7l4-6h14l4 6l-4 6h-14z", letters, 23);
  }

  private static String circle(double radius) {
    return "M7 %2$sa%1$s %1$s 0 1 0 0 %3$sa%1$s %1$s 0 1 0 0-%3$s"
        .formatted(radius, SvgPen.number(7 - radius), 2 * radius);
  }

  /** Writes it inside an svg element, with its upper left corner at a point. */
  void write(Html html, double x, double y) {
    html.open("g", "transform", "translate(%s %s)".formatted(SvgPen.number(x), SvgPen.number(y)));
    html.element("path", "", "", "d", outline);
    if (!letters.isEmpty()) {
      html.element("text", "inner", letters, "x", SvgPen.number(width / 2.0), "y", "10.2");
    }
    html.close("g");
  }
}
