package org.steplink.analyser.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.MappingReader;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Transform;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.scene.assembly.BlockBuilder;
import org.steplink.analyser.scene.assembly.BlockUnfolder;
import org.steplink.analyser.scene.assembly.RepresentationTree;
import org.steplink.analyser.scene.drawing.DrawingBudget;
import org.steplink.analyser.scene.figure.Block;
import org.steplink.analyser.scene.figure.Figure;
import org.steplink.analyser.scene.figure.ItemPicture;
import org.steplink.analyser.scene.figure.ItemPicture.Role;
import org.steplink.analyser.scene.figure.SavedView;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Decides which of a model's representations make up which figure. */
final class SceneBuilder {
  private final ModelGraph model;
  private final List<Entity> wanted;
  private final DrawingBudget budget;
  private final RepresentationTree assemblies;
  private final BlockBuilder blocks;
  private final Block space = Block.group();
  private final Block plane = Block.group();

  SceneBuilder(ModelGraph model, Collection<Entity> wanted) {
    this.model = model;
    this.wanted = wanted.stream().distinct().sorted(Comparator.comparingLong(Entity::id)).toList();
    this.budget = new DrawingBudget(wanted);
    this.assemblies = new RepresentationTree(model);
    this.blocks = new BlockBuilder(assemblies, budget);
  }

  Scene build() {
    List<SavedView> views = savedViews();
    addShapes(false);
    addAnnotation(false);
    Map<Entity, Block> sheets = new LinkedHashMap<>();
    for (Entity area : model.all("presentation_area")) {
      if (!blocks.has(area) && !assemblies.isPlaced(area)) {
        sheets.put(area, sheet(area));
      }
    }
    if (sheets.isEmpty()) {
      addShapes(true);
    }
    addAnnotation(true);
    addLeftovers();
    List<Figure> figures = new ArrayList<>();
    sheets.forEach(
        (area, block) -> {
          String name = ("Sheet " + area.text("name")).strip();
          figures.add(new Figure(name, true, BlockUnfolder.of(block, true, budget), List.of()));
        });
    figures.add(new Figure("Model", false, BlockUnfolder.of(space, false, budget), views));
    figures.add(new Figure("Drawing", true, BlockUnfolder.of(plane, false, budget), List.of()));
    figures.removeIf(SceneBuilder::isBlank);
    return new Scene(figures, planes(), budget.notDrawn());
  }

  private SortedMap<Long, Placement> planes() {
    SortedMap<Long, Placement> planes = new TreeMap<>();
    for (Entity annotationPlane : model.all("annotation_plane")) {
      Placement place = SavedView.placementOf(annotationPlane);
      for (Entity element : annotationPlane.refs("elements")) {
        if (place != null) {
          Stream.concat(
                  Stream.of(element), element.usedBy("draughting_callout", "contents").stream())
              .filter(budget::isWanted)
              .forEach(callout -> planes.putIfAbsent(callout.id(), place));
        }
      }
    }
    return planes;
  }

  private static boolean isBlank(Figure figure) {
    return figure.uses().stream()
        .flatMap(use -> use.block().pieces().stream())
        .noneMatch(piece -> piece.role() == Role.SHAPE || piece.role() == Role.NOTE);
  }

  private List<SavedView> savedViews() {
    List<SavedView> views = new ArrayList<>();
    for (Entity draughting : model.all("draughting_model")) {
      List<SavedView> own = SavedView.in(draughting);
      if (!own.isEmpty()) {
        own.forEach(view -> views.add(view.named("Saved: " + view.name())));
        budget.want(SavedView.annotationsOf(draughting));
      }
    }
    List<Entity> planes = model.all("annotation_plane");
    if (!planes.isEmpty() && views.stream().noneMatch(SavedView::isOblique)) {
      views.add(SavedView.facing(planes));
    }
    return views;
  }

  private void addShapes(boolean flat) {
    List<Entity> shapes =
        model.all("shape_representation").stream()
            .filter(shape -> RepresentationTree.isShape(shape) && Block.isFlat(shape) == flat)
            .filter(shape -> assemblies.groupOf(shape).get(0).equals(shape))
            .filter(assemblies::isProductShape)
            .sorted(Comparator.comparing(assemblies::isPlaced))
            .toList();
    // A placed shape is left over at the end only in a cycle, or where its placement is unreadable.
    for (Entity shape : shapes) {
      if (!blocks.has(shape)) {
        (flat ? plane : space).add(shape, blocks.of(shape), Transform.IDENTITY);
      }
    }
  }

  // Saved views repeat the annotation of the main model, so each space gets one block for all.
  private void addAnnotation(boolean flat) {
    Map<List<Entity>, List<Entity>> byContext = new LinkedHashMap<>();
    for (Entity draughting : model.all("draughting_model")) {
      if (Block.isFlat(draughting) == flat && !blocks.has(draughting)) {
        byContext
            .computeIfAbsent(draughting.refs("context_of_items"), key -> new ArrayList<>())
            .add(draughting);
      }
    }
    for (List<Entity> models : byContext.values()) {
      List<Entity> items =
          models.stream()
              .flatMap(draughting -> draughting.refs("items").stream())
              .filter(item -> !budget.wasReached(item) && !blocks.onlyColours(item))
              .filter(item -> !mapsModel(item))
              .distinct()
              .toList();
      blocks.draw(overlay(models.get(0), true), walk -> walk.draw(items, Role.SHAPE));
    }
  }

  private boolean mapsModel(Entity item) {
    Entity mapped = MappingReader.mapped(item);
    return mapped != null && (blocks.has(mapped) || mapped.is("draughting_model"));
  }

  /** A new block with a representation's coordinates, placed wherever its shape is. */
  private Block overlay(Entity representation, boolean modelOnly) {
    Block block = Block.of(representation);
    Block host = blocks.hostOf(representation);
    Transform transform = Transform.IDENTITY;
    for (Entity item : host == null ? representation.refs("items") : List.<Entity>of()) {
      Entity shape = MappingReader.mapped(item);
      if (host == null && shape != null && RepresentationTree.isShape(shape) && blocks.has(shape)) {
        host = blocks.hostOf(shape);
        transform =
            Objects.requireNonNullElse(
                MappingReader.inverseOf(item, block.millimetres()), transform);
      }
    }
    Block parent = host != null ? host : block.flat() ? plane : space;
    parent
        .children()
        .add(
            new Block.Child(
                representation, block, transform, List.of(), false, Set.of(), modelOnly));
    return block;
  }

  private Block sheet(Entity area) {
    Block sheet = Block.of(area);
    sheet.add(area, blocks.of(area), Transform.IDENTITY);
    for (Entity box : area.refs("items")) {
      if (box.is("planar_box") && !box.usedBy("presentation_size", "size").isEmpty()) {
        ItemPicture edge = new ItemPicture(Role.SHEET);
        if (budget.attempt(box, () -> edge.line(MappingReader.box(box)))) {
          sheet.pieces().add(edge);
        }
      }
    }
    return sheet;
  }

  // What is wanted but in no picture yet: supplemental geometry, a face dropped from its shell.
  private void addLeftovers() {
    Map<Entity, List<Entity>> byHome = new LinkedHashMap<>();
    for (Entity item : wanted) {
      if (!budget.wasReached(item) && item.is("representation_item")) {
        List<Entity> parts = item.is("draughting_callout") ? item.refs("contents") : List.of(item);
        List<Entity> missing = parts.stream().filter(part -> !budget.wasReached(part)).toList();
        Entity home = missing.isEmpty() ? null : homeOf(item);
        if (home != null) {
          byHome.computeIfAbsent(home, key -> new ArrayList<>()).addAll(missing);
        } else {
          missing.forEach(budget::leaveOut);
        }
      }
    }
    double size = byHome.isEmpty() ? 0 : aidSize();
    byHome.forEach(
        (home, items) -> {
          Map<Boolean, List<Entity>> notes =
              items.stream()
                  .collect(Collectors.groupingBy(item -> item.is("annotation_occurrence")));
          blocks.draw(
              overlay(home, false),
              walk -> {
                walk.draw(notes.getOrDefault(true, List.of()), Role.NOTE);
                walk.drawAids(notes.getOrDefault(false, List.of()), size);
              });
        });
  }

  /** The representation in whose coordinates an item is given. */
  private static @Nullable Entity homeOf(Entity item) {
    Stream<Entity> holders =
        Stream.concat(Stream.of(item), item.refs("contents").stream())
            .flatMap(part -> part.usedBy("representation", "items").stream());
    Stream<Entity> named =
        item.usedBy("item_identified_representation_usage", "identified_item").stream()
            .flatMap(usage -> usage.refs("used_representation").stream());
    return Stream.concat(holders, named).findFirst().orElse(null);
  }

  // A fraction of the part, by a measure that a stray point does not sway.
  private double aidSize() {
    List<Vector> starts = new ArrayList<>();
    for (Figure.Use use : BlockUnfolder.of(space, false, budget)) {
      for (ItemPicture piece : use.block().pieces()) {
        if (piece.role() == Role.SHAPE && !piece.lines().isEmpty()) {
          starts.add(use.transform().apply(piece.lines().get(0).get(0)));
        }
      }
    }
    double[] distances =
        starts.stream()
            .mapToDouble(start -> start.distanceTo(starts.get(starts.size() / 2)))
            .sorted()
            .toArray();
    double reach = distances.length == 0 ? 0 : distances[distances.length * 9 / 10];
    return reach > 0 ? reach / 8 : 10;
  }
}
