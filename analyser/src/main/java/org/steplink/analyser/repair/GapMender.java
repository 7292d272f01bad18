package org.steplink.analyser.repair;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.suggest.Gap;
import org.steplink.analyser.suggest.Proposal;
import org.steplink.analyser.suggest.Suggester;
import org.steplink.importer.part21.Part21Editor;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Makes the edits that fill gaps, in one draft. */
final class GapMender {
  private final Part21Editor editor;
  private final ModelGraph graph;
  private final Suggester suggester;
  private final LinkStyle style;
  private final Set<Long> restoredAspects = new HashSet<>();

  GapMender(Part21Editor editor, RepairPlan plan) {
    this.editor = editor;
    graph = plan.graph();
    suggester = plan.suggester();
    style = LinkStyle.of(graph);
  }

  /** Why a proposal cannot be written, if it cannot. */
  Optional<String> obstacle(Proposal proposal) {
    Gap gap = proposal.gap();
    for (Entity item : proposal.items()) {
      Entity representation = suggester.representationOf(gap, item);
      if (representation == null || representation.ref("context_of_items") == null) {
        return Optional.of("#" + item.id() + " lies in no representation with a context");
      }
    }
    boolean needsShape = gap.kind() == Gap.Kind.ASPECT || gap.kind() == Gap.Kind.ASSOCIATION;
    if (needsShape && suggester.shapeOf(proposal) == null) {
      return Optional.of("no product_definition_shape is there for a new aspect");
    } else if (!gap.attribute().isEmpty()
        && new InstanceEdits(editor).get(gap.holder(), gap.attribute()) == null) {
      return Optional.of(
          "#%d does not have its %s where the schema puts it"
              .formatted(gap.holder().id(), gap.attribute()));
    }
    return Optional.empty();
  }

  InstanceEdits mend(Proposal proposal) {
    Gap gap = proposal.gap();
    List<Entity> items = proposal.items();
    InstanceEdits edits = new InstanceEdits(editor);
    AspectWriter aspects =
        new AspectWriter(
            edits, style, item -> Objects.requireNonNull(suggester.representationOf(gap, item)));
    switch (gap.kind()) {
      case EMPTY, SHORT -> aspects.extend(gap.owner(), items);
      case ITEM -> item(gap, items, edits, aspects);
      case REPRESENTATION ->
          edits.set(
              gap.holder(),
              gap.attribute(),
              InstanceEdits.ref(aspects.representation(AspectWriter.ids(items), items.get(0))));
      case ASPECT -> aspect(proposal, edits, aspects);
      case ASSOCIATION -> {
        AssociationWriter writer =
            new AssociationWriter(
                edits, aspects, gap.owner(), Objects.requireNonNull(suggester.shapeOf(proposal)));
        AssociationWriter.modelOf(gap.owner())
            .filter(model -> style.usages())
            .ifPresentOrElse(model -> writer.inModel(model, items), () -> writer.inDrawing(items));
      }
    }
    return edits;
  }

  private static void item(Gap gap, List<Entity> items, InstanceEdits edits, AspectWriter aspects) {
    if (gap.holder().is("representation")) {
      List<Long> held =
          InstanceEdits.numbers(Objects.requireNonNull(edits.get(gap.holder(), "items")));
      edits.set(
          gap.holder(),
          "items",
          InstanceEdits.refs(AspectWriter.replaced(held, gap.dead(), AspectWriter.ids(items))));
    } else {
      aspects.rename(gap.holder(), gap.dead(), items);
    }
  }

  /** If the lost aspect's usages are still there, its successor takes its place everywhere. */
  private void aspect(Proposal proposal, InstanceEdits edits, AspectWriter aspects) {
    Gap gap = proposal.gap();
    Long dead = gap.dead();
    if (dead != null && restoredAspects.contains(dead)) {
      return;
    }
    List<Entity> referrers =
        dead == null
            ? List.of()
            : editor.referrersOfMissing(dead).stream()
                .flatMap(id -> Stream.ofNullable(graph.find(id)))
                .toList();
    boolean usagesRemain =
        referrers.stream()
            .filter(
                each ->
                    each.is("item_identified_representation_usage")
                        && !each.is("draughting_model_item_association"))
            .flatMap(usage -> usage.refs("identified_item").stream())
            .collect(Collectors.toSet())
            .equals(Set.copyOf(proposal.items()));
    boolean ofDatum =
        (usagesRemain ? referrers : List.of(gap.holder()))
            .stream()
                .filter(each -> !each.is("dimensional_location"))
                .flatMap(each -> each.refs("related_shape_aspect").stream())
                .anyMatch(each -> each.is("datum"));
    long aspect =
        aspects.aspect(
            ofDatum ? "datum_feature" : "shape_aspect",
            Objects.requireNonNull(suggester.shapeOf(proposal)),
            true);
    if (dead != null && usagesRemain) {
      restoredAspects.add(dead);
      referrers.forEach(each -> edits.repoint(each.id(), dead, aspect));
    } else {
      aspects.attach(aspect, proposal.items(), gap.holder().is("shape_aspect_associativity"));
      edits.set(gap.holder(), gap.attribute(), InstanceEdits.ref(aspect));
    }
  }
}
