package org.steplink.analyser.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Loads models into the shared test database, with their links traced. */
public final class TracedModels {
  private static final Map<String, ModelGraph> CORPUS = new HashMap<>();

  private TracedModels() {}

  /** One model for each Part 21 text. */
  public static List<ModelGraph> ofTexts(List<String> texts) {
    return trace(
        texts.stream()
            .map(text -> TestDatabase.get().load(Part21Reader.parse(text, "test.stp"), "test.stp"))
            .toList());
  }

  public static ModelGraph ofText(String text) {
    return ofTexts(List.of(text)).get(0);
  }

  /** Files of the corpus, each loaded once for all tests. */
  public static synchronized List<ModelGraph> ofCorpus(List<String> names) {
    List<String> missing =
        names.stream().distinct().filter(name -> !CORPUS.containsKey(name)).toList();
    List<Path> paths = missing.stream().map(ProjectFiles::corpus).toList();
    List<ModelGraph> loaded = trace(paths.stream().map(TestDatabase.get()::load).toList());
    for (int i = 0; i < missing.size(); i++) {
      CORPUS.put(missing.get(i), loaded.get(i));
    }
    return names.stream().map(CORPUS::get).toList();
  }

  public static Entity subject(ModelGraph model, long id) {
    return model.subjects().stream()
        .filter(subject -> subject.id() == id)
        .findFirst()
        .orElseThrow(() -> new AssertionError("#" + id + " is no subject"));
  }

  private static List<ModelGraph> trace(List<StoredModel> models) {
    if (models.isEmpty()) {
      return List.of();
    }
    Database database = TestDatabase.get().database();
    Scope scope = Scope.of(models);
    Derivation.run(database, scope);
    GraphReader reader = new GraphReader(database, scope);
    return models.stream().map(reader::of).toList();
  }
}
