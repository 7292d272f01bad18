package org.steplink.analyser.impact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** Says what an instance is as an engineer would, in the unit of its file. */
public final class StartWording {
  private static final List<Map.Entry<String, Vector>> AXES =
      List.of(Map.entry("x", Vector.X), Map.entry("y", Vector.Y), Map.entry("z", Vector.Z));

  private StartWording() {}

  /**
   * Such as "hole ⌀20 at (40, 25, 0)", "datum A" or "part PIN". Empty if there is no more to say.
   */
  public static String of(Entity instance) {
    if (!instance.text("linkKind").isEmpty()) {
      SubjectFacts facts = SubjectFacts.of(instance);
      return facts.kind().title(facts.caption());
    } else if (instance.is("product")) {
      return "part " + Parts.plainName(instance);
    } else if (instance.is("assembly_component_usage")) {
      Entity part = Occurrences.component(instance);
      Entity assembly = Occurrences.assembly(instance);
      return part == null || assembly == null
          ? ""
          : "occurrence of " + Parts.plainName(part) + " in " + Parts.plainName(assembly);
    }
    boolean single =
        instance.isAny(
            "face", "tessellated_face", "edge_curve", "vertex_point", "point", "surface", "curve");
    List<Piece> pieces = single ? Piece.of(List.of(instance)) : List.of();
    return pieces.size() == 1 ? of(pieces.get(0)) : "";
  }

  /** The same for geometry. */
  public static String of(Piece piece) {
    Shape shape = piece.shape();
    boolean face = piece.item().isAny("face", "tessellated_face");
    String edge = piece.item().is("edge") ? "edge" : "curve";
    String name =
        switch (shape.form()) {
          case CYLINDER ->
              (piece.isHole() ? "hole ⌀" : "cylinder ⌀") + number(2 * shape.radius(), piece);
          case CIRCLE -> "round " + edge + " ⌀" + number(2 * shape.radius(), piece);
          case SPHERE -> "sphere S⌀" + number(2 * shape.radius(), piece);
          case TORUS -> "torus R" + number(shape.minorRadius(), piece);
          case CONE -> "cone " + new Quantity(2 * shape.radius(), Unit.DEGREE);
          case PLANE -> "plane" + level(piece);
          case LINE, CURVE -> edge;
          case POINT, PLACEMENT -> piece.item().is("vertex") ? "corner" : "point";
          case SURFACE -> face ? "face" : "surface";
        };
    Vector spot = spot(piece);
    boolean middle = shape.is(Form.PLANE, Form.SURFACE, Form.CURVE);
    return "%s %s (%s, %s, %s)"
        .formatted(
            name,
            middle ? "around" : "at",
            number(spot.x(), piece),
            number(spot.y(), piece),
            number(spot.z(), piece));
  }

  /** Where it is said to be: a hole at the end where its axis starts, all else in its middle. */
  static Vector spot(Piece piece) {
    Shape shape = piece.shape();
    if (piece.isHole()) {
      return piece.outline().stream()
          .map(point -> point.minus(point.minus(shape.point()).across(shape.axis())))
          .min(Comparator.comparingDouble(shape.point()::distanceTo))
          .orElse(shape.point());
    }
    Box extent = piece.extent();
    return extent == null ? shape.point() : extent.centre();
  }

  private static String level(Piece plane) {
    return AXES.stream()
        .filter(axis -> plane.shape().isParallelTo(axis.getValue()))
        .map(
            axis ->
                " "
                    + axis.getKey()
                    + "="
                    + number(plane.shape().point().dot(axis.getValue()), plane))
        .findFirst()
        .orElse("");
  }

  private static String number(double millimetres, Piece piece) {
    double rounded = Math.rint(millimetres * 1e3) / 1e3 + 0.0;
    return Quantity.number(rounded / piece.units().length().factor());
  }
}
