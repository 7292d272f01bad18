package org.steplink.analyser.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.inspection.InspectionPlan;

/** Gives each subject of a model the head of its row. */
final class RowHeads {
  private final InspectionPlan plan;
  private final Map<Long, List<Link>> callouts = new HashMap<>();
  private final Map<Long, List<Long>> shows = new HashMap<>();

  RowHeads(InspectionPlan plan) {
    this.plan = plan;
    for (Link link : plan.links()) {
      shows.put(link.id(), link.shows());
      link.shows().forEach(id -> callouts.computeIfAbsent(id, key -> new ArrayList<>()).add(link));
    }
  }

  Row.Head of(long subject) {
    return new Row.Head(
        plan.numberOf(subject),
        plan.graph().find(subject),
        callouts.getOrDefault(subject, List.of()));
  }

  /** The subjects in whose rows a callout stands, in place of a row of its own. */
  List<Long> shownBy(long callout) {
    return shows.getOrDefault(callout, List.of());
  }
}
