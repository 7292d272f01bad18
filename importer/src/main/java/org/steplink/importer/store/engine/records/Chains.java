package org.steplink.importer.store.engine.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.collections.api.list.primitive.IntList;

/**
 * Lays one graph's relationships out as Neo4j stores them: in doubly linked chains, one for each
 * node, or for a dense node one for each type and direction. All numbers are positions from 0.
 */
final class Chains {
  static final int NONE = -1;

  /** The first relationships of a dense node's three chains of one type. */
  record Group(int type, int outgoing, int incoming, int loops) {}

  private static final int OUTGOING = 0;
  private static final int INCOMING = 1;
  private static final int LOOPS = 2;
  private static final int DIRECTIONS = 3;

  private final Map<Integer, NavigableMap<Integer, Integer>> denseChainsByType = new HashMap<>();
  private final int[] degree;
  private final int denseDegree;
  private int chainCount;

  // Indexed by end: relationship r has its source end at 2r and its target end at 2r + 1.
  private final int[] chainOf;
  private final int[] previous;
  private final int[] next;

  // Indexed by chain. A sparse node's chain has the node's own number.
  private final int[] first;
  private final int[] length;

  /**
   * Links every end.
   *
   * @param ends the source and then the target of each relationship
   */
  Chains(int nodes, IntList ends, IntList types, int denseDegree) {
    this.denseDegree = denseDegree;
    degree = new int[nodes];
    ends.forEach(node -> degree[node]++);
    chainCount = nodes;
    chainOf = new int[ends.size()];
    Arrays.setAll(chainOf, end -> chain(end, ends, types));

    previous = none(ends.size());
    next = none(ends.size());
    first = none(chainCount);
    length = new int[chainCount];
    int[] lastEnd = none(chainCount);
    for (int end = 0; end < chainOf.length; end++) {
      if (!isSecondEndOfLoop(end)) {
        append(end, lastEnd);
      }
    }
  }

  private int chain(int end, IntList ends, IntList types) {
    int node = ends.get(end);
    if (!isDense(node)) {
      return node;
    }
    int direction = node == ends.get(end ^ 1) ? LOOPS : end % 2;
    return direction
        + denseChainsByType
            .computeIfAbsent(node, key -> new TreeMap<>())
            .computeIfAbsent(types.get(end / 2), type -> newGroup());
  }

  private int newGroup() {
    chainCount += DIRECTIONS;
    return chainCount - DIRECTIONS;
  }

  private void append(int end, int[] lastEnd) {
    int chain = chainOf[end];
    if (lastEnd[chain] == NONE) {
      first[chain] = end / 2;
    } else {
      next[lastEnd[chain]] = end / 2;
      previous[end] = lastEnd[chain] / 2;
    }
    lastEnd[chain] = end;
    length[chain]++;
  }

  // A loop stands in its chain once, and both its ends point the same way.
  private boolean isSecondEndOfLoop(int end) {
    return end % 2 == 1 && chainOf[end] == chainOf[end - 1];
  }

  int previous(int end) {
    return previous[isSecondEndOfLoop(end) ? end - 1 : end];
  }

  int next(int end) {
    return next[isSecondEndOfLoop(end) ? end - 1 : end];
  }

  /** The number of relationships in the chain that holds this end. */
  int length(int end) {
    return length[chainOf[end]];
  }

  boolean isDense(int node) {
    return degree[node] >= denseDegree;
  }

  /** The first relationship of a node that is not dense. */
  int first(int node) {
    return first[node];
  }

  /** The groups of a dense node, by rising type. */
  List<Group> groups(int node) {
    List<Group> groups = new ArrayList<>();
    denseChainsByType
        .getOrDefault(node, new TreeMap<>())
        .forEach(
            (type, chain) ->
                groups.add(
                    new Group(
                        type,
                        first[chain + OUTGOING],
                        first[chain + INCOMING],
                        first[chain + LOOPS])));
    return groups;
  }

  private static int[] none(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
