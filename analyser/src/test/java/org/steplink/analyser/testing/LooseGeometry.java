package org.steplink.analyser.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes an AP242 file of unbounded geometry and the dimensions on it. Each method returns the
 * number of the instance that it wrote. Triples are written as in the file: "0.,0.,1.".
 */
public final class LooseGeometry {
  public static final long SHAPE = 6;
  public static final long MILLIMETRE = 7;
  public static final long RADIAN = 8;
  public static final long INCH = 12;
  public static final long DEGREE = 15;
  public static final String X = "1.,0.,0.";
  public static final String Y = "0.,1.,0.";
  public static final String Z = "0.,0.,1.";

  private static final long CONTEXT = 16;
  private static final long REPRESENTATION = 17;
  private static final String FRAME =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION((''),'2;1');
      FILE_NAME('','',(''),(''),'','','');
      FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));
      ENDSEC;
      %sDATA;
      #1=APPLICATION_CONTEXT('');
      #2=PRODUCT('part','part','',(#18));
      #3=PRODUCT_DEFINITION_FORMATION('','',#2);
      #4=PRODUCT_DEFINITION_CONTEXT('',#1,'design');
      #5=PRODUCT_DEFINITION('','',#3,#4);
      #6=PRODUCT_DEFINITION_SHAPE('','',#5);
      #7=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
      #8=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
      #10=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
      #11=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#7);
      #12=(CONVERSION_BASED_UNIT('INCH',#11)LENGTH_UNIT()NAMED_UNIT(#10));
      #13=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
      #14=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),#8);
      #15=(CONVERSION_BASED_UNIT('DEGREE',#14)NAMED_UNIT(#13)PLANE_ANGLE_UNIT());
      #16=%s;
      #17=SHAPE_REPRESENTATION('',(%s),#16);
      #18=PRODUCT_CONTEXT('',#1,'mechanical');
      %sENDSEC;
      END-ISO-10303-21;
      """;

  private final StringBuilder data = new StringBuilder();
  private final StringBuilder anchors = new StringBuilder();
  private final List<Long> items = new ArrayList<>();
  private final long lengthUnit;
  private long next = 100;

  public LooseGeometry(long lengthUnit) {
    this.lengthUnit = lengthUnit;
  }

  public LooseGeometry() {
    this(MILLIMETRE);
  }

  public long add(String template, Object... arguments) {
    data.append('#').append(next).append('=').append(template.formatted(arguments)).append(";\n");
    return next++;
  }

  /** Adds an item of the part's representation. */
  public long item(String template, Object... arguments) {
    long item = add(template, arguments);
    items.add(item);
    return item;
  }

  public long point(String at) {
    return add("CARTESIAN_POINT('',(%s))", at);
  }

  public long placement(String at, String axis) {
    return add("AXIS2_PLACEMENT_3D('',#%d,#%d,$)", point(at), add("DIRECTION('',(%s))", axis));
  }

  public long plane(String at, String normal) {
    return face(add("PLANE('',#%d)", placement(at, normal)));
  }

  public long hole(String at, String axis, double diameter) {
    return face(add("CYLINDRICAL_SURFACE('',#%d,%s)", placement(at, axis), real(diameter / 2)));
  }

  /** A face with no bounds, in a shell of its own. */
  public long face(long surface) {
    long face = add("ADVANCED_FACE('',(),#%d,.F.)", surface);
    item("SHELL_BASED_SURFACE_MODEL('',(#%d))", add("OPEN_SHELL('',(#%d))", face));
    return face;
  }

  public long aspect(long... geometry) {
    long aspect = add("SHAPE_ASPECT('','',#6,.T.)");
    for (long item : geometry) {
      add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,#%d,#%d)", aspect, REPRESENTATION, item);
    }
    return aspect;
  }

  /** An aspect whose item lies in another part's coordinate system. */
  public long aspectElsewhere(long item) {
    long other = add("SHAPE_REPRESENTATION('',(#%d),#%d)", item, add(context()));
    long aspect = aspect();
    add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,#%d,#%d)", aspect, other, item);
    return aspect;
  }

  /** A composite or derived aspect of these aspects. */
  public long over(String entity, long... members) {
    long aspect = add("%s('','',#6,.F.)", entity);
    for (long member : members) {
      add("SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d)", aspect, member);
    }
    return aspect;
  }

  public long measure(String name, double value, long unit) {
    String kind = unit == DEGREE || unit == RADIAN ? "PLANE_ANGLE" : "LENGTH";
    return add(
        "MEASURE_REPRESENTATION_ITEM('%s',%s_MEASURE(%s),#%d)", name, kind, real(value), unit);
  }

  /** Gives a dimension the items of its representation, and returns the dimension. */
  public long state(long dimension, long... statement) {
    long representation =
        add("SHAPE_DIMENSION_REPRESENTATION('',(%s),#%d)", list(statement), CONTEXT);
    add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#%d,#%d)", dimension, representation);
    return dimension;
  }

  public long size(String name, long aspect, double value, long unit) {
    return state(
        add("DIMENSIONAL_SIZE(#%d,'%s')", aspect, name), measure("nominal value", value, unit));
  }

  public long diameter(double value, long... faces) {
    return size("diameter", aspect(faces), value, lengthUnit);
  }

  public long distance(long from, long to, double value) {
    return state(
        add("DIMENSIONAL_LOCATION('linear distance','',#%d,#%d)", from, to),
        measure("nominal value", value, lengthUnit));
  }

  public long angle(long from, long to, double degrees) {
    return state(
        add("ANGULAR_LOCATION('angle','',#%d,#%d,.EQUAL.)", from, to),
        measure("nominal value", degrees, DEGREE));
  }

  /** Gives a dimension its deviations, and returns the dimension. */
  public long limit(long dimension, double lower, double upper) {
    long range =
        add(
            "TOLERANCE_VALUE(#%d,#%d)",
            measure("", lower, lengthUnit), measure("", upper, lengthUnit));
    add("PLUS_MINUS_TOLERANCE(#%d,#%d)", range, dimension);
    return dimension;
  }

  public void anchor(String name, long instance) {
    anchors.append("<%s>=#%d;\n".formatted(name, instance));
  }

  public String text() {
    return FRAME.formatted(
        anchors.length() == 0 ? "" : "ANCHOR;\n" + anchors + "ENDSEC;\n",
        context(),
        list(items.stream().mapToLong(Long::longValue).toArray()),
        data);
  }

  public static String real(double value) {
    String text = BigDecimal.valueOf(value).toPlainString();
    return text.contains(".") ? text : text + ".";
  }

  private String context() {
    return "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#%d,#15))"
            .formatted(lengthUnit)
        + "REPRESENTATION_CONTEXT('',''))";
  }

  private static String list(long... ids) {
    return Arrays.stream(ids).mapToObj(id -> "#" + id).collect(Collectors.joining(","));
  }
}
