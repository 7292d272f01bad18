package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;

/**
 * Geometry for one gap.
 *
 * @param items by instance number
 */
public record Proposal(Gap gap, List<Entity> items, Confidence confidence, List<String> evidence) {
  Proposal atMost(Confidence most) {
    return confidence.compareTo(most) >= 0 ? this : new Proposal(gap, items, most, evidence);
  }

  /** What a subject is told: one proposal for each of its gaps, as firm as the weakest. */
  public static Suggestion together(List<Proposal> proposals) {
    List<String> evidence = new ArrayList<>();
    for (Proposal each : proposals) {
      String lead =
          proposals.size() == 1
              ? ""
              : Words.instances(each.items.stream().map(Entity::id).toList(), 4) + ": ";
      each.evidence.forEach(words -> evidence.add(lead + words));
    }
    return new Suggestion(
        proposals.stream()
            .flatMap(each -> each.items.stream())
            .map(Entity::id)
            .distinct()
            .sorted()
            .toList(),
        proposals.stream().map(Proposal::confidence).max(Comparator.naturalOrder()).orElseThrow(),
        evidence.stream().distinct().toList());
  }
}
