package org.steplink.analyser.testing;

import java.util.List;
import java.util.stream.Stream;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;

/** Command lines on the shared test database, which spare each test a Neo4j of its own. */
public final class Stored {
  private Stored() {}

  /** Loads and traces a file's text, and returns the number by which commands name it. */
  public static String model(String text, String path) {
    StoredModel model = TestDatabase.get().load(Part21Reader.parse(text, path), path);
    Derivation.run(TestDatabase.get().database(), Scope.of(List.of(model)));
    return String.valueOf(model.id());
  }

  public static Run run(String... arguments) {
    Stream<String> server = Stream.of("--uri", TestDatabase.get().address().uri());
    return Run.of(Stream.concat(Stream.of(arguments), server).toArray(String[]::new));
  }
}
