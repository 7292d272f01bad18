package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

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
 *
 * <p>It leaves out the properties that no statement reads, such as the triangles of a mesh.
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
  private final Predicate<String> isRead;
  private final InstanceTable table;
  private final Role[] roles;
  private final BitSet kept = new BitSet();
  private final int[] positions;

  RuleGraph(FileGraph file, Predicate<String> isRead) {
    this.isRead = isRead;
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
    ReferenceTable references = table.references();
    BitSet upward = new BitSet();
    BitSet downward = new BitSet();
    for (int position = 0; position < roles.length; position++) {
      Role role = roles[position];
      if (role != Role.GEOMETRY || file.isMalformed(position)) {
        upward.set(position);
        downward.set(position, role == Role.OTHER);
        BitSet named = role == Role.MARK ? kept : upward;
        references.forEachTarget(position, named::set);
      }
    }
    keepGeometry(upward, references.reversed()::forEach);
    keepGeometry(downward, references::forEachTarget);
  }

  /** The instances one reference away from some instance. */
  private interface Neighbours {
    void forEach(int position, IntConsumer action);
  }

  /** Keeps the starts, and the geometry that can be reached from them through geometry. */
  private void keepGeometry(BitSet reached, Neighbours neighbours) {
    List<Integer> open = new ArrayList<>();
    IntConsumer reach =
        next -> {
          if (roles[next] == Role.GEOMETRY && !reached.get(next)) {
            reached.set(next);
            open.add(next);
          }
        };
    for (int start : reached.stream().toArray()) {
      neighbours.forEach(start, reach);
      while (!open.isEmpty()) {
        neighbours.forEach(open.remove(open.size() - 1), reach);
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
    whole.properties().keySet().removeIf(isRead.negate());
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
