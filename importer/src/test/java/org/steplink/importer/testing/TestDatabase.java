package org.steplink.importer.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.neo4j.harness.Neo4j;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.schema.Dictionaries;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;

/** One Neo4j Harness for all tests in a JVM. Each load is a new model, and none is removed. */
public final class TestDatabase {
  private static TestDatabase instance;

  private final StoreAddress.Server address;
  private final Store store;
  private final AtomicInteger loads = new AtomicInteger();

  private TestDatabase() {
    Neo4j server = Harness.start(false);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    address = new StoreAddress.Server(server.boltURI().toString(), null, null, "neo4j");
    store = Store.open(address);
    store.importer();
  }

  public static synchronized TestDatabase get() {
    if (instance == null) {
      instance = new TestDatabase();
    }
    return instance;
  }

  /** Shared by every test: do not close it. */
  public Database database() {
    return store.database();
  }

  /** For commands that take {@code --uri}. The server asks for no password. */
  public StoreAddress.Server address() {
    return address;
  }

  /** Loads a file as a complete model, without deriving links. */
  public StoredModel load(Path file) {
    return load(Part21Reader.read(file, ReadOptions.DEFAULTS), file.toString());
  }

  /** Loads instances as a complete model, without deriving links. */
  public StoredModel load(StepFile file, String name) {
    ModelOrigin origin = new ModelOrigin(name, "", "load-" + loads.incrementAndGet(), "");
    NewModel model = new NewModel(origin, file, GraphMapper.map(file, Dictionaries.bundled()));
    StoredModel stored = store.importer().write(model).model();
    // Publishing would replace an earlier model of this name, which another test may still use.
    database()
        .write(
            """
            MATCH (m:StepModel {stepModel: $id})
            SET m.complete = true REMOVE m.importer, m.attempt, m.lastWrite
            """,
            Map.of("id", stored.id()));
    return stored;
  }
}
