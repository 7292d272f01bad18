package org.steplink.analyser.diff.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;

/** Puts geometry, and what happened to it, into an engineer's words. */
public record GeometryWording(Unit unit, double precision) {
  private static final int MOST_NAMED = 3;
  private static final List<Map.Entry<String, Vector>> AXES =
      List.of(Map.entry("x", Vector.X), Map.entry("y", Vector.Y), Map.entry("z", Vector.Z));

  /** Such as "hole ⌀10 at x=15 y=16 (#854)" or "4× hole ⌀6.6 and plane z=0 (#12)". */
  String list(Collection<Patch> patches) {
    return list(patches, "#");
  }

  /** As {@link #list}, for instances of the old model. */
  String listOld(Collection<Patch> patches) {
    return list(patches, "old #");
  }

  private String list(Collection<Patch> patches, String mark) {
    Map<String, List<Patch>> byName = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>();
    patches.stream()
        .filter(patch -> seen.add(feature(patch)))
        .forEach(patch -> byName.computeIfAbsent(name(patch), key -> new ArrayList<>()).add(patch));
    List<String> names = new ArrayList<>();
    byName.forEach(
        (name, alike) ->
            names.add(
                alike.size() > 1
                    ? alike.size() + "× " + name
                    : name
                        + spot(alike.get(0))
                        + " ("
                        + mark
                        + alike.get(0).piece().item().id()
                        + ")"));
    return join(names);
  }

  /** Such as "4× hole ⌀10 → ⌀12". */
  public String edits(List<GeometryChange.Edit> edits) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>();
    edits.stream()
        .filter(edit -> seen.add(feature(edit.before())))
        .forEach(edit -> counts.merge(edit(edit.before(), edit.after()), 1, Integer::sum));
    return join(
        counts.entrySet().stream()
            .map(each -> (each.getValue() > 1 ? each.getValue() + "× " : "") + each.getKey())
            .toList());
  }

  /** The halves of a hole count once, even where a slanted face cuts them to unequal lengths. */
  private static int feature(Patch patch) {
    return patch.shape().is(Form.PLANE) ? patch.place() : patch.carrier();
  }

  /** Where a hole is, if it runs along an axis. */
  private String spot(Patch patch) {
    Shape shape = patch.shape();
    List<String> across =
        AXES.stream()
            .filter(axis -> !shape.isParallelTo(axis.getValue()))
            .map(axis -> coordinate(shape, axis))
            .toList();
    return shape.is(Form.CYLINDER) && across.size() == 2 ? " at " + String.join(" ", across) : "";
  }

  private String coordinate(Shape shape, Map.Entry<String, Vector> axis) {
    return axis.getKey() + "=" + bare(shape.point().dot(axis.getValue()));
  }

  /** A face, and how it stands to one that is gone. */
  public String inPlaceOf(Patch face, Patch gone) {
    if (face.overlaps(gone, precision)) {
      return name(face) + ", where the old one was";
    }
    double turn = turn(gone.shape(), face.shape());
    double distance = distance(gone, face);
    return name(face)
        + (distance > precision ? ", " + length(distance) + " from the old one" : ", in its place")
        + (turn > 0 ? " and at " + degrees(turn) + " to it" : "");
  }

  private String edit(Patch before, Patch after) {
    Shape old = before.shape();
    Shape now = after.shape();
    List<String> words = new ArrayList<>();
    if (!size(before).equals(size(after)) && !size(after).isEmpty()) {
      words.add("→ " + size(after));
    }
    boolean toldBySize = old.is(Form.PLANE) && !size(before).isEmpty() && !size(after).isEmpty();
    if (turn(old, now) > 0) {
      words.add("turned by " + degrees(turn(old, now)));
    } else if (distance(before, after) > precision && !toldBySize) {
      words.add(
          (old.isFree() ? "changed shape, by about " : "moved ") + length(distance(before, after)));
    }
    return name(before) + " " + (words.isEmpty() ? "changed shape" : String.join(", ", words));
  }

  private double distance(Patch before, Patch after) {
    Shape old = before.shape();
    Vector offset = after.shape().point().minus(old.point());
    boolean parallel = old.isParallelTo(after.shape().axis());
    double across = 0;
    if (parallel && old.is(Form.PLANE)) {
      across = Math.abs(offset.dot(old.axis()));
    } else if (parallel && old.is(Form.CYLINDER, Form.LINE)) {
      across = offset.across(old.axis()).length();
    }
    return across > precision ? across : before.centre().distanceTo(after.centre());
  }

  private static double turn(Shape old, Shape now) {
    double sine = old.axis().cross(now.axis()).length();
    return sine < Shape.PARALLEL ? 0 : Math.toDegrees(Math.asin(Math.min(1, sine)));
  }

  private String name(Patch patch) {
    String noun =
        switch (patch.shape().form()) {
          case CYLINDER -> patch.piece().isHole() && !isFillet(patch) ? "hole" : "cylinder";
          case LINE, CURVE -> patch.piece().item().is("edge") ? "edge" : "curve";
          case SURFACE ->
              patch.isFace() ? "face" : patch.piece().item().isAny("surface") ? "surface" : "item";
          default -> patch.shape().form().label();
        };
    return (noun + " " + size(patch)).strip();
  }

  /** What tells it from others of its form: a size, or for a plane its level. */
  private String size(Patch patch) {
    Shape shape = patch.shape();
    return switch (shape.form()) {
      case CYLINDER, CIRCLE ->
          isFillet(patch) ? "R" + bare(shape.radius()) : "⌀" + bare(2 * shape.radius());
      case SPHERE -> "S⌀" + bare(2 * shape.radius());
      case TORUS -> "R" + bare(shape.minorRadius()) + " on ⌀" + bare(2 * shape.radius());
      case CONE -> degrees(2 * shape.radius());
      case PLANE -> level(shape);
      default -> "";
    };
  }

  /** A cylinder that does not reach halfway round is known by its radius. */
  private static boolean isFillet(Patch patch) {
    Shape shape = patch.shape();
    List<Vector> rim =
        patch.piece().outline().stream()
            .map(point -> point.minus(shape.point()).across(shape.axis()))
            .toList();
    return shape.is(Form.CYLINDER)
        && !rim.isEmpty()
        && Box.around(rim).diagonal() < 1.5 * shape.radius()
        && Box.around(rim).diagonal() > 0;
  }

  private String level(Shape plane) {
    return AXES.stream()
        .filter(axis -> plane.isParallelTo(axis.getValue()))
        .map(axis -> coordinate(plane, axis))
        .findFirst()
        .orElse("");
  }

  private String bare(double millimetres) {
    return Quantity.fromBase(Math.abs(millimetres) < precision ? 0 : millimetres, unit).bare();
  }

  private String length(double millimetres) {
    return Quantity.fromBase(millimetres, unit).toString();
  }

  private static String degrees(double angle) {
    return new Quantity(angle, Unit.DEGREE).toString();
  }

  private static String join(List<String> names) {
    if (names.size() > MOST_NAMED) {
      return String.join(", ", names.subList(0, MOST_NAMED - 1))
          + " and "
          + (names.size() - MOST_NAMED + 1)
          + " more";
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
