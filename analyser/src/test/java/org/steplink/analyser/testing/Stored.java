package org.steplink.analyser.testing;

import java.util.stream.Stream;
import org.steplink.importer.testing.TestDatabase;

/** Command lines on the shared test database, which spare each test a Neo4j of its own. */
public final class Stored {
  private Stored() {}

  /** Loads and traces a file's text, and returns the number by which commands name it. */
  public static String model(String text, String path) {
    return String.valueOf(TracedModels.load(text, path).id());
  }

  public static Run run(String... arguments) {
    Stream<String> server = Stream.of("--uri", TestDatabase.get().address().uri());
    return Run.of(Stream.concat(Stream.of(arguments), server).toArray(String[]::new));
  }
}
