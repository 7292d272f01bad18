package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.json.CheckJsonWriter;
import org.steplink.analyser.samples.LargeSample;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.graph.StoredTable;
import org.steplink.queries.references.StoredCopy;

/** What is left out of a throw-away store, and where instances are read from, changes no report. */
class ExtentIT {
  @TempDir Path folder;

  @Test
  void corpusGivesEqualReports() throws IOException {
    List<String> paths = new ArrayList<>();
    for (String part : List.of("nist", "pmi", "drawings", "ordinary", "assemblies")) {
      paths.add(ProjectFiles.corpus(part).toString());
    }
    String whole;
    long allNodes;
    try (Workspace workspace = Workspace.ofFiles(paths, ImportSettings.defaults())) {
      whole = json(workspace);
      allNodes = nodes(workspace);
    }
    try (Workspace workspace = reachable(paths)) {
      assertSameLines(json(workspace), whole);
      assertThat(nodes(workspace)).isLessThan(allNodes / 3);
      String meshes =
          "MATCH (n:TessellatedCurveSet|CoordinatesList) RETURN count(n), count(n.position_coords)";
      Record counts = workspace.database().read(meshes, Map.of()).get(0);
      assertThat(counts.get(0).asLong()).isPositive();
      assertThat(counts.get(1).asLong()).isZero();
    }
  }

  @Test
  void fixturesAndDamagedSamplesGiveEqualReportsAndInstances() throws IOException {
    Random random = new Random(11);
    for (int copy = 0; copy < 24; copy++) {
      String sample = copy % 3 == 0 ? "drawing.stp" : "bracket.stp";
      List<String> lines = Files.readAllLines(ProjectFiles.root().resolve("test-data/" + sample));
      Files.write(folder.resolve(copy + "-" + sample), damaged(lines, random));
    }
    List<String> paths =
        List.of(folder.toString(), ProjectFiles.root().resolve("test-data").toString());
    String whole;
    try (Workspace workspace = Workspace.ofFiles(paths, ImportSettings.defaults())) {
      whole = json(workspace);
      GraphReader fromStore = new GraphReader(workspace.database(), workspace.scope());
      for (StoredModel model : workspace.scope().models()) {
        if (!model.path().startsWith(folder.toString()) || model.id() <= 3) {
          assertSameInstances(workspace.graph(model), fromStore.of(model));
          assertSameInstances(
              workspace.graph(model),
              fromStore.of(model, StoredTable.of(new StoredCopy(workspace.database(), model))));
        }
      }
    }
    try (Workspace workspace = reachable(paths)) {
      assertSameLines(json(workspace), whole);
    }
    assertThat(whole)
        .contains("link.broken", "structure.dangling-reference", "structure.wrong-type");
  }

  @Test
  void aLargeImportInBatchesGivesWhatOneTransactionDoes() throws IOException {
    // Enough subjects for several batches of each step.
    String file = folder.toRealPath().resolve("large.stp").toString();
    LargeSample.main(new String[] {file, "260000", "broken"});
    StoreAddress store = new StoreAddress.Folder(folder.resolve("store"));

    BatchImport.run(store, List.of(file), ImportSettings.defaults(), "", ImportListener.SILENT);

    try (Workspace stored = Workspace.ofStore(store, List.of());
        Workspace read = reachable(List.of(file))) {
      assertThat(stored.graph(stored.scope().models().get(0)).subjects()).hasSizeGreaterThan(4_000);
      assertSameLines(json(stored), json(read));
    }
  }

  /** Deletes some instances, and points some references elsewhere or nowhere. */
  private static List<String> damaged(List<String> lines, Random random) {
    List<String> damaged = new ArrayList<>();
    for (String line : lines) {
      int chance = line.startsWith("#") && line.endsWith(";") ? random.nextInt(90) : -1;
      String other = chance == 1 ? "\\$" : "#" + (1 + random.nextInt(lines.size()));
      if (chance != 0) {
        damaged.add(chance == 1 || chance == 2 ? line.replaceFirst("(?<=[,(])#\\d+", other) : line);
      }
    }
    return damaged;
  }

  private static void assertSameInstances(ModelGraph parsed, ModelGraph stored) {
    assertThat(stored.all()).hasSameSizeAs(parsed.all());
    for (Entity one : parsed.all()) {
      Entity other = stored.find(one.id());
      assertThat(other.references().toString()).isEqualTo(one.references().toString());
      one.properties()
          .forEach(
              (name, value) -> {
                assertThat(other.properties().get(name)).as("%s %s", one, name).isEqualTo(value);
                assertThat(readings(other, name))
                    .as("%s %s", one, name)
                    .isEqualTo(readings(one, name));
              });
    }
  }

  private static String readings(Entity entity, String name) {
    return entity.text(name) + entity.number(name) + entity.flag(name) + entity.texts(name);
  }

  private static void assertSameLines(String actual, String expected) {
    List<String> ours = actual.lines().toList();
    List<String> theirs = expected.lines().toList();
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      assertThat(ours.get(i)).as("line %d", i).isEqualTo(theirs.get(i));
    }
    assertThat(ours.size()).isEqualTo(theirs.size());
  }

  private static Workspace reachable(List<String> paths) {
    return Workspace.ofFiles(paths, ImportSettings.defaults(), Extent.BUNDLED_RULES);
  }

  private static long nodes(Workspace workspace) {
    return workspace.database().read("MATCH (n) RETURN count(n)", Map.of()).get(0).get(0).asLong();
  }

  private static String json(Workspace workspace) throws IOException {
    CheckReport report = new Checker().check(workspace);
    assertThat(report.ruleFaults()).isEmpty();
    StringWriter text = new StringWriter();
    new CheckJsonWriter().write(report, Output.plain(new PrintWriter(text)));
    return text.toString();
  }
}
