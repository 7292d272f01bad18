package org.steplink.analyser.practice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;

/** How the checks name things in their messages. */
final class Phrases {
  private static final int MOST_NAMED = 4;
  private static final MathContext DIGITS = new MathContext(4);

  private Phrases() {}

  /** "⌀8 H7", "flatness 0.1", "datum A", "dimension 12 ±0.1"; of an aspect, its entity. */
  static String caption(Entity instance) {
    if (!PmiModel.isSubject(instance)) {
      return instance.mainType().replace('_', ' ');
    }
    SubjectFacts facts = SubjectFacts.of(instance);
    boolean telling =
        instance.is("geometric_tolerance")
            || (instance.is("dimensional_size") && facts.caption().startsWith("⌀"));
    return telling ? facts.caption() : facts.kind().title(facts.caption());
  }

  /** "datum target A2". */
  static String target(Entity target) {
    String number = target.text("target_id").strip();
    String letter =
        Aspects.datumsOf(target).stream().map(DatumCompartment::letter).findFirst().orElse("");
    return "datum target " + (number.startsWith(letter) ? number : letter + number);
  }

  /** "face #4", "faces #4, #9". */
  static String faces(Collection<Entity> faces) {
    return (faces.size() == 1 ? "face " : "faces ") + Words.instances(ids(faces), MOST_NAMED);
  }

  /** "a plane (face #4)", "cylinders and cones (faces #4, #9)". */
  static String surfaces(Feature feature) {
    String kinds =
        feature.faces().size() == 1
            ? surface(feature.faces().get(0))
            : feature.kinds().stream()
                .map(form -> form == Form.TORUS ? "tori" : form.label() + "s")
                .collect(Collectors.joining(" and "));
    return kinds + " (" + faces(feature.faceItems()) + ")";
  }

  /** "a plane", "a ⌀8 cylinder", in the unit of its representation. */
  static String surface(Piece face) {
    Shape shape = face.shape();
    if (shape.is(Form.CYLINDER)) {
      return "a ⌀"
          + Quantity.fromBase(2 * shape.radius(), face.units().length()).bare()
          + " cylinder";
    }
    return shape.isFree() ? "a free-form surface" : "a " + shape.form().label();
  }

  /** To four digits, or whole if it has more. */
  static String rounded(double value) {
    return Math.abs(value) < 1000
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%,.0f", value);
  }

  static List<Long> ids(Collection<Entity> instances) {
    return instances.stream().map(Entity::id).distinct().sorted().toList();
  }
}
