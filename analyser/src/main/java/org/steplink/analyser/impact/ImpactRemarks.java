package org.steplink.analyser.impact;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;

/** Words what an impact's list leaves open. */
final class ImpactRemarks {
  private static final int MOST_NAMED = 6;

  private ImpactRemarks() {}

  static Stream<String> onUnjudged(List<Entity> subjects) {
    Map<Boolean, List<Long>> byUnlinked =
        subjects.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> LinkStatus.of(each) == LinkStatus.UNLINKED,
                    Collectors.mapping(Entity::id, Collectors.toList())));
    return Stream.concat(
        unjudged(byUnlinked.getOrDefault(true, List.of()), "unlinked callout", ""),
        unjudged(
            byUnlinked.getOrDefault(false, List.of()),
            "subject",
            " whose link is cut or cannot be followed"));
  }

  private static Stream<String> unjudged(List<Long> ids, String noun, String clause) {
    return ids.isEmpty()
        ? Stream.of()
        : Stream.of(
            "%s%s could not be judged, and may be affected: %s."
                .formatted(
                    Words.count(ids.size(), noun), clause, Words.instances(ids, MOST_NAMED)));
  }

  static Stream<String> onOccurrences(List<Entity> occurrences, Parts parts) {
    return occurrences.stream()
        .flatMap(occurrence -> Stream.ofNullable(Occurrences.component(occurrence)))
        .distinct()
        .map(parts::nameOf)
        .map(
            name ->
                "The PMI that %s has of its own moves with it; --part '%1$s' lists that."
                    .formatted(name));
  }
}
