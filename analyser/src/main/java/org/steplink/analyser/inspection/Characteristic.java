package org.steplink.analyser.inspection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Link;
import org.steplink.queries.graph.Entity;

/**
 * One thing to inspect: a dimension, a tolerance, or a callout that speaks for itself.
 *
 * @param number its balloon's
 * @param views the saved views, or a drawing's views, that show it
 * @param places how many features it applies to; null if that cannot be told
 * @param change what happened to it since the earlier revision; empty if there is none
 */
public record Characteristic(
    int number,
    Link link,
    Entity subject,
    List<String> views,
    @Nullable Integer places,
    String change) {
  Characteristic renumbered(int now, String what) {
    return new Characteristic(now, link, subject, views, places, what);
  }

  /** What it demands. A hole has a requirement for each of its sizes. */
  public List<Requirement> requirements() {
    return new RequirementReader(subject, link).read();
  }
}
