package org.steplink.analyser.diff.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.assembly.PlacedItem;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** One side of a comparison: some subjects, and the geometry among which they lie. */
public final class PartView {
  private final ModelGraph model;
  private final Parts parts;
  private final Function<String, List<Entity>> instances;
  private final Map<Entity, List<Piece>> pieces = new LinkedHashMap<>();
  private final Set<Piece> borrowed = new LinkedHashSet<>();
  private boolean placed;

  private PartView(
      ModelGraph model,
      Parts parts,
      List<Entity> subjects,
      Function<String, List<Entity>> instances,
      Predicate<Entity> own) {
    this.model = model;
    this.parts = parts;
    this.instances = instances;
    ProductFinder products = new ProductFinder();
    boolean assembly = AssemblyFrame.concerns(model);
    for (Entity subject : subjects) {
      List<PlacedItem> items =
          assembly ? new AssemblyFrame(subject, products).geometry() : List.of();
      boolean reachesOut =
          items.stream()
              .anyMatch(
                  each -> !each.path().steps().isEmpty() || each.item().model() != subject.model());
      List<Piece> linked = reachesOut ? PlacedItem.pieces(items) : Piece.of(subject.geometry());
      pieces.put(subject, linked);
      placed |= reachesOut;
      linked.stream().filter(piece -> reachesOut || !own.test(piece.item())).forEach(borrowed::add);
    }
  }

  /** Some subjects among all of a model's geometry. */
  public static PartView whole(ModelGraph model, Parts parts, List<Entity> subjects) {
    return new PartView(model, parts, subjects, model::all, item -> true);
  }

  /** The subjects of a product among its geometry. With null, those of no product. */
  public static PartView of(
      ModelGraph model, Parts parts, @Nullable Entity product, List<Entity> subjects) {
    return new PartView(
        model,
        parts,
        subjects,
        entity -> parts.all(entity, product),
        item -> Objects.equals(parts.productOf(item), product));
  }

  public ModelGraph model() {
    return model;
  }

  public String partOf(Entity subject) {
    return parts.nameOf(subject);
  }

  /** Each subject's geometry, with that of components where the assembly places it. */
  public Map<Entity, List<Piece>> pieces() {
    return pieces;
  }

  /** Whether some subject reaches into a component. */
  public boolean isAssembly() {
    return placed;
  }

  List<Entity> all(String entity) {
    return instances.apply(entity);
  }

  /** What the subjects lie on in components, and the other faces of those same components. */
  Stream<Piece> inComponents() {
    Set<List<Object>> seen = new HashSet<>();
    List<Piece> all = new ArrayList<>(borrowed);
    for (Piece piece : borrowed) {
      Entity shape = piece.representation();
      if (shape != null && seen.add(List.of(shape, piece.motion()))) {
        Piece.of(shape.refs("items")).stream()
            .filter(each -> each.item().is("face"))
            .forEach(face -> all.add(face.moved(piece.motion())));
      }
    }
    return all.stream();
  }
}
