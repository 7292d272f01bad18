package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.steplink.importer.Threads;

/**
 * The share of a file that link tracing and the bundled rules can reach. Most of a file is the
 * inside of curves, faces and meshes, and of that it keeps only:
 *
 * <ul>
 *   <li>what another kind of instance names, so that no such instance loses a reference;
 *   <li>what lies above an item that can be linked, on the way up to its representation;
 *   <li>what lies below an item of presentation, such as the boundary of a fill area;
 *   <li>what departs from its schema.
 * </ul>
 */
final class RuleGraph implements InstanceGraph {
  private static final Set<String> GEOMETRY =
      labels(
          "point direction vector placement curve surface composite_curve_segment surface_patch"
              + " topological_representation_item tessellated_item geometric_set solid_model"
              + " shell_based_surface_model");

  /** These name geometry only to style it or to give it a name. */
  private static final Set<String> MARKS =
      labels("styled_item id_attribute uuid_attribute presentation_layer_assignment invisibility");

  /** No statement looks inside the geometry that these name. */
  private static final Set<String> LINKS =
      labels(
          "representation annotation_occurrence item_identified_representation_usage"
              + " characterized_item_within_representation");

  private enum Role {
    GEOMETRY,
    MARK,
    LINK,
    OTHER
  }

  private final FileGraph file;
  private final InstanceTable table;
  private final Role[] roles;
  private final BitSet kept = new BitSet();
  private final int[] positions;

  RuleGraph(FileGraph file) {
    this.file = file;
    table = file.table();
    Map<String, Role> byType = new HashMap<>();
    file.labelsByType().forEach((type, labels) -> byType.put(type, role(labels)));
    roles = new Role[table.instances()];
    Arrays.setAll(roles, position -> byType.get(table.type(position)));
    choose();
    kept.set(table.instances(), file.size());
    positions = kept.stream().toArray();
  }

  private static Set<String> labels(String entities) {
    return Set.copyOf(Arrays.stream(entities.split(" ", -1)).map(GraphNames::label).toList());
  }

  private static Role role(List<String> labels) {
    if (labels.contains("UnknownEntity") || labels.contains("MappedItem")) {
      return Role.OTHER;
    } else if (!Collections.disjoint(labels, LINKS)) {
      return Role.LINK;
    } else if (!Collections.disjoint(labels, MARKS)) {
      return Role.MARK;
    }
    return Collections.disjoint(labels, GEOMETRY) ? Role.OTHER : Role.GEOMETRY;
  }

  private void choose() {
    Future<Referrers> reversed = Threads.start("referrers", table::referrers);
    BitSet upward = new BitSet();
    BitSet downward = new BitSet();
    for (int position = 0; position < roles.length; position++) {
      Role role = roles[position];
      if (role != Role.GEOMETRY || file.isMalformed(position)) {
        upward.set(position);
        downward.set(position, role == Role.OTHER);
        BitSet named = role == Role.MARK ? kept : upward;
        table.forEachReference(position, (type, index, target) -> named.set(target));
      }
    }
    Referrers referrers = Threads.await(reversed);
    keepGeometry(upward, from -> next -> referrers.forEach(from, next));
    keepGeometry(
        downward,
        from -> next -> table.forEachReference(from, (type, index, target) -> next.accept(target)));
  }

  /** The instances one reference away from some instance. */
  private interface Neighbours {
    void forEach(IntConsumer action);
  }

  /** Keeps the starts, and the geometry that can be reached from them through geometry. */
  private void keepGeometry(BitSet reached, IntFunction<Neighbours> neighbours) {
    List<Integer> open = new ArrayList<>();
    IntConsumer reach =
        next -> {
          if (roles[next] == Role.GEOMETRY && !reached.get(next)) {
            reached.set(next);
            open.add(next);
          }
        };
    for (int start : reached.stream().toArray()) {
      neighbours.apply(start).forEach(reach);
      while (!open.isEmpty()) {
        neighbours.apply(open.remove(open.size() - 1)).forEach(reach);
      }
    }
    kept.or(reached);
  }

  @Override
  public int size() {
    return positions.length;
  }

  @Override
  public GraphNode node(int position) {
    GraphNode whole = file.node(positions[position]);
    List<GraphNode.Edge> edges = new ArrayList<>(whole.edges().size());
    for (GraphNode.Edge edge : whole.edges()) {
      if (kept.get(edge.target())) {
        int target = Arrays.binarySearch(positions, edge.target());
        edges.add(new GraphNode.Edge(edge.type(), target, edge.properties()));
      }
    }
    return new GraphNode(whole.labels(), whole.properties(), edges);
  }

  @Override
  public Map<String, List<String>> labelsByType() {
    return file.labelsByType();
  }

  @Override
  public String dictionary() {
    return file.dictionary();
  }
}
