package org.steplink.analyser.samples;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.samples.StepText.Ref;

/** Writes the curves, symbols and texts of an AP214 drawing. */
final class Draughting {
  private static final String GEOMETRIC = "GEOMETRIC_REPRESENTATION_ITEM()";

  final Ref colour;
  final Ref font;
  private final Basics basics;
  private final StepText out;
  private final Ref pen;
  private final Ref symbolStyle;
  private final Ref textStyle;
  private final Ref arrow;

  Draughting(Basics basics) {
    this.basics = basics;
    this.out = basics.out;
    colour = out.add("DRAUGHTING_PRE_DEFINED_COLOUR('black')");
    font = out.add("DRAUGHTING_PRE_DEFINED_TEXT_FONT('ISO 3098')");
    pen = basics.pen(0.25, colour);
    symbolStyle = basics.style(out.add("SYMBOL_STYLE('',?)", out.add("SYMBOL_COLOUR(?)", colour)));
    textStyle =
        basics.style(
            out.add(
                "TEXT_STYLE_WITH_BOX_CHARACTERISTICS('',?,(BOX_HEIGHT(3.5),BOX_WIDTH(2.5),"
                    + "BOX_SLANT_ANGLE(0.),BOX_ROTATE_ANGLE(0.)))",
                out.add("TEXT_STYLE_FOR_DEFINED_FONT(?)", colour)));
    arrow = out.add("PRE_DEFINED_TERMINATOR_SYMBOL('filled arrow')");
  }

  Ref polyline(Vec... points) {
    return out.add(
        "POLYLINE('',?)", Stream.of(points).map(p -> basics.point(p.x(), p.y())).toList());
  }

  /** An occurrence of a curve as a PROJECTION_CURVE, DIMENSION_CURVE or LEADER_CURVE. */
  Ref curve(String entity, Ref curve) {
    return out.add(occurrence("ANNOTATION_CURVE_OCCURRENCE()", entity + "()"), "", pen, curve);
  }

  /** An arrowhead on a curve, whose kind is a record such as {@code LEADER_TERMINATOR()}. */
  Ref terminator(String kind, Ref curve, Vec tip, Vec tail) {
    Vec along = tip.minus(tail).unit();
    Ref direction = out.add("DIRECTION('',(?,?))", along.x(), along.y());
    Ref placement =
        out.add("AXIS2_PLACEMENT_2D('',?,?)", basics.point(tip.x(), tip.y()), direction);
    Ref symbol =
        out.add("DEFINED_SYMBOL('',?,?)", arrow, out.add("SYMBOL_TARGET('',?,3.,3.)", placement));
    return out.add(
        occurrence("ANNOTATION_SYMBOL_OCCURRENCE()", kind, "TERMINATOR_SYMBOL(?)"),
        "",
        symbolStyle,
        symbol,
        curve);
  }

  Ref text(String role, String words, double x, double y) {
    return text(
        role,
        out.add(
            "TEXT_LITERAL('',?,?,'baseline left',.RIGHT.,?)", words, basics.placement(x, y), font));
  }

  Ref text(String role, Ref literal) {
    return out.add(occurrence("ANNOTATION_TEXT_OCCURRENCE()"), role, textStyle, literal);
  }

  Ref marker(Ref point) {
    Ref plus = out.add("PRE_DEFINED_POINT_MARKER_SYMBOL('plus')");
    Ref style =
        basics.style(out.add("POINT_STYLE('',?,POSITIVE_LENGTH_MEASURE(4.),?)", plus, colour));
    return out.add(occurrence("ANNOTATION_POINT_OCCURRENCE()"), "hole centre", style, point);
  }

  /** Defines a callout that is also of the given kinds, and names it in the sample. */
  Ref callout(Ref callout, String name, List<Ref> contents, String... kinds) {
    Stream<String> common =
        Stream.of(
            "DRAUGHTING_CALLOUT(?)", "DRAUGHTING_ELEMENTS()", GEOMETRIC, "REPRESENTATION_ITEM(?)");
    return out.name(name, out.define(callout, complex(common, kinds), contents, name));
  }

  private static String occurrence(String... kinds) {
    return complex(
        Stream.of(
            "ANNOTATION_OCCURRENCE()",
            "DRAUGHTING_ANNOTATION_OCCURRENCE()",
            GEOMETRIC,
            "REPRESENTATION_ITEM(?)",
            "STYLED_ITEM((?),?)"),
        kinds);
  }

  private static String complex(Stream<String> common, String... more) {
    return Stream.concat(common, Stream.of(more)).sorted().collect(joining("", "(", ")"));
  }
}
