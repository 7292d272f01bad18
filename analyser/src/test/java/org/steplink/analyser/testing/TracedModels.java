package org.steplink.analyser.testing;

import java.util.List;
import java.util.Map;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.StoredDerivation;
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

  /** One stored model for each file, all under one name. */
  public static List<StoredModel> load(List<StepFile> files, String name) {
    TestDatabase test = TestDatabase.get();
    List<StoredModel> models = files.stream().map(file -> test.load(file, name)).toList();
    Derivation.run(test.database(), Scope.of(models));
    // Few tests want the stored answers, and commands must not stop to make them.
    StoredDerivation.stamp(test.database(), models, Map.of());
    return models;
  }

  public static StoredModel load(String text, String name) {
    return load(List.of(Part21Reader.parse(text, name)), name).get(0);
  }

  public static List<ModelGraph> ofFiles(List<StepFile> files) {
    List<StoredModel> models = load(files, "test.stp");
    GraphReader reader = new GraphReader(TestDatabase.get().database(), Scope.of(models));
    return models.stream().map(reader::of).toList();
  }
}
