package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/** Reads a geometric_tolerance as its feature control frame shows it. */
final class ToleranceFrame {
  private static final List<String> CHARACTERISTICS =
      List.of(
          "position",
          "surface_profile",
          "line_profile",
          "flatness",
          "straightness",
          "roundness",
          "cylindricity",
          "perpendicularity",
          "parallelism",
          "angularity",
          "concentricity",
          "coaxiality",
          "symmetry",
          "circular_runout",
          "total_runout");

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder form = new StringBuilder();
  private final List<Quantity> amounts = new ArrayList<>();

  private ToleranceFrame() {}

  static SubjectFacts facts(Entity tolerance) {
    String type = characteristic(tolerance);
    Tolerance zone = new ToleranceFrame().zone(tolerance);
    List<String> datums = Datums.citedBy(tolerance);
    List<String> cells = new ArrayList<>(datums);
    cells.add(0, (type + " " + zone.text()).strip());
    return new SubjectFacts(
        SubjectKind.TOLERANCE,
        tolerance.text("name"),
        type,
        String.join(" | ", cells),
        null,
        zone,
        datums,
        "");
  }

  /** By its entity; early AP214 files have one entity for all, and tell them apart by name. */
  private static String characteristic(Entity tolerance) {
    String name = tolerance.text("name").toLowerCase(Locale.ROOT).replace(' ', '_');
    return Stream.concat(
            CHARACTERISTICS.stream().filter(each -> tolerance.is(each + "_tolerance")),
            CHARACTERISTICS.stream().filter(name::contains))
        .findFirst()
        .orElse("tolerance")
        .replace('_', ' ');
  }

  private Tolerance zone(Entity tolerance) {
    List<Entity> zones = tolerance.usedBy("tolerance_zone", "defining_tolerance");
    Quantity magnitude = Quantity.of(tolerance.ref("magnitude"));
    amount(zones.isEmpty() ? "" : shape(zones.get(0).ref("form")), tolerance.ref("magnitude"));
    perUnit(tolerance);
    Stream.concat(tolerance.texts("modifiers").stream(), Stream.of(tolerance.text("modifier")))
        .filter(modifier -> !modifier.isEmpty())
        .sorted()
        .forEach(modifier -> sign(" " + Symbols.modifier(modifier)));
    for (Entity zone : zones) {
      for (Entity projected : zone.usedBy("projected_zone_definition", "zone")) {
        amount(" Ⓟ", projected.ref("projected_length"));
      }
    }
    amount(" Ⓤ", tolerance.ref("displacement"));
    amount(" max ", tolerance.ref("maximum_upper_tolerance"));
    return new Tolerance(
        text.toString().strip(),
        form.toString(),
        List.copyOf(amounts),
        magnitude == null ? 0 : magnitude.base());
  }

  private void perUnit(Entity tolerance) {
    String area = tolerance.text("area_type");
    amount(area.equals("circular") ? "/⌀" : "/", tolerance.ref("unit_size"));
    amount("×", tolerance.ref(area.equals("square") ? "unit_size" : "second_unit_size"));
  }

  private static String shape(@Nullable Entity form) {
    String name = form == null ? "" : form.text("name").toLowerCase(Locale.ROOT);
    return switch (name) {
      case "cylindrical or circular", "cylindrical", "within a cylinder", "within a circle" -> "⌀";
      case "spherical", "within a sphere" -> "S⌀";
      default -> "";
    };
  }

  private void amount(String sign, @Nullable Entity measure) {
    Quantity quantity = Quantity.of(measure);
    if (quantity != null) {
      sign(sign);
      text.append(quantity.bare());
      amounts.add(quantity);
    }
  }

  private void sign(String sign) {
    text.append(sign);
    form.append(sign);
  }
}
