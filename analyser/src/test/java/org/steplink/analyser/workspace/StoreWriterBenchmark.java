package org.steplink.analyser.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.steplink.analyser.check.Checker;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.EmbeddedStore;
import org.steplink.importer.store.embedded.Neo4jSettings;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import org.steplink.importer.store.embedded.WarmStore;

/**
 * Checks files in a throw-away store that one of three writers fills: {@code records}, which is
 * steplink's own, or Neo4j's {@code core} API or {@code batch} importer. The arguments are the
 * writer, an empty folder and the files.
 */
public final class StoreWriterBenchmark {
  private StoreWriterBenchmark() {}

  public static void main(String[] arguments) {
    ImportSettings settings =
        ImportSettings.defaults()
            .loadingInto(
                () ->
                    switch (arguments[0]) {
                      case "core" -> new WarmStore().borrow();
                      case "batch" -> batchImported(Path.of(arguments[1]));
                      default -> ThrowAwayStore.create();
                    });
    ThrowAwayStore.expect();
    Workspace workspace =
        Workspace.ofFiles(
            Arrays.asList(arguments).subList(2, arguments.length), settings, Extent.BUNDLED_RULES);
    System.out.println(new Checker().check(workspace).findings().count() + " findings");
    System.exit(0);
  }

  private static TemporaryStore batchImported(Path home) {
    EmbeddedStore store = new EmbeddedStore(home, Neo4jSettings.inProcess(), true, "the store");
    return new TemporaryStore() {
      @Override
      public StoredModel add(NewModel model) {
        return store.write(model, Map.of("complete", true)).model();
      }

      @Override
      public Database database() {
        return store.database();
      }

      @Override
      public void close() {
        store.close();
      }
    };
  }
}
