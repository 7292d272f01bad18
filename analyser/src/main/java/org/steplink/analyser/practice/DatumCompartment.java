package org.steplink.analyser.practice;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * One datum compartment of a frame.
 *
 * @param datums one, or those of a common datum
 * @param modified whether it has any modifier, enumerated or with a value
 */
record DatumCompartment(List<Entity> datums, Set<String> modifiers, boolean modified) {
  static DatumCompartment of(Entity reference) {
    List<Entity> datums =
        Stream.concat(reference.refs("base").stream(), reference.refs("referenced_datum").stream())
            .flatMap(base -> base.is("datum") ? Stream.of(base) : base.refs("base").stream())
            .toList();
    Set<String> modifiers = ControlFrame.modifiersOf(reference);
    return new DatumCompartment(
        datums.stream().allMatch(datum -> datum.is("datum")) ? datums : List.of(),
        modifiers,
        !modifiers.isEmpty() || !reference.refs("modifiers").isEmpty());
  }

  /** "A", "A-B". */
  String label() {
    return datums.stream().map(DatumCompartment::letter).collect(Collectors.joining("-"));
  }

  static String letter(Entity datum) {
    return datum.text("identification").strip();
  }

  /** A plane or axis with the direction that its datums share. Targets leave it open. */
  @Nullable Shape direction(PmiModel model) {
    return datums.stream().anyMatch(Aspects::hasTargets)
        ? null
        : shared(
            model,
            Feature::direction,
            (a, b) -> a.is(Form.PLANE) == b.is(Form.PLANE) && Nominal.aligned(a, b));
  }

  /** A face about the one axis that its datums share. */
  @Nullable Shape axis(PmiModel model) {
    return shared(model, Feature::axis, Nominal::coaxial);
  }

  boolean isBeside(Feature feature, PmiModel model) {
    return datums.stream().allMatch(datum -> model.feature(datum).isBeside(feature));
  }

  private @Nullable Shape shared(
      PmiModel model, Function<Feature, @Nullable Shape> trait, BiPredicate<Shape, Shape> agree) {
    if (datums.isEmpty() || !isBeside(model.feature(datums.get(0)), model)) {
      return null;
    }
    Shape first = trait.apply(model.feature(datums.get(0)));
    for (Entity datum : datums) {
      Shape own = trait.apply(model.feature(datum));
      if (first == null || own == null || !agree.test(first, own)) {
        return null;
      }
    }
    return first;
  }
}
