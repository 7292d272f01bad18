package org.steplink.analyser.samples;

import java.util.List;
import org.steplink.analyser.samples.StepText.Ref;

/** What every sample has: a product, its units, and ways to write points and placements. */
final class Basics {
  final StepText out = new StepText();
  final Ref millimetre;
  final Ref degree;
  final Ref shape;
  private final List<Ref> units;
  private final Ref uncertainty;

  Basics(String product, String application, String protocol, String year) {
    Ref context = out.add("APPLICATION_CONTEXT(?)", application);
    out.add(
        "APPLICATION_PROTOCOL_DEFINITION('international standard',?," + year + ",?)",
        protocol,
        context);
    Ref discipline = out.add("PRODUCT_CONTEXT('',?,'mechanical')", context);
    Ref part = out.add("PRODUCT(?,?,'',(?))", product, product, discipline);
    out.add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(?))", part);
    Ref definition =
        out.add(
            "PRODUCT_DEFINITION('design','',?,?)",
            out.add("PRODUCT_DEFINITION_FORMATION('','',?)", part),
            out.add("PRODUCT_DEFINITION_CONTEXT('part definition',?,'design')", context));
    shape = out.add("PRODUCT_DEFINITION_SHAPE('','',?)", definition);
    millimetre = out.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    out.name("millimetre", millimetre);
    Ref radian = out.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    degree =
        out.add(
            "(CONVERSION_BASED_UNIT('degree',?)NAMED_UNIT(?)PLANE_ANGLE_UNIT())",
            out.add(
                "PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925199433),?)", radian),
            out.add("DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)"));
    Ref steradian = out.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
    units = List.of(millimetre, radian, steradian);
    uncertainty =
        out.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),?,'distance_accuracy_value','')",
            millimetre);
  }

  Ref context(String name, int dimensions) {
    return out.add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT("
            + dimensions
            + ")GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((?))GLOBAL_UNIT_ASSIGNED_CONTEXT(?)"
            + "REPRESENTATION_CONTEXT(?,?))",
        uncertainty,
        units,
        name,
        dimensions + "D");
  }

  Ref point(Vec at) {
    return out.add("CARTESIAN_POINT('',?)", at.coordinates());
  }

  Ref point(double x, double y) {
    return out.add("CARTESIAN_POINT('',(?,?))", x, y);
  }

  Ref direction(Vec along) {
    return out.add("DIRECTION('',?)", along.unit().coordinates());
  }

  Ref placement(Vec at, Vec axis, Vec reference) {
    return out.add(
        "AXIS2_PLACEMENT_3D('',?,?,?)", point(at), direction(axis), direction(reference));
  }

  Ref placement(double x, double y) {
    return out.add("AXIS2_PLACEMENT_2D('',?,$)", point(x, y));
  }

  Ref box(double x, double y, double width, double height) {
    return out.add("PLANAR_BOX('',?,?,?)", width, height, placement(x, y));
  }

  Ref length(String name, double value) {
    return out.add(
        "(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()"
            + "MEASURE_WITH_UNIT(LENGTH_MEASURE(?),?)REPRESENTATION_ITEM(?))",
        value,
        millimetre,
        name);
  }

  Ref angle(String name, double value) {
    return out.add(
        "(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(?),?)"
            + "PLANE_ANGLE_MEASURE_WITH_UNIT()REPRESENTATION_ITEM(?))",
        value,
        degree,
        name);
  }

  /** A style assignment for continuous lines. */
  Ref pen(double width, Ref colour) {
    return style(
        out.add(
            "CURVE_STYLE('',?,?,?)",
            out.add("DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')"),
            out.add("LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(?),?)", width, millimetre),
            colour));
  }

  Ref style(Ref style) {
    return out.add("PRESENTATION_STYLE_ASSIGNMENT((?))", style);
  }
}
