package org.steplink.analyser.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.samples.StepText.Ref;

/** Writes polyline callouts on annotation planes, and the saved view that shows them. */
final class Callouts {
  private static final Vec VIEW_CENTRE = new Vec(32, 22, 24);
  private static final Vec VIEW_DIRECTION = new Vec(-0.85, 1.25, -0.9);
  private static final double VIEW_WIDTH = 200;
  private static final double VIEW_HEIGHT = 125;

  /** An annotation plane, with the directions in which text runs and stands. */
  record Plane(String name, Vec origin, Vec right, Vec up) {
    Vec place(Vec flat) {
      return origin.plus(right.times(thousandths(flat.x()))).plus(up.times(thousandths(flat.y())));
    }

    private static double thousandths(double value) {
      return Math.round(value * 1000) / 1000.0;
    }
  }

  private final Basics basics;
  private final StepText out;
  private final BracketSolid solid;
  private final Ref model;
  private final Ref colour;
  private final Ref pen;
  private final Map<Plane, List<Ref>> byPlane = new LinkedHashMap<>();

  Callouts(Basics basics, BracketSolid solid) {
    this.basics = basics;
    this.out = basics.out;
    this.solid = solid;
    model = out.name("annotations", out.reserve());
    colour = out.add("DRAUGHTING_PRE_DEFINED_COLOUR('black')");
    pen = basics.pen(0.25, colour);
  }

  /** Shows a dimension or a tolerance, and gives it a name in the sample. */
  void show(String name, String kind, Ref subject, Plane plane, Sketch sketch) {
    add(name, kind, out.name(name, subject), plane, sketch);
  }

  /** Adds a callout that presents a dimension, a tolerance or a datum feature. */
  void add(String name, String kind, Ref presented, Plane plane, Sketch sketch) {
    List<Ref> polylines = new ArrayList<>();
    for (List<Vec> stroke : sketch.strokes) {
      polylines.add(
          out.add("POLYLINE('',?)", stroke.stream().map(plane::place).map(basics::point).toList()));
    }
    Ref curves = out.add("GEOMETRIC_CURVE_SET(?,?)", kind, polylines);
    Ref occurrence =
        out.add(
            "(ANNOTATION_CURVE_OCCURRENCE()ANNOTATION_OCCURRENCE()GEOMETRIC_REPRESENTATION_ITEM()"
                + "REPRESENTATION_ITEM(?)STYLED_ITEM((?),?))",
            name,
            pen,
            curves);
    Ref callout =
        out.name(name + " callout", out.add("DRAUGHTING_CALLOUT(?,(?))", name, occurrence));
    out.add(
        "DRAUGHTING_MODEL_ITEM_ASSOCIATION('PMI representation to presentation link','',?,?,?)",
        presented,
        model,
        callout);
    byPlane.computeIfAbsent(plane, p -> new ArrayList<>()).add(callout);
  }

  void finish() {
    Ref fill =
        basics.style(
            out.add("FILL_AREA_STYLE('',(?))", out.add("FILL_AREA_STYLE_COLOUR('',?)", colour)));
    List<Ref> items = new ArrayList<>();
    byPlane.forEach(
        (plane, callouts) -> {
          Ref placement =
              basics.placement(plane.origin(), plane.right().cross(plane.up()), plane.right());
          Ref surface = out.add("PLANE('',?)", placement);
          items.add(out.add("ANNOTATION_PLANE(?,(?),?,?)", plane.name(), fill, surface, callouts));
        });
    Ref map = out.add("REPRESENTATION_MAP(?,?)", solid.origin, solid.representation);
    items.add(out.add("MAPPED_ITEM('',?,?)", map, basics.placement(Vec.ORIGIN, Vec.Z, Vec.X)));
    out.define(model, "DRAUGHTING_MODEL('annotations',?,?)", items, solid.context);
    saveView(items);
  }

  private void saveView(List<Ref> shown) {
    Ref window = basics.box(-VIEW_WIDTH / 2, -VIEW_HEIGHT / 2, VIEW_WIDTH, VIEW_HEIGHT);
    Ref volume =
        out.add(
            "VIEW_VOLUME(.PARALLEL.,?,200.,0.,.T.,400.,.F.,.T.,?)",
            basics.point(Vec.ORIGIN),
            window);
    Vec eye = VIEW_CENTRE.minus(VIEW_DIRECTION.unit().times(200));
    Ref frame = basics.placement(eye, VIEW_DIRECTION, Vec.Z.cross(VIEW_DIRECTION));
    Ref camera = out.add("CAMERA_MODEL_D3('overview',?,?)", frame, volume);
    List<Ref> items = new ArrayList<>(shown);
    items.add(camera);
    Ref view =
        out.name("saved view", out.add("DRAUGHTING_MODEL('overview',?,?)", items, solid.context));
    out.add("MECHANICAL_DESIGN_AND_DRAUGHTING_RELATIONSHIP('','',?,?)", view, model);
    out.add("CAMERA_USAGE(?,?)", camera, view);
  }
}
