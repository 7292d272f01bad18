package org.steplink.queries.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.steplink.queries.rules.Digraph.FIRST_ARC;
import static org.steplink.queries.rules.Digraph.FIRST_MAP;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.steplink.importer.part21.StepFile;
import org.steplink.queries.DerivedStore;

/** The cycle rules on graphs where a search by paths, or from every node, would never finish. */
class CycleShapesIT {
  private static final int LONG = 10_000;
  private static final Digraph RANDOM = Digraph.random(120, 150, 7);

  private static DerivedStore store;

  @BeforeAll
  static void loadAndDerive() {
    Map<String, StepFile> files = new HashMap<>();
    files.put("ladder of aspects", Digraph.ladder(40).asAspects());
    files.put("ladder of mappings", Digraph.ladder(40).asMappings());
    files.put("closed ladder", Digraph.ladder(40).with(120, 0).asAssembly());
    // Numbered 0, 9999, 1, 9998..., so that no search can be cut short by the numbers.
    files.put("chain", Digraph.chain(LONG, i -> i % 2 == 0 ? i / 2 : LONG - 1 - i / 2).asAspects());
    files.put("ring", Digraph.ring(LONG).asMappings());
    files.put("small ring", Digraph.ring(2).asAspects());
    files.put("random mappings", RANDOM.asMappings());
    files.put("random occlusions", RANDOM.asOcclusions());
    store = new DerivedStore(List.copyOf(files.keySet()), files::get);
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void laddersAndChainsHaveNoCycle() {
    assertEquals(List.of(), found("cycle.shape-aspect", "ladder of aspects"));
    assertEquals(List.of(), found("mapped_item.wr1", "ladder of mappings"));
    assertEquals(List.of(), found("cycle.shape-aspect", "chain"));
  }

  @Test
  void aShortCycleIsSpelledOut() {
    Violation only = found("cycle.shape-aspect", "small ring").get(0);
    assertEquals(List.of(1L, FIRST_ARC, 2L, FIRST_ARC + 1, 1L), only.path());
    assertEquals("it is a member of itself: #1 > #100000 > #2 > #100001 > #1", only.message());
  }

  @Test
  void aClosedLadderIsOneFindingWithOneWayRound() {
    List<Violation> found = found("cycle.assembly", "closed ladder");
    assertEquals(List.of(FIRST_ARC), ids(found));
    assertEquals(2 * 81, new HashSet<>(found.get(0).path()).size());
    assertEquals(2 * 81 + 1, found.get(0).path().size());
  }

  @Test
  void everyItemOfARingIsFoundAndTheFirstHasThePath() {
    List<Violation> found = found("mapped_item.wr1", "ring");
    assertEquals(LONG, found.size());
    assertEquals(3 * LONG + 1, found.get(0).path().size());
    assertEquals(List.of(), found.get(1).path());
    assertTrue(found.stream().allMatch(one -> one.message().endsWith("29988 more > #100000")));
  }

  @Test
  void aMappedItemIsFoundExactlyWhenItLiesOnACycle() {
    List<Violation> found = found("mapped_item.wr1", "random mappings");
    assertEquals(arcsWhere(CycleShapesIT::liesOnACycle), ids(found));
    for (Violation violation : found) {
      List<Long> path = violation.path();
      assertEquals(violation.id(), path.get(0));
      assertEquals(violation.id(), path.get(path.size() - 1));
      for (int i = 0; i + 3 < path.size(); i += 3) {
        int node = arc(path.get(i)).to();
        assertEquals(List.of(FIRST_MAP + node, node + 1L), path.subList(i + 1, i + 3));
        assertEquals(node, arc(path.get(i + 3)).from());
      }
    }
  }

  @Test
  void aPrecedenceIsFoundExactlyWhenItLiesOnOrBelowACycle() {
    Set<Integer> below = new HashSet<>();
    arcsWhere(CycleShapesIT::liesOnACycle).forEach(id -> below.addAll(reach(arc(id).to())));
    assertEquals(
        arcsWhere(i -> below.contains(RANDOM.arcs().get(i).from())),
        ids(found("occlusion_precedence.wr1", "random occlusions")));
  }

  @Test
  void theSearchLeavesNoWorkingProperty() {
    String cypher =
        "MATCH (n)-[:CYCLE_HOP]-() WHERE any(key IN keys(n) WHERE key ENDS WITH 'Group') RETURN n LIMIT 1";
    assertEquals(List.of(), store.runner().database().read(cypher, Map.of()));
  }

  private static boolean liesOnACycle(int index) {
    Digraph.Arc arc = RANDOM.arcs().get(index);
    return reach(arc.to()).contains(arc.from());
  }

  private static Set<Integer> reach(int start) {
    Set<Integer> reached = new HashSet<>(Set.of(start));
    for (int round = 0; round < RANDOM.nodes(); round++) {
      RANDOM.arcs().stream()
          .filter(arc -> reached.contains(arc.from()))
          .forEach(arc -> reached.add(arc.to()));
    }
    return reached;
  }

  private static List<Long> arcsWhere(IntPredicate test) {
    List<Long> ids =
        IntStream.range(0, RANDOM.arcs().size()).filter(test).mapToObj(i -> FIRST_ARC + i).toList();
    assertFalse(ids.isEmpty() || ids.size() == RANDOM.arcs().size(), "the seed proves nothing");
    return ids;
  }

  private static Digraph.Arc arc(long id) {
    return RANDOM.arcs().get(Math.toIntExact(id - FIRST_ARC));
  }

  private static List<Long> ids(List<Violation> violations) {
    return violations.stream().map(Violation::id).toList();
  }

  private static List<Violation> found(String rule, String model) {
    return new RuleRunner(store.runner())
        .violations(RuleCatalogue.bundled().find(rule).orElseThrow()).stream()
            .filter(violation -> store.nameOf(violation.model()).equals(model))
            .toList();
  }
}
