package org.steplink.analyser.testing;

import java.util.List;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Loads models into the shared test database, with their links traced. */
public final class TracedModels {
  private TracedModels() {}

  /** One model for each Part 21 text. */
  public static List<ModelGraph> ofTexts(List<String> texts) {
    return ofFiles(texts.stream().map(text -> Part21Reader.parse(text, "test.stp")).toList());
  }

  public static ModelGraph ofText(String text) {
    return ofTexts(List.of(text)).get(0);
  }

  public static Entity subject(ModelGraph model, long id) {
    return model.subjects().stream()
        .filter(subject -> subject.id() == id)
        .findFirst()
        .orElseThrow(() -> new AssertionError("#" + id + " is no subject"));
  }

  public static List<ModelGraph> ofFiles(List<StepFile> files) {
    List<StoredModel> models =
        files.stream().map(file -> TestDatabase.get().load(file, "test.stp")).toList();
    Database database = TestDatabase.get().database();
    Scope scope = Scope.of(models);
    Derivation.run(database, scope);
    GraphReader reader = new GraphReader(database, scope);
    return models.stream().map(reader::of).toList();
  }
}
