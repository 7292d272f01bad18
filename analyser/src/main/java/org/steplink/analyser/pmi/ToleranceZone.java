package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.steplink.analyser.geometry.Shape;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.queries.graph.Entity;

/** Reads the form, orientation and bounds of a tolerance_zone. */
record ToleranceZone(Entity zone, Notation notation) {
  private static final Set<String> PLANAR =
      Set.of("between two parallel planes", "between two equidistant surfaces");
  private static final Set<String> LINEAR =
      Set.of("between two equidistant curves", "between two parallel straight lines");

  /** What a frame puts before the magnitude. */
  String sign() {
    return switch (form()) {
      case "cylindrical or circular", "cylindrical", "within a cylinder", "within a circle" -> "⌀";
      case "spherical", "within a sphere" -> "S⌀";
      default -> "";
    };
  }

  /** All but its sign and its projected length, which stand in the frame. */
  List<Clause> clauses(String characteristic) {
    List<Clause> clauses = new ArrayList<>();
    if (sign().isEmpty() && !goesWithoutSaying(characteristic)) {
      add(clauses, "zone", Phrase.of(form()));
    }
    add(clauses, "zone orientation", orientation());
    for (Entity definition : zone.usedBy("tolerance_zone_definition", "zone")) {
      add(clauses, "projection offset", notation.phrase("", definition.ref("offset")));
      for (Entity runout : definition.refs("orientation")) {
        add(clauses, "runout angle", notation.phrase("", runout.ref("angle")));
      }
      if (definition.is("non_uniform_zone_definition")) {
        add(clauses, "zone", Phrase.of("non uniform"));
      }
      clauses.add(Clause.place("zone boundary", AspectShapes.of(definition.refs("boundaries"))));
      clauses.add(Clause.place("projection end", planes(definition.refs("projection_end"))));
    }
    for (Entity link : zone.usedBy("shape_aspect_relationship", "relating_shape_aspect")) {
      if (Symbols.words(link.text("name")).startsWith("affected plane")) {
        clauses.add(
            Clause.place("affected plane", AspectShapes.of(link.refs("related_shape_aspect"))));
      }
    }
    return clauses;
  }

  private String form() {
    Entity form = zone.ref("form");
    return form == null ? "" : form.text("name").toLowerCase(Locale.ROOT);
  }

  /** Some exporters name the form that a characteristic has anyway, and others leave it out. */
  private boolean goesWithoutSaying(String characteristic) {
    String form = form().strip();
    return form.isEmpty()
        || form.equals("unknown")
        || switch (characteristic) {
          case "cylindricity" -> form.equals("between two coaxial cylinders");
          case "roundness" -> form.equals("between two concentric circles");
          case "line profile" -> LINEAR.contains(form);
          case "straightness" -> LINEAR.contains(form) || PLANAR.contains(form);
          case "circular runout", "total runout" -> form.startsWith("between two");
          default -> PLANAR.contains(form);
        };
  }

  /** An intersection plane, orientation plane or direction feature: "parallel to B". */
  private Phrase orientation() {
    List<Phrase> parts = new ArrayList<>();
    for (String attribute : List.of("direction", "orientation", "width_direction")) {
      parts.add(Phrase.of(Symbols.words(zone.text(attribute))));
    }
    parts.add(notation.phrase("", zone.ref("angle")));
    Phrase datums = Phrase.join(" | ", Datums.compartments(zone.refs("datum_reference"), notation));
    parts.add(datums.isEmpty() ? datums : Phrase.of("to ").plus(datums));
    return Phrase.join(" ", parts);
  }

  /** Exporters that know no end face name the hole itself. */
  private static List<Shape> planes(List<Entity> aspects) {
    return AspectShapes.of(aspects).stream().filter(shape -> shape.is(Shape.Form.PLANE)).toList();
  }

  private static void add(List<Clause> clauses, String label, Phrase phrase) {
    if (!phrase.isEmpty()) {
      clauses.add(Clause.of(Topic.TOLERANCE, label, phrase));
    }
  }
}
