package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.steplink.analyser.suggest.Confidence;
import org.steplink.analyser.suggest.Gap;
import org.steplink.analyser.suggest.Proposal;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.InputException;
import org.steplink.queries.graph.Entity;

/** Turns what a user accepts into proposals. */
final class UserChoices {
  private static final int MOST_NAMED = 6;

  private final RepairPlan plan;
  private final Suggester suggester;
  private final Consumer<String> remarks;

  UserChoices(RepairPlan plan, Consumer<String> remarks) {
    this.plan = plan;
    this.suggester = plan.suggester();
    this.remarks = remarks;
  }

  /**
   * One proposal for each gap that is chosen for.
   *
   * @throws InputException if a choice names no damaged link or no geometry, or two disagree
   */
  List<Proposal> resolve(Map<Long, List<Long>> choices) {
    Map<Gap, Proposal> byGap = new LinkedHashMap<>();
    choices.forEach(
        (id, faces) -> {
          for (Proposal proposal :
              resolve(find(id), faces.stream().distinct().map(this::find).toList())) {
            Proposal other = byGap.putIfAbsent(proposal.gap(), proposal);
            if (other != null && !other.items().equals(proposal.items())) {
              throw refusal(
                  "#%d shares aspect #%d with another choice, which gives it other geometry"
                      .formatted(id, proposal.gap().owner().id()));
            }
          }
        });
    return List.copyOf(byGap.values());
  }

  private List<Proposal> resolve(Entity subject, List<Entity> faces) {
    List<Gap> gaps = plan.gapsOf(subject);
    String status = subject.text("linkStatus");
    if (gaps.isEmpty() && status.equals("unlinked")) {
      gaps = List.of(Gap.at(Gap.Kind.ASSOCIATION, subject));
    }
    List<Entity> wanted = new ArrayList<>(faces);
    wanted.removeAll(subject.geometry());
    wanted.removeAll(subject.ownGeometry());
    if (gaps.isEmpty()) {
      if (!wanted.isEmpty() || !(status.equals("linked") || !subject.ownGeometry().isEmpty())) {
        throw refusal(
            "#%d %s has no lost geometry to put back".formatted(subject.id(), subject.mainType()));
      }
      remarks.accept("#" + subject.id() + " is linked already, and is left as it is.");
      return List.of();
    } else if (faces.isEmpty()) {
      return suggester.ways(gaps).stream()
          .findFirst()
          .orElseThrow(
              () ->
                  refusal(
                      "nothing is suggested for #%d; name its faces, as in --accept %1$d=FACE,FACE"
                          .formatted(subject.id())));
    }
    return distribute(subject, gaps, wanted.isEmpty() ? new ArrayList<>(faces) : wanted);
  }

  /**
   * Each gap takes a proposal of its own that is among the faces. The other faces go to the other
   * gaps in order.
   */
  private List<Proposal> distribute(Entity subject, List<Gap> gaps, List<Entity> faces) {
    for (List<Proposal> way : suggester.ways(gaps)) {
      if (way.stream()
          .flatMap(each -> each.items().stream())
          .collect(Collectors.toSet())
          .equals(Set.copyOf(faces))) {
        return way;
      }
    }
    if (gaps.size() == 1) {
      return List.of(own(gaps.get(0), faces));
    }
    List<Proposal> chosen = new ArrayList<>();
    List<Gap> open = new ArrayList<>();
    for (Gap gap :
        gaps.stream().sorted(Comparator.comparingLong(each -> each.owner().id())).toList()) {
      List<Proposal> proposals = suggester.proposals(gap);
      Optional<Proposal> among =
          proposals.stream().filter(each -> faces.containsAll(each.items())).findFirst();
      among.ifPresent(chosen::add);
      among.ifPresent(each -> faces.removeAll(each.items()));
      if (among.isEmpty()
          && proposals.stream().noneMatch(each -> each.confidence() == Confidence.SURE)) {
        open.add(gap);
      }
    }
    if (!faces.isEmpty() && open.size() != 1 && open.size() != faces.size()) {
      throw refusal(
          "#%d has lost geometry in %d places; accept faces for each of its aspects %s"
              .formatted(
                  subject.id(),
                  gaps.size(),
                  Words.instances(
                      gaps.stream().map(gap -> gap.owner().id()).distinct().toList(), MOST_NAMED)));
    }
    for (int i = 0; !faces.isEmpty() && i < open.size(); i++) {
      chosen.add(own(open.get(i), open.size() == 1 ? faces : List.of(faces.get(i))));
    }
    return chosen;
  }

  private Proposal own(Gap gap, List<Entity> faces) {
    for (Entity face : faces) {
      if (suggester.representationOf(gap, face) == null) {
        throw refusal(
            "#%d %s is no geometry in the shape of this part"
                .formatted(face.id(), face.mainType()));
      }
    }
    List<Entity> sorted = faces.stream().sorted(Comparator.comparingLong(Entity::id)).toList();
    return suggester.proposals(gap).stream()
        .filter(each -> each.items().equals(sorted))
        .findFirst()
        .orElse(new Proposal(gap, sorted, Confidence.POSSIBLE, List.of("it is your own choice")));
  }

  private Entity find(long id) {
    Entity found = plan.graph().find(id);
    if (found == null) {
      throw refusal("there is no instance #" + id);
    }
    return found;
  }

  private InputException refusal(String cause) {
    return new InputException(plan.check().path() + ": " + cause);
  }
}
