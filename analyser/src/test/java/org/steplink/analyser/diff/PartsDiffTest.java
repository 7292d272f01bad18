package org.steplink.analyser.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.diff.PartChange.Kind;
import org.steplink.analyser.samples.AssemblyFile;
import org.steplink.analyser.samples.AssemblyFile.Occurrence;
import org.steplink.analyser.samples.AssemblyFile.Part;
import org.steplink.analyser.samples.AssemblyFile.Solid;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.queries.graph.ModelGraph;

class PartsDiffTest {
  /** Two parts of one shape on a shaft, and a third that may differ. */
  private record Design(
      String first, double firstFit, double secondFit, double gap, String third, int thirds) {
    String text() {
      AssemblyFile file = new AssemblyFile("stack.stp");
      Part top = file.part("TOP");
      long lower = roller(file, top, first, firstFit, 0);
      file.distance(top, lower, roller(file, top, "SLEEVE", secondFit, gap), 40);
      Part extra = file.part(third);
      Solid solid = file.cylinder(extra, third.length() * 10, 0, third.length());
      file.datum(extra, "A", solid.bottom());
      IntStream.range(0, thirds).forEach(i -> file.place(top, extra, 100 * (i + 1), 0, 0));
      return file.text();
    }

    private static long roller(AssemblyFile file, Part top, String name, double fit, double z) {
      Part part = file.part(name);
      Solid solid = file.cylinder(part, 10, 0, 30);
      file.diameter(part, file.aspect(part, solid.side()), 10, fit);
      Occurrence occurrence = file.place(top, part, 0, 0, z);
      return file.through(file.aspect(part, solid.top()), occurrence);
    }
  }

  private static final List<ModelGraph> MODELS =
      TracedModels.ofTexts(
          Stream.of(
                  new Design("ROLLER", 0.1, 0.02, 40, "NUT", 2),
                  new Design("ROLLER", 0.02, 0.1, 40, "NUT", 2),
                  new Design("ROLLER", 0.1, 0.02, 43, "NUT", 1),
                  new Design("SPINDLE", 0.1, 0.02, 40, "WASHER", 2))
              .map(Design::text)
              .toList());

  @Test
  void partsOfOneShapeThatSwapTolerancesBothChange() {
    DiffReport report = diff(1);
    assertThat(report.changes())
        .extracting(Change::product, Change::what)
        .containsExactlyInAnyOrder(
            tuple("ROLLER", List.of(What.TOLERANCE)), tuple("SLEEVE", List.of(What.TOLERANCE)));
    assertThat(report.parts()).isEmpty();
  }

  @Test
  void aMoveMakesTheAssemblysDimensionStale() {
    DiffReport report = diff(2);
    assertThat(report.changes())
        .extracting(Change::product, change -> change.what().get(0))
        .containsExactly(tuple("TOP", What.STALE));
    assertThat(report.changes().get(0).sentence()).contains("now measures 43");
    assertThat(report.parts())
        .extracting(PartChange::product, PartChange::sentence)
        .containsExactly(
            tuple("NUT", "an occurrence at (200, 0, 0) is gone in TOP, which has 1 for 2"),
            tuple("SLEEVE", "moved 3 mm, from (0, 0, 40) to (0, 0, 43) in TOP"));
  }

  @Test
  void oneDatumAIsNotTakenForAnotherPartsButARenamedPartIsKnown() {
    DiffReport report = diff(3);
    assertThat(report.parts())
        .extracting(PartChange::kind, PartChange::product)
        .containsExactly(
            tuple(Kind.REMOVED, "NUT"),
            tuple(Kind.ADDED, "WASHER"),
            tuple(Kind.RENAMED, "SPINDLE"));
    assertThat(report.changes())
        .extracting(Change::product, Change::what)
        .containsExactly(tuple("NUT", List.of(What.REMOVED)), tuple("WASHER", List.of(What.ADDED)));
  }

  @Test
  void linksThatBreakInTwoPartsAreEachOfferedTheirOwnPartsFace() {
    AssemblyFile file = new AssemblyFile("pair.stp");
    Part top = file.part("TOP");
    Map<String, Long> faces = new HashMap<>();
    for (String name : List.of("ROLLER", "SLEEVE")) {
      Part part = file.part(name);
      Solid solid = file.cylinder(part, 10, 0, 30);
      file.diameter(part, file.aspect(part, solid.side()), 10, 0.1);
      file.place(top, part, 0, 0, 40 * faces.size());
      faces.put(name, solid.side());
    }
    String unlinked = file.text().replaceAll("#\\d+=GEOMETRIC_ITEM_SPECIFIC_USAGE\\(.*\\n", "");
    List<ModelGraph> models = TracedModels.ofTexts(List.of(file.text(), unlinked));

    assertThat(Differ.compare(models.get(0), models.get(1)).changes())
        .hasSize(2)
        .allSatisfy(
            change ->
                assertThat(change.replacements())
                    .extracting(Change.Replacement::id)
                    .containsExactly(faces.get(change.product())));
  }

  private static DiffReport diff(int revision) {
    return Differ.compare(MODELS.get(0), MODELS.get(revision));
  }
}
