package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.references.StoredReferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink remove}. */
@Command(name = "remove", description = "Delete models from the store. No STEP file is touched.")
final class RemoveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "A model's id, name or path; NAME@LABEL for a revision.")
  private List<String> names;

  @Mixin private StoreOptions options;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    try (Store store = Store.open(options.address())) {
      List<StoredModel> models = store.catalogue().named(names).stream().distinct().toList();
      store.importer().remove(models);
      for (StoredModel model : models) {
        String revision = model.revision().isEmpty() ? "" : "@" + model.revision();
        out.println(Words.safe("Removed model " + model.id() + ": " + model.path() + revision));
      }
      store.importer().clearRemains();
      StoredReferences.refresh(store);
    }
    return ExitCode.OK;
  }
}
