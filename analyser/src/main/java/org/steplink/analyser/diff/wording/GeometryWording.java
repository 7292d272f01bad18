package org.steplink.analyser.diff.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Notation;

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

  /** "was on …, now on …", with as much of their places as tells the two apart. */
  String move(Collection<Patch> lost, Collection<Patch> gained) {
    boolean alike = list(lost, this::name, this::spot).equals(list(gained, this::name, this::spot));
    Function<Patch, String> name = alike ? patch -> name(patch) + span(patch) : this::name;
    Function<Patch, String> spot = alike ? patch -> "" : this::spot;
    return "was on %s, now on %s"
        .formatted(
            list(lost, name, patch -> spot.apply(patch) + number("old #", patch)),
            list(gained, name, patch -> spot.apply(patch) + number("#", patch)));
  }

  /** Such as "x=10 y=5 z=0" or "plane z=20". */
  public String places(List<Shape> shapes) {
    return join(shapes.stream().map(this::place).distinct().toList());
  }

  /** Such as "(1, 0, 0)". */
  public String directions(List<Vector> directions) {
    return join(directions.stream().map(GeometryWording::direction).distinct().toList());
  }

  private String list(Collection<Patch> patches, String mark) {
    return list(patches, this::name, patch -> spot(patch) + number(mark, patch));
  }

  /** Those of one name are counted; one that stands alone is given in detail. */
  private static String list(
      Collection<Patch> patches, Function<Patch, String> name, Function<Patch, String> detail) {
    Map<String, List<Patch>> byName = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>();
    patches.stream()
        .filter(patch -> seen.add(feature(patch)))
        .forEach(
            patch ->
                byName.computeIfAbsent(name.apply(patch), key -> new ArrayList<>()).add(patch));
    List<String> names = new ArrayList<>();
    byName.forEach(
        (shared, alike) ->
            names.add(
                alike.size() > 1
                    ? alike.size() + "× " + shared
                    : shared + detail.apply(alike.get(0))));
    return join(names);
  }

  private static String number(String mark, Patch patch) {
    return " (" + mark + patch.piece().item().id() + ")";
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

  /** Where a hole is, if it runs along an axis; and where anything is that has no size or level. */
  private String spot(Patch patch) {
    Shape shape = patch.shape();
    List<String> across =
        AXES.stream()
            .filter(axis -> !shape.isParallelTo(axis.getValue()))
            .map(axis -> coordinate(shape, axis))
            .toList();
    if (shape.is(Form.CYLINDER) && across.size() == 2) {
      return " at " + String.join(" ", across);
    }
    return size(patch).isEmpty() ? " at " + point(patch.centre()) : "";
  }

  /** How far it reaches and which way it points, for faces that differ in nothing else. */
  private String span(Patch patch) {
    Box extent = patch.extent();
    Vector axis = patch.shape().axis();
    boolean oblique = axis.length() > 0 && level(patch.shape()).isEmpty();
    return (extent == null || extent.diagonal() <= precision
            ? " at " + point(patch.centre())
            : " from " + point(extent.low()) + " to " + point(extent.high()))
        + (oblique ? " facing " + direction(axis) : "");
  }

  private String place(Shape shape) {
    if (shape.is(Form.POINT)) {
      return point(shape.point());
    }
    String form = shape.form().label();
    if (shape.is(Form.PLANE) && !level(shape).isEmpty()) {
      return form + " " + level(shape);
    }
    return form
        + (shape.is(Form.CYLINDER, Form.CIRCLE, Form.SPHERE) ? " ⌀" + bare(2 * shape.radius()) : "")
        + " through "
        + point(shape.foot())
        + (shape.axis().length() > 0 ? " facing " + direction(shape.axis()) : "");
  }

  private String point(Vector point) {
    return "x=%s y=%s z=%s".formatted(bare(point.x()), bare(point.y()), bare(point.z()));
  }

  private static String direction(Vector unit) {
    return Stream.of(unit.x(), unit.y(), unit.z())
        .map(component -> Quantity.number(Math.rint(component * 1e4) / 1e4))
        .collect(Collectors.joining(", ", "(", ")"));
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
    } else if (!old.is(Form.CONE) && Math.abs(now.radius() - old.radius()) > precision) {
      words.add("changed in radius by " + length(now.radius() - old.radius()));
    }
    boolean toldBySize = old.is(Form.PLANE) && !size(before).isEmpty() && !words.isEmpty();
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
    return Notation.EXACT.write(
        Quantity.fromBase(Math.abs(millimetres) < precision ? 0 : millimetres, unit));
  }

  private String length(double millimetres) {
    return Quantity.fromBase(millimetres, Notation.readable(unit)).toString();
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
