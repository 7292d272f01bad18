package org.steplink.analyser.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Placement;
import org.steplink.queries.graph.Entity;

/** An aspect or a piece of geometry, with the way into the component in which it was reached. */
public record PlacedItem(Entity item, OccurrencePath path) {
  private static final String CHAIN = "chain_based_item_identified_representation_usage";

  /** An aspect at which a way starts. */
  public static PlacedItem of(Entity aspect) {
    return entering(aspect, OccurrencePath.NONE);
  }

  /** An aspect of an occurrence's own shape lies in that occurrence. */
  private static PlacedItem entering(Entity aspect, OccurrencePath path) {
    Entity shape = aspect.ref("of_shape");
    Entity owner = shape == null ? null : shape.ref("definition");
    return new PlacedItem(
        aspect,
        owner != null && owner.is("assembly_component_usage")
            ? path.then(OccurrencePath.of(owner))
            : path);
  }

  /** The aspects that this one leads on to, in any model. */
  public List<PlacedItem> members() {
    List<PlacedItem> members = new ArrayList<>();
    for (Entity member : withElsewhere(item.memberAspects(), false)) {
      waysTo(member).forEach(way -> members.add(entering(member, way)));
    }
    // A way that has run in a circle, or cannot be placed, must not grow for ever.
    members.replaceAll(
        member ->
            member.path.placement() == null
                ? new PlacedItem(member.item, unplaced(member.item))
                : member);
    return members;
  }

  /** The geometry that this aspect has itself, in any model. */
  public List<PlacedItem> geometry() {
    return withElsewhere(item.ownGeometry(), true).stream()
        .flatMap(each -> waysTo(each).stream().map(way -> new PlacedItem(each, way)))
        .toList();
  }

  private static OccurrencePath unplaced(Entity at) {
    return new OccurrencePath(List.of(at), null, at);
  }

  private List<Entity> withElsewhere(List<Entity> own, boolean geometry) {
    if (!item.modelGraph().reachesOtherModels()) {
      return own;
    }
    Stream<Entity> elsewhere =
        Stream.concat(item.waysElsewhere().stream(), item.counterparts().stream());
    return Stream.concat(own.stream(), elsewhere.filter(each -> isGeometry(each) == geometry))
        .toList();
  }

  static boolean isGeometry(Entity instance) {
    return instance.is("representation_item") && instance.counterparts().isEmpty();
  }

  /** One aspect may hold the same face in several occurrences, by a chain for each. */
  private List<OccurrencePath> waysTo(Entity end) {
    Entity location = item.is("component_path_shape_aspect") ? item.refAcross("location") : null;
    if (location != null
        && (end.equals(item.refAcross("component_shape_aspect"))
            || item.counterparts().contains(end))) {
      return List.of(path.then(OccurrencePath.of(location)));
    }
    List<OccurrencePath> chained =
        (end.model() == item.model()
                ? end.usedBy(CHAIN, "identified_item")
                : item.usedBy(CHAIN, "definition"))
            .stream()
                .filter(
                    usage ->
                        item.equals(usage.ref("definition"))
                            && usage.refsAcross("identified_item").contains(end))
                .map(usage -> path.then(OccurrencePath.ofChain(usage)))
                .toList();
    return chained.isEmpty() ? List.of(path) : chained;
  }

  /** The pieces of some geometry, each moved along its way if that is known. */
  public static List<Piece> pieces(Collection<PlacedItem> items) {
    Map<OccurrencePath, List<Entity>> byPath = new LinkedHashMap<>();
    items.forEach(
        each -> byPath.computeIfAbsent(each.path, key -> new ArrayList<>()).add(each.item));
    List<Piece> pieces = new ArrayList<>();
    byPath.forEach(
        (way, own) -> {
          Placement placement = Objects.requireNonNullElse(way.placement(), Placement.IDENTITY);
          Piece.of(own).forEach(piece -> pieces.add(piece.moved(placement)));
        });
    return pieces;
  }
}
