package org.steplink.queries.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;

/** A directed graph, to be written as one of the relations that must have no cycle. */
record Digraph(int nodes, List<Arc> arcs) {
  /** The instance number of the first arc. Node n is instance n + 1. */
  static final long FIRST_ARC = 100_000;

  /** The instance number of node 0's representation_map. */
  static final long FIRST_MAP = 200_000;

  record Arc(int from, int to) {}

  static Digraph chain(int length, IntUnaryOperator numbering) {
    return new Digraph(
        length,
        IntStream.range(1, length)
            .mapToObj(i -> new Arc(numbering.applyAsInt(i - 1), numbering.applyAsInt(i)))
            .toList());
  }

  static Digraph ring(int length) {
    return chain(length, i -> i).with(length - 1, 0);
  }

  /** It has 2 to the power of {@code diamonds} paths from node 0 to the last. */
  static Digraph ladder(int diamonds) {
    List<Arc> arcs = new ArrayList<>();
    for (int top = 0; top < 3 * diamonds; top += 3) {
      for (int side = top + 1; side <= top + 2; side++) {
        arcs.add(new Arc(top, side));
        arcs.add(new Arc(side, top + 3));
      }
    }
    return new Digraph(3 * diamonds + 1, arcs);
  }

  static Digraph random(int nodes, int arcs, long seed) {
    Random random = new Random(seed);
    return new Digraph(
        nodes,
        IntStream.range(0, arcs)
            .mapToObj(i -> new Arc(random.nextInt(nodes), random.nextInt(nodes)))
            .toList());
  }

  Digraph with(int from, int to) {
    List<Arc> more = new ArrayList<>(arcs);
    more.add(new Arc(from, to));
    return new Digraph(nodes, more);
  }

  StepFile asAspects() {
    return related("SHAPE_ASPECT('','',$,.T.)", "SHAPE_ASPECT_RELATIONSHIP('','',#%s,#%s)");
  }

  StepFile asAssembly() {
    return related(
        "PRODUCT_DEFINITION('','',$,$)", "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#%s,#%s,$)");
  }

  StepFile asOcclusions() {
    return related("PRESENTATION_VIEW('',$,$)", "OCCLUSION_PRECEDENCE(#%s,#%s,$)");
  }

  StepFile asMappings() {
    StringBuilder data = new StringBuilder();
    List<List<Long>> items = new ArrayList<>();
    IntStream.range(0, nodes).forEach(node -> items.add(new ArrayList<>()));
    for (int i = 0; i < arcs.size(); i++) {
      items.get(arcs.get(i).from()).add(FIRST_ARC + i);
      add(data, FIRST_ARC + i, "MAPPED_ITEM('',#" + (FIRST_MAP + arcs.get(i).to()) + ",$)");
    }
    for (int node = 0; node < nodes; node++) {
      String held = items.get(node).stream().map(id -> "#" + id).collect(Collectors.joining(","));
      add(data, node + 1L, "SHAPE_REPRESENTATION('',(" + held + "),$)");
      add(data, FIRST_MAP + node, "REPRESENTATION_MAP($,#" + (node + 1) + ")");
    }
    return file(data);
  }

  private StepFile related(String node, String arc) {
    StringBuilder data = new StringBuilder();
    IntStream.rangeClosed(1, nodes).forEach(id -> add(data, id, node));
    for (int i = 0; i < arcs.size(); i++) {
      add(data, FIRST_ARC + i, arc.formatted(arcs.get(i).from() + 1, arcs.get(i).to() + 1));
    }
    return file(data);
  }

  private static void add(StringBuilder data, long id, String record) {
    data.append('#').append(id).append('=').append(record).append(";\n");
  }

  private static StepFile file(CharSequence data) {
    return Part21Reader.parse(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;\n"
            + data
            + "ENDSEC;END-ISO-10303-21;",
        "graph");
  }
}
