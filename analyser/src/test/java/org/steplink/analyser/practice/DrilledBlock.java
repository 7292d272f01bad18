package org.steplink.analyser.practice;

import static org.steplink.analyser.testing.LooseGeometry.MILLIMETRE;
import static org.steplink.analyser.testing.LooseGeometry.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.testing.LooseGeometry;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.Value;

/**
 * Writes a block of 100 × 60 × 20 mm with holes along z, each split in two, and PMI on it. The
 * holes leave no loops in the planes.
 */
final class DrilledBlock {
  final LooseGeometry file = new LooseGeometry();
  private final Map<String, Long> vertices = new HashMap<>();
  private final Map<List<Long>, Long> lines = new HashMap<>();
  private final List<Long> faces = new ArrayList<>();

  final long bottom = polygon("0.,0.,0.", "0.,60.,0.", "100.,60.,0.", "100.,0.,0.");
  final long top = polygon("0.,0.,20.", "100.,0.,20.", "100.,60.,20.", "0.,60.,20.");
  final long front = polygon("0.,0.,0.", "100.,0.,0.", "100.,0.,20.", "0.,0.,20.");
  final long back = polygon("0.,60.,0.", "0.,60.,20.", "100.,60.,20.", "100.,60.,0.");
  final long left = polygon("0.,0.,0.", "0.,0.,20.", "0.,60.,20.", "0.,60.,0.");
  final long right = polygon("100.,0.,0.", "100.,60.,0.", "100.,60.,20.", "100.,0.,20.");

  /** The two halves of a through hole. */
  long[] hole(double x, double y, double diameter) {
    double radius = diameter / 2;
    long surface =
        file.add("CYLINDRICAL_SURFACE('',#%d,%s)", file.placement(at(x, y, 0), Z), radius);
    long[] halves = new long[2];
    for (int i = 0; i < 2; i++) {
      double side = i == 0 ? radius : -radius;
      List<String> corners =
          List.of(at(x + side, y, 0), at(x - side, y, 0), at(x - side, y, 20), at(x + side, y, 20));
      List<Long> uses =
          List.of(
              use(arc(corners.get(0), corners.get(1), at(x, y, 0), radius), true),
              along(corners.get(1), corners.get(2)),
              use(arc(corners.get(3), corners.get(2), at(x, y, 20), radius), false),
              along(corners.get(3), corners.get(0)));
      halves[i] = face(uses, surface, false);
    }
    return halves;
  }

  long ball() {
    return file.face(file.add("SPHERICAL_SURFACE('',#%d,5.)", file.placement("50.,30.,40.", Z)));
  }

  /** The straight edge between two corners. */
  long edge(String from, String to) {
    long low = Math.min(vertex(from), vertex(to));
    long high = Math.max(vertex(from), vertex(to));
    return lines.computeIfAbsent(
        List.of(low, high),
        key -> {
          String direction = text(vector(to).minus(vector(from)));
          long step = file.add("VECTOR('',#%d,1.)", file.add("DIRECTION('',(%s))", direction));
          long line = file.add("LINE('',#%d,#%d)", file.point(from), step);
          return file.add(
              "EDGE_CURVE('',#%d,#%d,#%d,.%s.)", low, high, line, low == vertex(from) ? "T" : "F");
        });
  }

  long datum(String letter, long... items) {
    long feature = file.add("DATUM_FEATURE('','',#6,.T.)");
    attach(feature, items);
    long datum = file.add("DATUM('','',#6,.F.,'%s')", letter);
    file.add("SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d)", feature, datum);
    return datum;
  }

  long target(String at, long... items) {
    long target = file.add("PLACED_DATUM_TARGET_FEATURE('','point',#6,.T.,'1')");
    attach(target, items);
    file.add(
        "SHAPE_DEFINITION_REPRESENTATION(#%d,#%d)",
        file.add("PROPERTY_DEFINITION('','',#%d)", target),
        file.add("SHAPE_REPRESENTATION_WITH_PARAMETERS('',(#%d),#16)", file.placement(at, Z)));
    file.add(
        "SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d)", target, file.add("DATUM('','',#6,.F.,'T')"));
    return target;
  }

  /** A tolerance of 0.1, with a compartment for each datum. */
  long tolerance(String type, long aspect, long... datums) {
    return modified(type, "", aspect, datums);
  }

  long modified(String type, String modifier, long aspect, long... datums) {
    Set<String> records = new TreeSet<>();
    records.add(type.toUpperCase(Locale.ROOT) + "_TOLERANCE()");
    records.add(
        "GEOMETRIC_TOLERANCE('','',#%d,#%d)".formatted(file.measure("", 0.1, MILLIMETRE), aspect));
    if (!modifier.isEmpty()) {
      records.add("GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.%s.))".formatted(modifier));
    }
    if (datums.length > 0) {
      List<Long> compartments =
          Arrays.stream(datums)
              .mapToObj(datum -> file.add("DATUM_REFERENCE_COMPARTMENT('','',#6,.F.,#%d,$)", datum))
              .toList();
      long system = file.add("DATUM_SYSTEM('','',#6,.F.,(%s))", list(compartments));
      records.add("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#%d))".formatted(system));
    }
    return file.add("(%s)", String.join("", records));
  }

  long zoned(String form, long tolerance) {
    file.add(
        "TOLERANCE_ZONE('','',#6,.F.,(#%d),#%d)",
        tolerance, file.add("TOLERANCE_ZONE_FORM('%s')", form));
    return tolerance;
  }

  /** A callout that is drawn as one polyline, and associated with these definitions. */
  long callout(List<String> points, long... definitions) {
    long line = file.add("POLYLINE('',(%s))", list(points.stream().map(file::point).toList()));
    long drawn =
        file.add(
            "ANNOTATION_CURVE_OCCURRENCE('',(),#%d)",
            file.add("GEOMETRIC_CURVE_SET('',(#%d))", line));
    long callout = file.add("DRAUGHTING_CALLOUT('frame',(#%d))", drawn);
    for (long definition : definitions) {
      file.add("DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',#%d,#17,#%d)", definition, callout);
    }
    return callout;
  }

  long withArea(long owner, double squareInches) {
    long unit =
        file.add(
            "DERIVED_UNIT((#%d))", file.add("DERIVED_UNIT_ELEMENT(#%d,2.)", LooseGeometry.INCH));
    return with(
        owner,
        file.add(
            "MEASURE_REPRESENTATION_ITEM('affected area',AREA_MEASURE(%s),#%d)",
            squareInches, unit));
  }

  long withLength(long owner, double millimetres) {
    return with(owner, file.measure("affected curve length", millimetres, MILLIMETRE));
  }

  /** In the text, "|" stands for the code between fields. */
  long withText(long owner, String text) {
    String encoded = Part21Writer.format(new Value.Text(text.replace("|", "\\w")));
    return with(
        owner,
        file.add("DESCRIPTIVE_REPRESENTATION_ITEM('equivalent unicode string',%s)", encoded));
  }

  /** The whole file. Call it once. */
  String text() {
    file.item("MANIFOLD_SOLID_BREP('',#%d)", file.add("CLOSED_SHELL('',(%s))", list(faces)));
    file.add("SHAPE_DEFINITION_REPRESENTATION(#6,#17)");
    return file.text();
  }

  private long with(long owner, long item) {
    file.add(
        "PROPERTY_DEFINITION_REPRESENTATION(#%d,#%d)",
        file.add("PROPERTY_DEFINITION('pmi validation property','',#%d)", owner),
        file.add("REPRESENTATION('',(#%d),#16)", item));
    return owner;
  }

  private void attach(long aspect, long... items) {
    for (long item : items) {
      file.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,#17,#%d)", aspect, item);
    }
  }

  long polygon(String... corners) {
    Vector first = vector(corners[0]);
    Vector normal = vector(corners[1]).minus(first).cross(vector(corners[2]).minus(first)).unit();
    List<Long> uses =
        IntStream.range(0, corners.length)
            .mapToObj(i -> along(corners[i], corners[(i + 1) % corners.length]))
            .toList();
    return face(uses, file.add("PLANE('',#%d)", file.placement(corners[0], text(normal))), true);
  }

  private long face(List<Long> uses, long surface, boolean outward) {
    String sense = outward ? "T" : "F";
    long bound =
        file.add(
            "FACE_OUTER_BOUND('',#%d,.%s.)", file.add("EDGE_LOOP('',(%s))", list(uses)), sense);
    long face = file.add("ADVANCED_FACE('',(#%d),#%d,.%s.)", bound, surface, sense);
    faces.add(face);
    return face;
  }

  private long along(String from, String to) {
    return use(edge(from, to), vertex(from) < vertex(to));
  }

  private long use(long edge, boolean forward) {
    return file.add("ORIENTED_EDGE('',*,*,#%d,.%s.)", edge, forward ? "T" : "F");
  }

  private long arc(String from, String to, String centre, double radius) {
    long circle = file.add("CIRCLE('',#%d,%s)", file.placement(centre, Z), radius);
    return file.add("EDGE_CURVE('',#%d,#%d,#%d,.T.)", vertex(from), vertex(to), circle);
  }

  private long vertex(String at) {
    return vertices.computeIfAbsent(at, key -> file.add("VERTEX_POINT('',#%d)", file.point(at)));
  }

  private static Vector vector(String triple) {
    double[] xyz = Stream.of(triple.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Vector(xyz[0], xyz[1], xyz[2]);
  }

  private static String text(Vector vector) {
    return at(vector.x(), vector.y(), vector.z());
  }

  private static String at(double x, double y, double z) {
    return DoubleStream.of(x, y, z).mapToObj(LooseGeometry::real).collect(Collectors.joining(","));
  }

  private static String list(List<Long> ids) {
    return ids.stream().map(id -> "#" + id).collect(Collectors.joining(","));
  }
}
