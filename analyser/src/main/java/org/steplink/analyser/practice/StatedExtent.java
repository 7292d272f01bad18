package org.steplink.analyser.practice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.EdgeLength;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.practice.StatedProperties.Statement;
import org.steplink.queries.graph.Entity;

/**
 * An area or length that the exporter stated, beside that of the geometry which its owner reaches.
 *
 * @param stated in millimetres or their square
 * @param sizes those of its items, each as often as the exporter may have counted it
 */
record StatedExtent(Entity owner, double stated, List<Double> sizes) {
  private static final double SLACK = 0.05;
  private static final int MOST_CHOICES = 10;
  private static final double WHOLE = 0.01;

  /** The stated areas that can be compared. */
  static List<StatedExtent> areas(PmiModel model) {
    return compared(model, "affected area", 2, item -> area(item, model)).stream()
        .filter(area -> !area.countsOneEndForEachMember(model))
        .toList();
  }

  /** The stated lengths that can be compared. */
  static List<StatedExtent> lengths(PmiModel model) {
    return compared(model, "affected curve length", 1, item -> length(item, model)).stream()
        .filter(length -> length.measured() > 0)
        .toList();
  }

  /** Those that are at fault, but for an annotation whose dimension, tolerance or datum is too. */
  static Stream<StatedExtent> faults(
      List<StatedExtent> all, Predicate<StatedExtent> fault, PmiModel model) {
    List<StatedExtent> faults = all.stream().filter(fault).toList();
    Set<Entity> echoes = new HashSet<>();
    faults.forEach(each -> echoes.addAll(model.presentation().annotationsOf(each.owner())));
    return faults.stream().filter(each -> !echoes.contains(each.owner()));
  }

  double measured() {
    return sizes.stream().mapToDouble(Double::doubleValue).sum();
  }

  boolean fallsShort() {
    return measured() < (1 - SLACK) * stated;
  }

  /** Whether some of the items add up to it. Exporters leave out faces that a link includes. */
  boolean fitsSomeItems() {
    List<Double> parts = sizes.stream().filter(size -> size > 0).toList();
    if (parts.size() > MOST_CHOICES) {
      return !fallsShort();
    }
    List<Double> sums = new ArrayList<>(List.of(0.0));
    parts.forEach(part -> sums.addAll(sums.stream().map(sum -> sum + part).toList()));
    return sums.stream().anyMatch(sum -> Math.abs(sum - stated) <= SLACK * stated);
  }

  private static List<StatedExtent> compared(
      PmiModel model, String property, int power, Function<Entity, Double> size) {
    List<StatedExtent> extents = new ArrayList<>();
    for (Statement statement : model.stated().named(property)) {
      Entity owner = statement.owner();
      double stated = amount(statement.item(), power);
      if (stated > 0 && isComparable(owner, model)) {
        List<Double> sizes = counted(owner, model).stream().map(size).toList();
        if (Double.isFinite(stated) && sizes.stream().allMatch(Double::isFinite)) {
          extents.add(new StatedExtent(owner, stated, sizes));
        }
      }
    }
    return extents;
  }

  // The unshown copies of a pattern's dimension all carry the value of the shown one.
  private static boolean isComparable(Entity owner, PmiModel model) {
    return (Presentation.isSemantic(owner) || Presentation.isAnnotation(owner))
        && model.feature(owner).isLinked()
        && !(PmiModel.isDimension(owner) && model.presentation().leavesOut(owner))
        && model.feature(owner).faces().stream().allMatch(face -> face.units().declared());
  }

  /** An annotation has an item once for each of its aspects that has it. */
  private static List<Entity> counted(Entity owner, PmiModel model) {
    List<Entity> items = new ArrayList<>();
    for (Entity aspect : Presentation.definitions(owner)) {
      if (aspect.is("shape_aspect") && !PmiModel.isDimension(aspect)) {
        items.addAll(model.feature(aspect).items());
      }
    }
    Set<Entity> ofAspects = new HashSet<>(items);
    model.feature(owner).items().stream()
        .filter(item -> !ofAspects.contains(item))
        .forEach(items::add);
    return items;
  }

  private boolean countsOneEndForEachMember(PmiModel model) {
    double times = stated / measured();
    return owner.is("dimensional_location")
        && model.ends(owner).stream().filter(end -> !end.faces().isEmpty()).count() == 1
        && Math.abs(times - Math.rint(times)) < WHOLE;
  }

  private static double area(Entity item, PmiModel model) {
    if (item.is("face_surface")) {
      return model.area(item).orElse(Double.NaN);
    }
    return item.isAny("edge", "vertex", "curve", "geometric_curve_set", "point", "placement")
        ? 0
        : Double.NaN;
  }

  private static double length(Entity item, PmiModel model) {
    if (item.is("edge_curve") && model.piece(item).units().declared()) {
      return EdgeLength.of(model.piece(item)).orElse(Double.NaN);
    }
    return item.isAny("face", "vertex", "point", "placement") ? 0 : Double.NaN;
  }

  /** A measure in millimetres to a power, or NaN if its unit is of another dimension. */
  static double amount(Entity measure, int power) {
    double amount = Objects.requireNonNullElse(measure.number("value_component"), Double.NaN);
    double powers = 0;
    for (Entity unit : measure.refs("unit_component")) {
      for (Entity element : unit.is("derived_unit") ? unit.refs("elements") : List.of(unit)) {
        Unit base = Unit.of(element.equals(unit) ? unit : element.ref("unit"));
        double exponent = Objects.requireNonNullElse(element.number("exponent"), 1.0);
        amount *=
            base != null && base.kind() == Unit.Kind.LENGTH
                ? Math.pow(base.factor(), exponent)
                : Double.NaN;
        powers += exponent;
      }
    }
    return powers == power ? amount : Double.NaN;
  }
}
