package org.steplink.analyser.html;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.impact.Impact;
import org.steplink.analyser.impact.Selection;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.samples.Sample;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.rules.RuleCatalogue;
import org.steplink.queries.rules.RuleSelection;

/** Pages about the samples, from one workspace that all their tests share. */
final class Pages {
  static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"&";
  static final Sample BROKEN = Bracket.broken().sample();
  static final Sample WHOLE = new Bracket().sample();

  private static Pages instance;

  private final Workspace workspace;
  private final CheckReport report;

  private Pages() throws IOException {
    Path folder = Files.createDirectories(ProjectFiles.root().resolve("analyser/target/html-inputs"));
    String stray =
        "#90001=CARTESIAN_POINT('',(1.E7,0.,0.));#90002=POLYLINE('',(#90001,#90001));"
            + "#90003=CIRCLE('',$,1.);#90004=SHAPE_REPRESENTATION('',(#90002,#90003),$);\nENDSEC;\nEND-ISO";
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("bracket.stp", WHOLE.text());
    texts.put("bracket-broken.stp", BROKEN.text());
    texts.put("bracket-rev-b.stp", Bracket.revisionB().sample().text());
    texts.put("drawing.stp", Files.readString(ProjectFiles.testData("drawing.stp")));
    texts.put("hostile.stp", BROKEN.text().replace("linear distance", HOSTILE).replace("'overview'", "'" + HOSTILE + "'"));
    texts.put("one-line.stp", BROKEN.text().replace("\n", ""));
    texts.put("stray.stp", WHOLE.text().replaceFirst("ENDSEC;\\s*END-ISO", stray));
    texts.put("unreadable.stp", "not a STEP file");
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, String> file : texts.entrySet()) {
      Path path = Files.writeString(folder.resolve(file.getKey()), file.getValue());
      paths.add(path.toString());
    }
    workspace = Workspace.ofFiles(paths, ImportSettings.defaults());
    Runtime.getRuntime().addShutdownHook(new Thread(workspace::close));
    RuleSelection rules = new RuleSelection(List.of("link", "structure"), List.of(), List.of());
    report =
        new Checker(RuleCatalogue.bundled(), rules)
            .check(workspace, false)
            ;
  }

  static synchronized Pages get() {
    if (instance == null) {
      try {
        instance = new Pages();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return instance;
  }

  String check(String name) {
    return write(new CheckHtml(workspace), new CheckReport(List.of(file(name)), report.rules(), List.of()));
  }

  String batch() {
    return write(new CheckHtml(workspace), report);
  }

  String batch(CheckHtml.Budget budget) {
    return write(new CheckHtml(workspace, budget), report);
  }

  String diff(String before, String after) {
    GraphReader graphs = new GraphReader(workspace.database(), workspace.scope());
    return write(
        new DiffHtml(workspace, workspace),
        Differ.compare(graphs.of(file(before).model()), graphs.of(file(after).model())));
  }

  String impactOfBore() {
    Scope scope = Scope.of(List.of(file("bracket.stp").model()));
    Selection bore = Selection.ofInstances(WHOLE.id("bore surface"));
    return write(new ImpactHtml(workspace), Impact.of(workspace.database(), scope, bore));
  }

  private FileReport file(String name) {
    return report.files().stream()
        .filter(file -> Summary.shortName(file.path()).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static <R> String write(ReportWriter<R> writer, R report) {
    StringWriter text = new StringWriter();
    try (PrintWriter out = new PrintWriter(text)) {
      writer.write(report, Output.plain(out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
