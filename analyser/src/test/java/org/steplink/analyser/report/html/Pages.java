package org.steplink.analyser.report.html;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.impact.Impact;
import org.steplink.analyser.impact.Selection;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** Pages about the samples, written once for all tests into {@code analyser/target/pages}. */
final class Pages {
  static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"&";
  static final Sample BROKEN = Bracket.broken().sample();
  static final Sample WHOLE = new Bracket().sample();

  private static final Path FOLDER = ProjectFiles.root().resolve("analyser/target/pages");
  private static final String STRAY =
      """
      #90001=CARTESIAN_POINT('',(1.E7,0.,0.));#90002=POLYLINE('',(#90001,#90001));
      #90003=CIRCLE('',$,1.);#90004=SHAPE_REPRESENTATION('',(#90002,#90003,#90006),$);
      #90005=COORDINATES_LIST('',3,((0.,0.,0.),(1.E12,0.,0.),(0.,1.E12,0.)));
      #90006=TRIANGULATED_SURFACE_SET('',#90005,3,(),(),((1,2,3)));
      ENDSEC;
      END-ISO""";

  private static boolean written;

  private Pages() {}

  static synchronized Path path(String name) throws IOException {
    if (!written) {
      try (Workspace workspace = Workspace.ofFiles(inputs(), ImportSettings.defaults())) {
        writeAll(workspace);
      }
      written = true;
    }
    return FOLDER.resolve(name + ".html");
  }

  /** The sample with wrong faces under the PMI rules. It stays out of the batches. */
  static void writeWrongFace() throws IOException {
    Files.createDirectories(FOLDER);
    String model =
        String.valueOf(
            TracedModels.load(Bracket.wrongFace().sample().text(), "wrong-face.stp").id());
    RuleSelection rules = new RuleSelection(List.of("pmi"), List.of(), List.of());
    try (Workspace workspace = Workspace.ofStore(TestDatabase.get().address(), List.of(model))) {
      write(
          "wrong-face",
          new CheckPage(workspace),
          new Checker(RuleCatalogue.bundled(), rules).check(workspace, false));
    }
  }

  static String text(String name) throws IOException {
    return Files.readString(path(name));
  }

  private static List<String> inputs() throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("bracket", WHOLE.text());
    texts.put("bracket-broken", BROKEN.text());
    texts.put("bracket-rev-b", Bracket.revisionB().sample().text());
    texts.put("drawing", Files.readString(ProjectFiles.testData("drawing.stp")));
    texts.put(
        "hostile",
        BROKEN
            .text()
            .replace("linear distance", HOSTILE)
            .replace("'overview'", "'" + HOSTILE + "'"));
    texts.put("one-line", BROKEN.text().replace("\n", ""));
    texts.put("stray", WHOLE.text().replace("ENDSEC;\nEND-ISO", STRAY));
    texts.put("unreadable", "not a STEP file");
    Files.createDirectories(FOLDER);
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, String> file : texts.entrySet()) {
      paths.add(
          Files.writeString(FOLDER.resolve(file.getKey() + ".stp"), file.getValue()).toString());
    }
    return paths;
  }

  private static void writeAll(Workspace workspace) throws IOException {
    RuleSelection rules =
        new RuleSelection(List.of("link", "structure.dangling-reference"), List.of(), List.of());
    CheckReport report = new Checker(RuleCatalogue.bundled(), rules).check(workspace, false);
    CheckPage check = new CheckPage(workspace);
    GraphReader reader = new GraphReader(workspace.database(), workspace.scope());
    Map<String, ModelGraph> graphs = new HashMap<>();
    for (FileReport file : report.files()) {
      String name = Summary.shortName(file.path()).replace(".stp", "");
      CheckReport alone = new CheckReport(List.of(file), report.rules(), List.of());
      write(name, check, alone);
      if (name.equals("bracket-broken")) {
        write("bracket-broken-again", check, alone);
      }
      if (file.model() != null) {
        graphs.put(name, reader.of(file.model()));
      }
    }
    long plenty = Long.MAX_VALUE;
    write("batch", check, report);
    write(
        "batch-of-one-section",
        new CheckPage(workspace, Numbering.FRESH, new CheckPage.Budget(plenty, plenty, 1)),
        report);
    write(
        "batch-of-one-picture",
        new CheckPage(workspace, Numbering.FRESH, new CheckPage.Budget(1, plenty, plenty)),
        report);
    ModelGraph bracket = graphs.get("bracket");
    for (String name : List.of("bracket", "bracket-broken", "bracket-rev-b")) {
      write(
          "diff-to-" + name,
          new DiffHtml(workspace, workspace, Numbering.FRESH),
          Differ.compare(bracket, graphs.get(name)));
    }
    Scope scope = Scope.of(List.of(bracket.model()));
    Selection bore = Selection.ofInstances(WHOLE.id("bore surface"));
    write(
        "impact",
        new ImpactHtml(workspace, Numbering.FRESH),
        Impact.of(workspace.database(), scope, bore));
  }

  private static <R> void write(String name, ReportWriter<R> writer, R report) throws IOException {
    try (PrintWriter out =
        new PrintWriter(Files.newBufferedWriter(FOLDER.resolve(name + ".html")))) {
      writer.write(report, Output.plain(out));
    }
  }
}
