package org.steplink.analyser.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.impact.Impact;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.Selection;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.ImpactHtml;
import org.steplink.analyser.report.json.ImpactJson;
import org.steplink.analyser.report.pipeline.ImpactDigest;
import org.steplink.analyser.report.pipeline.PipelineWriters;
import org.steplink.analyser.report.text.ImpactText;
import org.steplink.analyser.report.workbook.ImpactWorkbook;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink impact}. */
@Command(name = "impact", description = "List what depends on some instances, before they change.")
final class ImpactCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A STEP file, or a stored model's number, name or path.")
  private String file;

  @Parameters(index = "1..*", paramLabel = "INSTANCE", description = "Instances, as 854 or '#854'.")
  private List<String> instances = new ArrayList<>();

  @Option(
      names = "--datum",
      paramLabel = "LETTER",
      description = "The datum with this letter. Repeatable.")
  private List<String> datums = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Every instance with exactly this name. Repeatable.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "X,Y,Z",
      description = "The face at this point, or the hole around it. Repeatable.")
  private List<String> points = new ArrayList<>();

  @Option(
      names = "--subject",
      paramLabel = "CAPTION",
      description = "The faces of the dimension, tolerance or datum that says this. Repeatable.")
  private List<String> captions = new ArrayList<>();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "This part as a whole; with another choice, where to look for that. Repeatable.")
  private List<String> parts = new ArrayList<>();

  @Mixin private ReferenceOptions references;
  @Mixin private OutputOptions output;
  @Mixin private NumberingOption numbers;
  @Mixin private InputOptions input;
  @Mixin private StoreOptions store;

  @Override
  public Integer call() {
    Selection selection = Selection.parse(instances, datums, names, points, captions, parts);
    output.validate(EnumSet.allOf(Format.class));
    Numbering numbering = numbers.read(output, input, store);
    try (Workspace workspace = open()) {
      String error = workspace.inputs().get(0).error();
      if (error != null) {
        throw new InputException(error);
      }
      Surroundings.of(command).progress("Following dependencies");
      output.write(
          Impact.of(workspace, workspace.scope().models().get(0), selection),
          writers(workspace, numbering),
          new ImpactWorkbook(workspace, numbering)::content);
    }
    return ExitCode.OK;
  }

  private static Map<Format, ReportWriter<ImpactReport>> writers(
      Workspace workspace, Numbering numbering) {
    Map<Format, ReportWriter<ImpactReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, ImpactText::write);
    writers.put(Format.JSON, ImpactJson::write);
    writers.put(Format.HTML, new ImpactHtml(workspace, numbering));
    writers.putAll(PipelineWriters.of(ImpactDigest::of, severity -> false));
    return writers;
  }

  private Workspace open() {
    // In the store, the impact goes on to the assemblies above.
    return store.holds(file) || store.holdsCopyOf(file)
        ? store.open(List.of(file))
        : input.load(
            List.of(StepSources.single(file)),
            references.appliedTo(input.settings(), store),
            Extent.WHOLE);
  }
}
