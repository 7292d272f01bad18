package org.steplink.analyser.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.store.ModelList;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code steplink models}. */
@Command(name = "models", description = "List the stored models.")
final class ModelsCommand implements Callable<Integer> {
  @Mixin private StoreOptions store;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    Map<Format, ReportWriter<ModelList>> writers =
        Map.of(
            Format.TEXT, ModelList::writeText,
            Format.JSON, ModelList::writeJson,
            Format.CSV, ModelList::writeCsv);
    output.validate(writers.keySet());
    StoreAddress address = store.address();
    List<CatalogueEntry> entries = Store.find(address).map(ModelsCommand::list).orElse(List.of());
    output.write(new ModelList(address, entries), writers);
    return ExitCode.OK;
  }

  private static List<CatalogueEntry> list(Store opened) {
    try (opened) {
      return opened.catalogue().entries();
    }
  }
}
