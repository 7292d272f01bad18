package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.HoleSize.HoleParameter;
import org.steplink.queries.graph.Entity;

/** Gathers a hole's values from its definition, its counterbores and its bottom condition. */
final class HoleFeatureReader {
  private final List<HoleSize> sizes = new ArrayList<>();

  HoleFeature read(Entity occurrence, HoleType type) {
    String name = occurrence.text("name");
    Entity hole = occurrence.ref("definition");
    if (hole == null) {
      return new HoleFeature(name, type, false, "", List.of());
    }
    String drilled = hole.is("round_hole") ? "" : "drilled_hole_";
    add(HoleParameter.DIAMETER, 0, hole, drilled + "diameter");
    add(HoleParameter.DEPTH, 0, hole, drilled + "depth");
    List<Entity> counterbores = hole.refs("counterbore");
    for (int step = 0; step < counterbores.size(); step++) {
      add(HoleParameter.COUNTERBORE_DIAMETER, step, counterbores.get(step), "diameter");
      add(HoleParameter.COUNTERBORE_DEPTH, step, counterbores.get(step), "depth");
      add(HoleParameter.SPOTFACE_RADIUS, step, counterbores.get(step), "spotface_radius");
    }
    add(HoleParameter.COUNTERSINK_DIAMETER, 0, hole, "countersink_diameter");
    add(HoleParameter.COUNTERSINK_ANGLE, 0, hole, "countersink_angle");
    add(HoleParameter.COUNTERDRILL_ANGLE, 0, hole, "counterdrill_angle");
    String bottom = bottom(hole);
    boolean through = Boolean.TRUE.equals(hole.flag("through_hole"));
    return new HoleFeature(name, type, through, bottom, List.copyOf(sizes));
  }

  private String bottom(Entity hole) {
    List<Entity> conditions = hole.usedBy("round_hole_bottom_condition", "target");
    if (conditions.isEmpty()) {
      return "";
    }
    Entity condition = conditions.get(0);
    add(HoleParameter.BOTTOM_RADIUS, 0, condition, "radius");
    add(HoleParameter.BOTTOM_DIAMETER, 0, condition, "final_diameter");
    add(HoleParameter.TAPER_ANGLE, 0, condition, "taper_angle");
    add(HoleParameter.TIP_ANGLE, 0, condition, "tip_angle");
    add(HoleParameter.TIP_RADIUS, 0, condition, "tip_radius");
    return condition.text("bottom_condition").replace('_', ' ');
  }

  private void add(HoleParameter parameter, int step, Entity owner, String attribute) {
    Quantity value = Quantity.of(owner.ref(attribute));
    if (value != null) {
      DimensionLimits limits =
          DimensionLimits.NONE.with(owner.refs(attribute + "_tolerance"), value);
      sizes.add(new HoleSize(parameter, step, value, limits));
    }
  }
}
