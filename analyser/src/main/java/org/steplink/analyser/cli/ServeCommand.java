package org.steplink.analyser.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.store.ImportSummary;
import org.steplink.analyser.serve.GraphStyle;
import org.steplink.analyser.serve.Guide;
import org.steplink.analyser.serve.Ports;
import org.steplink.analyser.serve.Server;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.BatchImport;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.importer.InputException;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.StoredDerivation;
import org.steplink.queries.references.StoredReferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink serve}. */
@Command(name = "serve", description = "Open the store in Neo4j Browser, on this machine only.")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "PATH", description = "Files, folders or archives to import first.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--db",
      paramLabel = "DIR",
      description = "The store's folder (default: .steplink).")
  private Path folder = StoreOptions.DEFAULT_FOLDER;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "Browser's port (default: 7474); 0 is any free one.")
  private int httpPort = 7474;

  @Option(
      names = "--bolt-port",
      paramLabel = "PORT",
      description = "The database's port (default: 7687); 0 is any free one.")
  private int boltPort = 7687;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Only write Browser's guide and style into DIR, for a server of your own.")
  private @Nullable Path exportTo;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws InterruptedException {
    if (exportTo != null) {
      export(exportTo);
      return ExitCode.OK;
    }
    StoreAddress address = new StoreAddress.Folder(folder);
    if (address.resolve() instanceof StoreAddress.Server running) {
      throw new InputException(
          "%s is being served already, at %s; 'steplink import' adds files to it"
              .formatted(address, running.uri()));
    }
    Ports ports = new Ports(httpPort, boltPort);
    // A port that is taken is better known before a long import than after it.
    ports.free();
    if (!paths.isEmpty() && !importInto(address)) {
      return ExitCode.BAD_INPUT;
    }
    try (Server server = Server.start(folder, ports)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "steplink-stop"));
      try (Store served = Store.open(address)) {
        StoredReferences.refresh(served);
        StoredDerivation.refreshAll(served, this::announceUpdate);
      }
      announce(server);
      new CountDownLatch(1).await();
    }
    return ExitCode.OK;
  }

  /** Returns whether any of the files is now in the store. */
  private boolean importInto(StoreAddress address) {
    PrintWriter err = command.commandLine().getErr();
    long start = System.nanoTime();
    List<FileOutcome> outcomes;
    try (ImportProgress progress = ImportProgress.on(err)) {
      outcomes = BatchImport.run(address, paths, input.settings(), "", progress);
    }
    ImportSummary summary =
        new ImportSummary(address, outcomes, Duration.ofNanos(System.nanoTime() - start));
    summary.writeText(Output.plain(err));
    err.flush();
    return summary.failures().size() < outcomes.size();
  }

  private void announceUpdate(StoredModel model) {
    PrintWriter err = command.commandLine().getErr();
    err.println("Updating " + Words.safe(model.name()) + ", which another version stored");
    err.flush();
  }

  private void announce(Server server) {
    PrintWriter out = command.commandLine().getOut();
    out.print(
        """
        Neo4j Browser: %s
        Bolt:          %s
        User:          %s
        Password:      %s

        Until you press Ctrl-C, steplink's other commands use this server for %s.
        """
            .formatted(
                server.browserAddress(),
                server.boltUri(),
                server.user(),
                server.password(),
                Words.safe(folder.toString())));
    out.flush();
  }

  private void export(Path target) {
    if (!paths.isEmpty()) {
      throw new InputException("--export imports nothing; leave out the paths");
    }
    try {
      Files.createDirectories(target);
      for (Path file :
          List.of(
              Files.writeString(target.resolve("guide.html"), Guide.html()),
              Files.writeString(target.resolve("style.grass"), GraphStyle.grass()))) {
        command.commandLine().getErr().println("Wrote " + Words.safe(file.toString()));
      }
    } catch (IOException e) {
      throw new InputException(target + ": is no folder that can be written", e);
    }
  }
}
