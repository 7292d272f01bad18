package org.steplink.analyser.scene.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.scene.drawing.DrawingBudget;
import org.steplink.analyser.scene.drawing.ItemWalk;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.queries.graph.Entity;

/** Builds each representation's block once. It works through a queue, as nesting has no limit. */
public final class BlockBuilder {
  private final RepresentationTree assemblies;
  private final DrawingBudget budget;
  private final Map<Entity, Block> groups = new HashMap<>();
  private final Map<Entity, Block> own = new HashMap<>();
  private final Map<Entity, Block> byContext = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  public BlockBuilder(RepresentationTree assemblies, DrawingBudget budget) {
    this.assemblies = assemblies;
    this.budget = budget;
  }

  /** The block of a representation together with those beside it. */
  public Block of(Entity representation) {
    Block group = promise(representation);
    finish();
    return group;
  }

  public boolean has(Entity representation) {
    return own.containsKey(representation);
  }

  /** A block that has been built and has this representation's coordinates, or null. */
  public @Nullable Block hostOf(Entity representation) {
    Entity context = representation.ref("context_of_items");
    return own.getOrDefault(representation, context == null ? null : byContext.get(context));
  }

  public void draw(Block block, Consumer<ItemWalk> drawing) {
    drawing.accept(new ItemWalk(block, budget, this::promise));
    finish();
  }

  /** Whether an item only colours geometry that is drawn elsewhere or meant to stay unseen. */
  public boolean onlyColours(Entity item) {
    Entity styled = item.ref("item");
    return styled != null
        && item.is("styled_item")
        && !item.is("annotation_occurrence")
        && !styled.isAny("draughting_callout", "annotation_occurrence")
        && (budget.wasReached(styled)
            || styled.isAny("face", "surface", "edge", "mapped_item", "representation")
            || !styled.usedBy("constructive_geometry_representation", "items").isEmpty());
  }

  // A shape may list a note's bare text. Only its occurrence says how high it is.
  private static boolean isStyledText(Entity item) {
    return item.isAny("text_literal", "composite_text")
        && !item.usedBy("annotation_occurrence", "item").isEmpty();
  }

  private void finish() {
    while (!waiting.isEmpty()) {
      waiting.removeFirst().run();
    }
  }

  private Block promise(Entity representation) {
    List<Entity> members = assemblies.groupOf(representation);
    Block known = groups.get(members.get(0));
    if (known != null) {
      return known;
    }
    Block group = Block.group();
    groups.put(members.get(0), group);
    for (Entity member : members) {
      Block block = Block.of(member);
      own.put(member, block);
      member.refs("context_of_items").forEach(context -> byContext.putIfAbsent(context, block));
      group.add(member, block, Transform.IDENTITY);
      waiting.add(() -> fill(member, block));
    }
    return group;
  }

  private void fill(Entity representation, Block block) {
    List<Entity> items = representation.refs("items");
    if (!block.flat() && items.stream().anyMatch(item -> item.is("mapped_item"))) {
      items = items.stream().filter(item -> !onlyColours(item)).toList();
    }
    items = items.stream().filter(item -> !isStyledText(item)).toList();
    new ItemWalk(block, budget, this::promise).draw(items, ItemPicture.Role.SHAPE);
    for (RepresentationTree.Component component : assemblies.componentsOf(representation)) {
      Entity relationship = component.relationship();
      Entity inner = component.representation();
      budget.attempt(
          relationship,
          () -> {
            Transform transform = MappingReader.between(relationship, inner, representation);
            block.add(relationship, promise(inner), transform);
          });
    }
  }
}
