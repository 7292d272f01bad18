package org.steplink.analyser.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** The coordinates of the part that a subject belongs to, into which its geometry is brought. */
public final class AssemblyFrame {
  private static final int DEEPEST = 200;
  private static final int MOST_ASPECTS = 100_000;

  private final Entity subject;
  private final ProductFinder products;
  private final Map<List<Entity>, List<List<Entity>>> ways = new HashMap<>();

  public AssemblyFrame(Entity subject, ProductFinder products) {
    this.subject = subject;
    this.products = products;
  }

  /** Whether any subject of a model can reach into a component. */
  public static boolean concerns(ModelGraph model) {
    return model.reachesOtherModels()
        || !model.all("assembly_component_usage").isEmpty()
        || !model.all("chain_based_item_identified_representation_usage").isEmpty();
  }

  /**
   * All the subject's or aspect's geometry in any model, with the ways that the files spell out.
   */
  public List<PlacedItem> linked() {
    Set<Entity> own = new HashSet<>(subject.geometry());
    boolean isAspect = subject.text("linkKind").isEmpty();
    Set<PlacedItem> found = new LinkedHashSet<>();
    Set<PlacedItem> seen = new HashSet<>();
    Deque<PlacedItem> pending = new ArrayDeque<>(List.of(PlacedItem.of(subject)));
    while (!pending.isEmpty() && seen.size() < MOST_ASPECTS) {
      PlacedItem next = pending.remove();
      if (seen.add(next)) {
        found.addAll(next.geometry());
        pending.addAll(next.members());
        for (Entity tie : next.item().ties()) {
          if (PlacedItem.isGeometry(tie)) {
            found.add(new PlacedItem(tie, next.path()));
          } else if (!tie.equals(next.item())) {
            pending.add(new PlacedItem(tie, next.path().then(PlacedItem.of(tie).path())));
          }
        }
      }
    }
    return found.stream()
        .filter(
            each -> isAspect || each.item().model() != subject.model() || own.contains(each.item()))
        .toList();
  }

  /** The same, with the ways completed if it lies in several parts or in another model. */
  public List<PlacedItem> geometry() {
    List<PlacedItem> items = linked();
    boolean plain =
        items.stream()
                .allMatch(
                    each -> each.path().steps().isEmpty() && each.item().model() == subject.model())
            && items.stream()
                    .map(each -> Optional.ofNullable(products.of(each.item())))
                    .distinct()
                    .count()
                < 2;
    return plain ? items : items.stream().map(this::completed).toList();
  }

  /**
   * An item with its whole way from the subject's part. What the file leaves out is supplied where
   * the component occurs only once; otherwise the way has no placement.
   */
  public PlacedItem completed(PlacedItem placed) {
    OccurrencePath path = placed.path();
    Entity own = products.of(subject);
    Entity owner = products.of(placed.item());
    Entity top = path.top();
    if (top == null) {
      return new PlacedItem(placed.item(), between(own, owner));
    }
    Entity start = products.of(top);
    OccurrencePath whole =
        (own == null || start == null ? OccurrencePath.NONE : between(own, start)).then(path);
    Entity leaf = Occurrences.component(path.steps().get(path.steps().size() - 1));
    boolean deeper = leaf != null && owner != null && !ways(leaf, owner, 0).isEmpty();
    return new PlacedItem(placed.item(), deeper ? whole.then(between(leaf, owner)) : whole);
  }

  private OccurrencePath between(@Nullable Entity assembly, @Nullable Entity part) {
    List<List<Entity>> found =
        assembly == null || part == null ? List.of() : ways(assembly, part, 0);
    if (found.size() != 1) {
      return new OccurrencePath(List.of(subject), null, subject);
    }
    return found.get(0).stream()
        .map(OccurrencePath::of)
        .reduce(OccurrencePath.NONE, OccurrencePath::then);
  }

  /** Up to two ways from a product down to another, since only a single one is of use. */
  private List<List<Entity>> ways(Entity from, Entity to, int depth) {
    if (from.equals(to)) {
      return List.of(List.of());
    }
    List<Entity> key = List.of(from, to);
    List<List<Entity>> known = ways.putIfAbsent(key, List.of());
    if (known != null || depth > DEEPEST) {
      return known == null ? List.of() : known;
    }
    List<List<Entity>> found = new ArrayList<>();
    Occurrences.counterparts(from).forEach(same -> found.addAll(ways(same, to, depth + 1)));
    for (Entity occurrence : Occurrences.in(from)) {
      Entity component = found.size() > 1 ? null : Occurrences.component(occurrence);
      for (List<Entity> rest :
          component == null ? List.<List<Entity>>of() : ways(component, to, depth + 1)) {
        found.add(Stream.concat(Stream.of(occurrence), rest.stream()).toList());
      }
    }
    List<List<Entity>> few = found.stream().limit(2).toList();
    ways.put(key, few);
    return few;
  }
}
