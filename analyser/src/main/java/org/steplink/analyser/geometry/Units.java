package org.steplink.analyser.geometry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/**
 * The units of a representation context.
 *
 * @param precision the distance in millimetres under which the file takes two points for one
 * @param declared false if the file names no length unit, and millimetres are assumed
 */
public record Units(Unit length, Unit angle, double precision, boolean declared) {
  private static final double USUAL_PRECISION = 1e-4;

  public static final Units ASSUMED =
      new Units(Unit.MILLIMETRE, Unit.RADIAN, USUAL_PRECISION, false);

  /** The units that most of a model's contexts have. */
  public static Units of(ModelGraph model) {
    Map<Units, Integer> votes = new LinkedHashMap<>();
    for (Entity context : model.all("global_unit_assigned_context")) {
      votes.merge(ofContext(context), 1, Integer::sum);
    }
    return votes.entrySet().stream()
        .filter(vote -> vote.getKey().declared)
        .max(Comparator.comparingInt(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .orElse(ASSUMED);
  }

  public static Units ofRepresentation(@Nullable Entity representation) {
    return ofContext(representation == null ? null : representation.ref("context_of_items"));
  }

  public static Units ofContext(@Nullable Entity context) {
    if (context == null) {
      return ASSUMED;
    }
    Unit length = null;
    Unit angle = Unit.RADIAN;
    for (Entity entity : context.refs("units")) {
      Unit unit = Unit.of(entity);
      if (unit != null && unit.kind() == Unit.Kind.LENGTH) {
        length = unit;
      } else if (unit != null) {
        angle = unit;
      }
    }
    return new Units(
        length == null ? Unit.MILLIMETRE : length, angle, precision(context), length != null);
  }

  private static double precision(Entity context) {
    for (Entity uncertainty : context.refs("uncertainty")) {
      Quantity distance = Quantity.of(uncertainty);
      if (distance != null && distance.isLength() && distance.value() > 0) {
        return distance.base();
      }
    }
    return USUAL_PRECISION;
  }
}
