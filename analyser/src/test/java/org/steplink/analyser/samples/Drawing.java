package org.steplink.analyser.samples;

import static org.steplink.analyser.samples.Sketch.at;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.samples.StepText.Ref;

/**
 * An AP214 drawing of a plate with a hole, which uses every association of ISO 10303-520.
 *
 * <p>{@link Sample#id} knows these names:
 *
 * <ul>
 *   <li>geometry: left edge, right edge, hole, centre, plate
 *   <li>callouts: left distance, right distance, hole size, hole size value, hole size prefix, hole
 *       size suffix, centre note
 *   <li>hole diameter, centre mark, standard association, draughting model, view, sheet
 * </ul>
 */
public final class Drawing {
  private static final double WIDTH = 100;
  private static final double HEIGHT = 50;
  private static final Vec CENTRE = at(40, 25);
  private static final double DIAMETER = 20;
  private static final double DIMENSION_LINE = -12;

  private final Basics basics =
      new Basics(
          "plate",
          "core data for automotive mechanical design processes",
          "automotive_design",
          "2009");
  private final StepText out = basics.out;
  private final Draughting draughting = new Draughting(basics);
  private final Ref modelSpace = basics.context("model", 2);
  private final Ref viewSpace = basics.context("view", 2);
  private final Ref plate = out.name("plate", out.reserve());

  private Drawing() {}

  public static Sample sample() {
    return sample(0);
  }

  /** Any seed but 0 renumbers and shuffles the instances. */
  public static Sample sample(long seed) {
    Drawing drawing = new Drawing();
    drawing.draw();
    return drawing.out.write(
        "drawing.stp",
        "An associative drawing of a plate",
        "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }",
        seed);
  }

  private void draw() {
    Ref left = out.name("left edge", draughting.polyline(at(0, 0), at(0, HEIGHT)));
    Ref right = out.name("right edge", draughting.polyline(at(WIDTH, 0), at(WIDTH, HEIGHT)));
    Ref bottom = draughting.polyline(at(0, 0), at(WIDTH, 0));
    Ref top = draughting.polyline(at(0, HEIGHT), at(WIDTH, HEIGHT));
    Ref centre = out.name("centre", basics.point(CENTRE.x(), CENTRE.y()));
    Ref hole =
        out.name(
            "hole",
            out.add("CIRCLE('',?,?)", out.add("AXIS2_PLACEMENT_2D('',?,$)", centre), DIAMETER / 2));
    Ref origin = basics.placement(0, 0);
    Ref curves = out.add("GEOMETRIC_CURVE_SET('',?)", List.of(left, right, bottom, top, hole));
    out.define(
        plate,
        "GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION('plate',(?,?),?)",
        curves,
        origin,
        modelSpace);
    out.add("SHAPE_DEFINITION_REPRESENTATION(?,?)", basics.shape, plate);

    Ref holeAspect = aspect("hole", hole);
    Ref mark = out.name("centre mark", draughting.marker(centre));
    Ref first = leftDistance(aspect("left edge", left), holeAspect);
    Ref second = rightDistance(holeAspect, hole, right);
    out.add("DIMENSION_PAIR('chained','',?,?)", first, second);
    present(origin, mark, List.of(first, second, holeSize(holeAspect), centreNote(mark)));
  }

  private Ref aspect(String name, Ref geometry) {
    Ref aspect = out.add("SHAPE_ASPECT(?,'',?,.T.)", name, basics.shape);
    represent(aspect, modelSpace, geometry);
    return out.name(name + " aspect", aspect);
  }

  private void represent(Ref owner, Ref context, Ref... items) {
    out.add(
        "SHAPE_DEFINITION_REPRESENTATION(?,?)",
        out.add("PROPERTY_DEFINITION('','',?)", owner),
        out.add("SHAPE_REPRESENTATION('',?,?)", List.of(items), context));
  }

  /** As exporters write it: the related aspect is represented by the annotation. */
  private Ref leftDistance(Ref edgeAspect, Ref holeAspect) {
    List<Ref> projections = new ArrayList<>();
    for (Ref aspect : List.of(edgeAspect, holeAspect)) {
      Vec from = aspect.equals(edgeAspect) ? at(0, 0) : CENTRE;
      Ref projection = draughting.curve("PROJECTION_CURVE", projectionLine(from));
      Ref drawn = drawnAspect();
      represent(drawn, viewSpace, projection);
      out.add("SHAPE_ASPECT_ASSOCIATIVITY('','',?,?)", aspect, drawn);
      projections.add(projection);
    }
    return linear("left distance", 0, CENTRE.x(), projections);
  }

  /** As the standard writes it: the association is represented by the line and the geometry. */
  private Ref rightDistance(Ref holeAspect, Ref hole, Ref edge) {
    Ref edgeAspect = aspect("right edge", edge);
    List<Ref> projections =
        List.of(project(CENTRE, holeAspect, hole), project(at(WIDTH, 0), edgeAspect, edge));
    return linear("right distance", CENTRE.x(), WIDTH, projections);
  }

  private Ref project(Vec from, Ref aspect, Ref geometry) {
    Ref line = projectionLine(from);
    Ref association = out.add("SHAPE_ASPECT_ASSOCIATIVITY('','',?,?)", aspect, drawnAspect());
    represent(out.name("standard association", association), viewSpace, line, geometry);
    return draughting.curve("PROJECTION_CURVE", line);
  }

  private Ref drawnAspect() {
    return out.add("SHAPE_ASPECT('projection line','',?,.F.)", basics.shape);
  }

  private Ref projectionLine(Vec from) {
    return draughting.polyline(from.minus(Vec.Y), at(from.x(), DIMENSION_LINE - 2));
  }

  private Ref linear(String name, double from, double to, List<Ref> projections) {
    Vec start = at(from, DIMENSION_LINE);
    Vec end = at(to, DIMENSION_LINE);
    Ref line = draughting.curve("DIMENSION_CURVE", draughting.polyline(start, end));
    List<Ref> contents = new ArrayList<>(projections);
    contents.add(line);
    contents.add(draughting.terminator("DIMENSION_CURVE_TERMINATOR(.ORIGIN.)", line, start, end));
    contents.add(draughting.terminator("DIMENSION_CURVE_TERMINATOR(.TARGET.)", line, end, start));
    contents.add(
        draughting.text(
            "dimension value",
            StepText.decimal(to - from),
            (from + to) / 2 - 2.5,
            DIMENSION_LINE + 1));
    return draughting.callout(
        out.reserve(), name, contents, "DIMENSION_CURVE_DIRECTED_CALLOUT()", "LINEAR_DIMENSION()");
  }

  /** A structured callout whose value is tied to a dimension by dimension_text_associativity. */
  private Ref holeSize(Ref holeAspect) {
    Ref callout = out.reserve();
    Ref prefix = draughting.text("prefix text", "\\X2\\2300\\X0\\", 72, 61);
    Ref value = draughting.text("dimension value", diameterText(holeAspect, callout));
    Ref suffix = draughting.text("suffix text", "THRU", 84, 61);
    Ref structured =
        draughting.callout(
            out.reserve(),
            "hole size value",
            List.of(prefix, value, suffix),
            "STRUCTURED_DIMENSION_CALLOUT()");
    component(structured, "prefix", prefix);
    component(structured, "suffix", suffix);
    List<Ref> contents = new ArrayList<>(leader(CENTRE.plus(at(6, 8)), at(66.25, 60), at(96, 60)));
    contents.addAll(List.of(prefix, value, suffix));
    draughting.callout(
        callout, "hole size", contents, "LEADER_DIRECTED_CALLOUT()", "LEADER_DIRECTED_DIMENSION()");
    out.add("DIMENSION_CALLOUT_RELATIONSHIP('primary','',?,?)", callout, structured);
    return callout;
  }

  private Ref diameterText(Ref holeAspect, Ref callout) {
    Ref size = out.name("hole diameter", out.add("DIMENSIONAL_SIZE(?,'diameter')", holeAspect));
    Ref nominal = basics.length("nominal value", DIAMETER);
    Ref stated = out.add("SHAPE_DIMENSION_REPRESENTATION('',(?),?)", nominal, modelSpace);
    out.add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(?,?)", size, stated);
    return out.add(
        "(DIMENSION_TEXT_ASSOCIATIVITY()GEOMETRIC_REPRESENTATION_ITEM()MAPPED_ITEM(?,?)"
            + "REPRESENTATION_ITEM('')TEXT_LITERAL(?,?,'baseline left',.RIGHT.,?))",
        out.add("REPRESENTATION_MAP(?,?)", nominal, stated),
        callout,
        StepText.decimal(DIAMETER),
        basics.placement(76, 61),
        draughting.font);
  }

  private void component(Ref structured, String role, Ref text) {
    Ref part = draughting.callout(out.reserve(), "hole size " + role, List.of(text));
    out.add("DIMENSION_CALLOUT_COMPONENT_RELATIONSHIP(?,'',?,?)", role, structured, part);
  }

  /** A note whose leader is tied to the centre mark by annotation_occurrence_associativity. */
  private Ref centreNote(Ref mark) {
    List<Ref> contents = new ArrayList<>(leader(CENTRE, at(26, 60), at(-4, 60)));
    out.add("ANNOTATION_OCCURRENCE_ASSOCIATIVITY('','',?,?)", mark, contents.get(0));
    contents.add(draughting.text("note", "SPOT DRILL", -3, 61));
    return draughting.callout(out.reserve(), "centre note", contents, "LEADER_DIRECTED_CALLOUT()");
  }

  private List<Ref> leader(Vec... points) {
    Ref curve = draughting.curve("LEADER_CURVE", draughting.polyline(points));
    return List.of(
        curve, draughting.terminator("LEADER_TERMINATOR()", curve, points[0], points[1]));
  }

  /** Maps the plate into a draughting model, that into a view, and the view onto a sheet. */
  private void present(Ref plateOrigin, Ref mark, List<Ref> callouts) {
    Ref mapped =
        out.add(
            "MAPPED_ITEM('',?,?)",
            out.add("REPRESENTATION_MAP(?,?)", plateOrigin, plate),
            basics.placement(0, 0));
    Ref outline =
        out.add("STYLED_ITEM('outline',(?),?)", basics.pen(0.5, draughting.colour), mapped);
    Ref camera = out.add("CAMERA_MODEL_D2('front',?,.T.)", basics.box(-20, -25, 140, 100));
    Ref model =
        out.add(
            "DRAUGHTING_MODEL('plate',?,?)", List.of(outline, mapped, mark, camera), modelSpace);
    Ref image =
        out.add(
            "(CAMERA_IMAGE()CAMERA_IMAGE_2D_WITH_SCALE()GEOMETRIC_REPRESENTATION_ITEM()"
                + "MAPPED_ITEM(?,?)REPRESENTATION_ITEM(''))",
            out.add("CAMERA_USAGE(?,?)", camera, out.name("draughting model", model)),
            basics.box(-20, -25, 140, 100));
    Ref viewOrigin = basics.placement(0, 0);
    List<Ref> items = new ArrayList<>(List.of(viewOrigin, image));
    items.addAll(callouts);
    Ref view = out.name("view", out.add("PRESENTATION_VIEW('front',?,?)", items, viewSpace));
    Ref placed =
        out.add(
            "MAPPED_ITEM('',?,?)",
            out.add("REPRESENTATION_MAP(?,?)", viewOrigin, view),
            basics.placement(55, 50));
    Ref paper = basics.box(0, 0, 210, 148);
    Ref sheet =
        out.add(
            "DRAWING_SHEET_REVISION('sheet 1',(?,?),?,'A')",
            placed,
            paper,
            basics.context("sheet", 2));
    out.add("PRESENTATION_SIZE(?,?)", out.name("sheet", sheet), paper);
    Ref revision =
        out.add("DRAWING_REVISION('A',?,'1:1')", out.add("DRAWING_DEFINITION('plate','detail')"));
    out.add("DRAWING_SHEET_REVISION_USAGE(?,?,'1')", sheet, revision);
  }
}
