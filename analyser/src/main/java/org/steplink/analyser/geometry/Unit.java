package org.steplink.analyser.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;

/**
 * A unit of length or of plane angle.
 *
 * @param symbol such as "mm", "in" or "°"
 * @param factor how many millimetres, or degrees, make one of it
 */
@PublicApi
public record Unit(Kind kind, String symbol, double factor) {
  public static final Unit MILLIMETRE = new Unit(Kind.LENGTH, "mm", 1);
  public static final Unit INCH = new Unit(Kind.LENGTH, "in", 25.4);
  public static final Unit DEGREE = new Unit(Kind.ANGLE, "°", 1);
  public static final Unit RADIAN = new Unit(Kind.ANGLE, "rad", 180 / Math.PI);

  private static final int MOST_CONVERSIONS = 8;
  private static final List<Unit> FAMILIAR =
      List.of(
          MILLIMETRE,
          INCH,
          DEGREE,
          RADIAN,
          new Unit(Kind.LENGTH, "nm", 1e-6),
          new Unit(Kind.LENGTH, "µm", 1e-3),
          new Unit(Kind.LENGTH, "cm", 10),
          new Unit(Kind.LENGTH, "m", 1e3),
          new Unit(Kind.LENGTH, "km", 1e6),
          new Unit(Kind.LENGTH, "mil", 0.0254),
          new Unit(Kind.LENGTH, "ft", 304.8));
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "", 1.0, "pico", 1e-12, "nano", 1e-9, "micro", 1e-6, "milli", 1e-3, "centi", 1e-2, "deci",
          1e-1, "deca", 1e1, "hecto", 1e2, "kilo", 1e3);

  /** What a unit measures. */
  public enum Kind {
    LENGTH,
    ANGLE
  }

  /** An SI or conversion-based unit, or null if it is neither a length nor an angle. */
  public static @Nullable Unit of(@Nullable Entity unit) {
    double factor = 1;
    Entity base = unit;
    for (int i = 0; i < MOST_CONVERSIONS && base != null && base.is("conversion_based_unit"); i++) {
      Entity conversion = base.ref("conversion_factor");
      Double times = conversion == null ? null : conversion.number("value_component");
      if (conversion == null || times == null) {
        return null;
      }
      factor *= times;
      base = conversion.ref("unit_component");
    }
    if (unit == null || base == null || !base.is("si_unit")) {
      return null;
    }
    factor *= PREFIXES.getOrDefault(base.text("prefix"), 0.0);
    return switch (base.text("name")) {
      case "metre" -> named(Kind.LENGTH, unit, factor * 1e3);
      case "radian" -> named(Kind.ANGLE, unit, factor * RADIAN.factor);
      default -> null;
    };
  }

  // Exporters cut the degree's factor short, at as few as four digits.
  private static @Nullable Unit named(Kind kind, Entity unit, double factor) {
    if (!(factor > 0) || Double.isInfinite(factor)) {
      return null;
    }
    double slack = kind == Kind.ANGLE ? 5e-4 : 1e-6;
    for (Unit familiar : FAMILIAR) {
      if (familiar.kind == kind && Math.abs(factor / familiar.factor - 1) < slack) {
        return familiar;
      }
    }
    String name = unit.text("prefix") + unit.text("name");
    return new Unit(kind, name.toLowerCase(Locale.ROOT), factor);
  }
}
