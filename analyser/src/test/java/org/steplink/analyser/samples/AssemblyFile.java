package org.steplink.analyser.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes AP242 files of round parts and their assemblies. Numbers that it returns are instances.
 */
public final class AssemblyFile {
  /** A product, with the items that its representation is to hold. */
  public record Part(
      long product,
      long definition,
      long shape,
      long representation,
      long origin,
      long context,
      long unit,
      List<Long> items) {}

  /** The faces of a cylinder on z = 0, and the edge around its top. Without a bore that is 0. */
  public record Solid(long side, long bottom, long top, long bore, long rim) {}

  /** A component in an assembly, and the relationship that places it. */
  public record Occurrence(long usage, long placing, Part assembly, Part component) {}

  private static final String UP = "0.,0.,1.";

  private final String name;
  private final Map<Long, String> instances = new TreeMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder anchors = new StringBuilder();
  private final StringBuilder references = new StringBuilder();
  private long last;
  private final long application = add("APPLICATION_CONTEXT('managed model based 3d engineering')");
  private final long discipline = add("PRODUCT_CONTEXT('',#%d,'mechanical')", application);
  private final long stage =
      add("PRODUCT_DEFINITION_CONTEXT('part definition',#%d,'design')", application);
  private final long millimetre = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
  private final long radian = add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");

  public AssemblyFile(String name) {
    this.name = name;
  }

  public long add(String template, Object... values) {
    Object[] written =
        Arrays.stream(values)
            .map(value -> value instanceof Double real ? real(real) : value)
            .toArray();
    instances.put(++last, template.formatted(written));
    return last;
  }

  public Part part(String id) {
    return part(id, millimetre);
  }

  public Part partInInches(String id) {
    return part(
        id,
        add(
            "(CONVERSION_BASED_UNIT('inch',#%d)LENGTH_UNIT()NAMED_UNIT(#%d))",
            add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#%d)", millimetre),
            add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)")));
  }

  private Part part(String id, long unit) {
    long product = add("PRODUCT('%s','%1$s','',(#%d))", id, discipline);
    long definition =
        add(
            "PRODUCT_DEFINITION('design','',#%d,#%d)",
            add("PRODUCT_DEFINITION_FORMATION('','',#%d)", product), stage);
    long shape = add("PRODUCT_DEFINITION_SHAPE('','',#%d)", definition);
    long context =
        add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#%d,#%d))REPRESENTATION_CONTEXT('',''))",
            unit, radian);
    long origin = placement(0, 0, 0, UP);
    long representation = ++last;
    add("SHAPE_DEFINITION_REPRESENTATION(#%d,#%d)", shape, representation);
    parts.add(
        new Part(
            product,
            definition,
            shape,
            representation,
            origin,
            context,
            unit,
            new ArrayList<>(List.of(origin))));
    return parts.get(parts.size() - 1);
  }

  /** A part whose shape is in another file. */
  public Part partIn(String id, String file) {
    Part part = part(id);
    long document =
        add("DOCUMENT_FILE('%s','','',#%d,'',$)", file, add("DOCUMENT_TYPE('geometry')"));
    add("DOCUMENT_REPRESENTATION_TYPE('digital',#%d)", document);
    add("APPLIED_DOCUMENT_REFERENCE(#%d,'',(#%d))", document, part.definition());
    return part;
  }

  public Solid cylinder(Part part, double diameter, double bore, double height) {
    long[] outer = {circle(diameter, 0), circle(diameter, height)};
    long[] inner = bore > 0 ? new long[] {circle(bore, 0), circle(bore, height)} : new long[2];
    Solid solid =
        new Solid(
            wall(diameter, outer, true),
            end(0, outer[0], inner[0]),
            end(height, outer[1], inner[1]),
            bore > 0 ? wall(bore, inner, false) : 0,
            outer[1]);
    List<Long> faces =
        Stream.of(solid.side(), solid.bottom(), solid.top(), solid.bore())
            .filter(face -> face > 0)
            .toList();
    part.items().add(add("MANIFOLD_SOLID_BREP('',#%d)", add("CLOSED_SHELL('',(%s))", list(faces))));
    return solid;
  }

  public Occurrence place(Part assembly, Part component, double x, double y, double z) {
    return place(assembly, component, placement(x, y, z, UP));
  }

  public Occurrence place(Part assembly, Part component, long placement) {
    assembly.items().add(placement);
    long usage =
        add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d','','',#%d,#%d,$)",
            assembly.items().size() - 1, assembly.definition(), component.definition());
    long placing =
        add(
            "(REPRESENTATION_RELATIONSHIP('','',#%d,#%d)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#%d)SHAPE_REPRESENTATION_RELATIONSHIP())",
            component.representation(),
            assembly.representation(),
            add("ITEM_DEFINED_TRANSFORMATION('','',#%d,#%d)", component.origin(), placement));
    add(
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#%d,#%d)",
        placing, add("PRODUCT_DEFINITION_SHAPE('','',#%d)", usage));
    return new Occurrence(usage, placing, assembly, component);
  }

  public long placement(double x, double y, double z, String axis) {
    return add(
        "AXIS2_PLACEMENT_3D('',#%d,#%d,#%d)",
        point(x, y, z), add("DIRECTION('',(%s))", axis), add("DIRECTION('',(1.,0.,0.))"));
  }

  public long aspect(Part part, long... items) {
    return usages(add("SHAPE_ASPECT('','',#%d,.T.)", part.shape()), part, items);
  }

  /** An assembly's aspect on an item of a component, which does not say in which occurrence. */
  public long aspectOn(Part assembly, Part component, long item) {
    return usages(aspect(assembly), component, item);
  }

  private long usages(long aspect, Part part, long... items) {
    for (long item : items) {
      add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,#%d,#%d)", aspect, part.representation(), item);
    }
    return aspect;
  }

  /** Gives an aspect the id by which other files name it. */
  public long publish(String id, long aspect) {
    add("ID_ATTRIBUTE('%s',#%d)", id, aspect);
    return aspect;
  }

  public void anchor(String id, long instance) {
    anchors.append("<%s>=#%d;\n".formatted(id, instance));
  }

  /** An aspect that stands for an element of another file. */
  public long proxy(Part part, String file, String id) {
    long aspect = aspect(part);
    add(
        "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('%s',#%d,#%d,(#%d))",
        id,
        add("IDENTIFICATION_ROLE('external element id',$)"),
        add("EXTERNAL_SOURCE(IDENTIFIER('%s'))", file),
        aspect);
    return aspect;
  }

  /** A number of the REFERENCE section. */
  public long reference(String address) {
    references.append("#%d=<%s>;\n".formatted(++last, address));
    return last;
  }

  /** A component's aspect, as the assembly at the top of a path sees it. */
  public long through(long aspect, Occurrence... path) {
    long location =
        path.length == 1
            ? path[0].usage()
            : add(
                "MULTI_LEVEL_REFERENCE_DESIGNATOR('','',$,*,*,$,(%s))",
                list(Stream.of(path).map(Occurrence::usage).toList()));
    return add(
        "COMPONENT_PATH_SHAPE_ASPECT('','',#%d,.T.,#%d,#%d)",
        path[0].assembly().shape(), location, aspect);
  }

  /** The same for an aspect that the component's own file has published. */
  public long through(String id, Occurrence occurrence) {
    return add(
        "COMPONENT_PATH_SHAPE_ASPECT('','',#%d,.T.,#%d,IDENTIFIER('%s'))",
        occurrence.assembly().shape(), occurrence.usage(), id);
  }

  /** The same for an item, by a chain of representations. */
  public long chain(long item, Occurrence... path) {
    long aspect = aspect(path[0].assembly());
    List<Long> nodes =
        Stream.concat(Stream.of(path[0].assembly()), Stream.of(path).map(Occurrence::component))
            .map(Part::representation)
            .toList();
    add(
        "CHAIN_BASED_GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#%d,*,#%d,(%s),(%s))",
        aspect, item, list(nodes), list(Stream.of(path).map(Occurrence::placing).toList()));
    return aspect;
  }

  public long distance(Part part, long from, long to, double value) {
    return state(
        part, add("DIMENSIONAL_LOCATION('linear distance','',#%d,#%d)", from, to), value, 0.1);
  }

  public long diameter(Part part, long aspect, double value, double deviation) {
    return state(part, add("DIMENSIONAL_SIZE(#%d,'diameter')", aspect), value, deviation);
  }

  public long datum(Part part, String letter, long... faces) {
    long datum = add("DATUM('','',#%d,.F.,'%s')", part.shape(), letter);
    add(
        "SHAPE_ASPECT_RELATIONSHIP('','',#%d,#%d)",
        usages(add("DATUM_FEATURE('','',#%d,.T.)", part.shape()), part, faces), datum);
    return datum;
  }

  public long flatness(Part part, long aspect) {
    return add("FLATNESS_TOLERANCE('','',#%d,#%d)", length(part, 0.02), aspect);
  }

  public long perpendicularity(Part part, long aspect, long datum) {
    long system =
        add(
            "DATUM_SYSTEM('','',#%d,.F.,(#%d))",
            part.shape(),
            add("DATUM_REFERENCE_COMPARTMENT('','',#%d,.F.,#%d,$)", part.shape(), datum));
    long tolerance =
        add("PERPENDICULARITY_TOLERANCE('','',#%d,#%d,(#%d))", length(part, 0.05), aspect, system);
    add(
        "TOLERANCE_ZONE('','',#%d,.F.,(#%d),#%d)",
        part.shape(), tolerance, add("TOLERANCE_ZONE_FORM('cylindrical or circular')"));
    return tolerance;
  }

  public String text() {
    for (Part part : parts) {
      instances.put(
          part.representation(),
          "SHAPE_REPRESENTATION('',(%s),#%d)".formatted(list(part.items()), part.context()));
    }
    StringBuilder text =
        new StringBuilder("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n");
    text.append(
        "FILE_NAME('%s','2026-01-01T00:00:00',(''),(''),'','steplink samples','');\n"
            .formatted(name));
    text.append("FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));\nENDSEC;\n");
    text.append(anchors.isEmpty() ? "" : "ANCHOR;\n" + anchors + "ENDSEC;\n");
    text.append(references.isEmpty() ? "" : "REFERENCE;\n" + references + "ENDSEC;\n")
        .append("DATA;\n");
    instances.forEach(
        (id, body) -> text.append('#').append(id).append('=').append(body).append(";\n"));
    return text.append("ENDSEC;\nEND-ISO-10303-21;\n").toString();
  }

  /** Writes it under its name, and makes the folder if need be. */
  public Path writeInto(Path folder) {
    try {
      return Files.writeString(Files.createDirectories(folder).resolve(name), text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private long state(Part part, long dimension, double value, double deviation) {
    long nominal =
        add(
            "(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#%d)REPRESENTATION_ITEM('nominal value'))",
            value, part.unit());
    add(
        "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#%d,#%d)",
        dimension, add("SHAPE_DIMENSION_REPRESENTATION('',(#%d),#%d)", nominal, part.context()));
    add(
        "PLUS_MINUS_TOLERANCE(#%d,#%d)",
        add("TOLERANCE_VALUE(#%d,#%d)", length(part, -deviation), length(part, deviation)),
        dimension);
    return dimension;
  }

  private long length(Part part, double value) {
    return add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#%d)", value, part.unit());
  }

  private long point(double x, double y, double z) {
    return add("CARTESIAN_POINT('',(%s,%s,%s))", x, y, z);
  }

  private long circle(double diameter, double z) {
    long vertex = add("VERTEX_POINT('',#%d)", point(diameter / 2, 0, z));
    return add(
        "EDGE_CURVE('',#%d,#%1$d,#%d,.T.)",
        vertex, add("CIRCLE('',#%d,%s)", placement(0, 0, z, UP), diameter / 2));
  }

  private long wall(double diameter, long[] edges, boolean outward) {
    return face(
        List.of(bound(edges[0], outward), bound(edges[1], !outward)),
        add("CYLINDRICAL_SURFACE('',#%d,%s)", placement(0, 0, 0, UP), diameter / 2),
        outward);
  }

  private long end(double z, long outer, long inner) {
    List<Long> bounds =
        inner > 0
            ? List.of(bound(outer, z > 0), bound(inner, z == 0))
            : List.of(bound(outer, z > 0));
    return face(bounds, add("PLANE('',#%d)", placement(0, 0, z, UP)), z > 0);
  }

  private long face(List<Long> bounds, long surface, boolean sense) {
    return add("ADVANCED_FACE('',(%s),#%d,%s)", list(bounds), surface, sense ? ".T." : ".F.");
  }

  private long bound(long edge, boolean forward) {
    return add(
        "FACE_BOUND('',#%d,.T.)",
        add(
            "EDGE_LOOP('',(#%d))",
            add("ORIENTED_EDGE('',*,*,#%d,%s)", edge, forward ? ".T." : ".F.")));
  }

  private static String list(List<Long> ids) {
    return ids.stream().map(id -> "#" + id).collect(Collectors.joining(","));
  }

  private static String real(double value) {
    String digits = StepText.decimal(value);
    return digits.contains(".") ? digits : digits + ".";
  }
}
