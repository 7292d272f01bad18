package org.steplink.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import org.steplink.importer.testing.ProjectFiles;

/** Files too many or too large for the shared test database, loaded and derived as by check. */
public final class DerivedStore implements AutoCloseable {
  private static DerivedStore corpus;

  private final ThrowAwayStore store = ThrowAwayStore.create();
  private final List<StoredModel> models = new ArrayList<>();

  /** Each model's path is its name here. */
  public DerivedStore(List<String> names, Function<String, StepFile> reader) {
    for (String name : names) {
      StepFile file = reader.apply(name);
      ModelOrigin origin = new ModelOrigin(name, "", name, "");
      models.add(
          store.add(new NewModel(origin, file, GraphMapper.map(file, Dictionaries.bundled()))));
    }
    Derivation.run(store.database(), Scope.wholeStore(models));
  }

  /** The files of {@code expected/files.tsv}, loaded once for all tests. Do not close it. */
  public static synchronized DerivedStore corpus() {
    if (corpus == null) {
      corpus =
          new DerivedStore(
              ProjectFiles.expected("files.tsv").stream().map(row -> row.get(0)).toList(),
              name -> Part21Reader.read(ProjectFiles.corpus(name), ReadOptions.DEFAULTS));
    }
    return corpus;
  }

  public ScriptRunner runner() {
    return new ScriptRunner(store.database(), Scope.wholeStore(models));
  }

  public String nameOf(long model) {
    return models.stream().filter(one -> one.id() == model).findFirst().orElseThrow().path();
  }

  @Override
  public void close() {
    store.close();
  }
}
