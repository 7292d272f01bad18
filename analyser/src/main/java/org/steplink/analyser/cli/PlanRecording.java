package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.Threads;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.engine.plans.PlanLibrary;
import org.steplink.importer.store.folder.ScratchFolder;
import org.steplink.importer.store.load.Importer;
import org.steplink.queries.Preplanning;

/**
 * The build step that has Neo4j plan every bundled statement, for a throw-away and for a lasting
 * store, and keeps the plans. Its arguments are the folders of the test data and of the classes.
 */
public final class PlanRecording {
  private final Path samples;

  private PlanRecording(Path samples) {
    this.samples = samples;
  }

  public static void main(String[] arguments) {
    System.setProperty(PlanLibrary.RECORD_INTO, arguments[1]);
    PlanRecording recording = new PlanRecording(Path.of(arguments[0]));
    Future<Boolean> lasting = Threads.start("lasting", recording::lasting);
    recording.throwAway();
    Threads.await(lasting);
    System.exit(ExitCode.OK);
  }

  private void throwAway() {
    try (Workspace workspace = Workspace.ofFiles(files(), ImportSettings.defaults())) {
      Preplanning.planEverything(workspace.database(), workspace.scope());
    }
    run("impact", sample("bracket.stp"), "--datum=A");
    run("check", sample("pivot"));
  }

  private boolean lasting() {
    try (ScratchFolder scratch =
        ScratchFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path folder = scratch.path().resolve("store");
      String store = "--db=" + folder;
      run("import", store, sample("fixtures"), sample("*.stp"), sample("pivot"));
      try (Workspace workspace = Workspace.ofStore(new StoreAddress.Folder(folder), List.of())) {
        Preplanning.planEverything(workspace.database(), workspace.scope());
      }
      run("impact", store, "bracket.stp", "--datum=A");
      run("impact", store, "pin.stp", "--part=PIN");
      run("remove", store, "drawing.stp");
      run("import", store, sample("drawing.stp"));
      importAsOverBolt(new StoreAddress.Folder(folder));
    }
    return true;
  }

  // For a store under `serve`, where a transaction's first statement decides whether plans count.
  private void importAsOverBolt(StoreAddress address) {
    StepFile file = Part21Reader.read(Path.of(sample("drawing.stp")), ReadOptions.DEFAULTS);
    InstanceGraph graph = GraphMapper.map(file, ImportSettings.defaults().dictionaries());
    try (Store store = Store.open(address);
        Importer importer = new Importer(store.database(), "recording", null, () -> {})) {
      importer.clearRemains();
      ModelOrigin origin = new ModelOrigin("recorded.stp", "", "", "");
      StoredModel model = importer.write(new NewModel(origin, file, graph)).model();
      importer.publish(model);
      store.catalogue().requireUnchanged(Set.of(model.id()));
    }
  }

  // The fixtures hold every entity that a statement names, so the planner knows all the labels.
  private List<String> files() {
    return List.of(sample("fixtures"), sample("*.stp"));
  }

  private String sample(String name) {
    return samples + "/" + name;
  }

  private static void run(String... arguments) {
    StringWriter errors = new StringWriter();
    int code =
        Steplink.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), arguments);
    if (code > ExitCode.FINDINGS) {
      throw new IllegalStateException(String.join(" ", arguments) + ": " + errors);
    }
  }
}
