package org.steplink.importer.store.embedded;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.SessionConfig;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Drivers;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.catalogue.ModelNode;
import org.steplink.importer.store.engine.BatchImporterFeed;
import org.steplink.importer.store.engine.EmbeddedNeo4j;
import org.steplink.importer.store.engine.KernelWriter;
import org.steplink.importer.store.load.GraphSize;
import org.steplink.importer.store.load.WrittenModel;

/** A database in this process. While it is new and unopened, models go straight into its files. */
public final class EmbeddedStore implements AutoCloseable {
  private final EmbeddedNeo4j neo4j;
  private final String place;
  private @Nullable BatchImporterFeed writer;
  private @Nullable Database database;
  private @Nullable KernelWriter kernel;
  private long lastModel;

  /**
   * Starts Neo4j in the background.
   *
   * @param place the store as messages name it
   */
  public EmbeddedStore(Path home, Map<String, String> settings, boolean durable, String place) {
    this.neo4j = EmbeddedNeo4j.launch(home, settings, durable, place);
    this.place = place;
  }

  /**
   * Writes a model by the fast path.
   *
   * @param state the properties that say whether the model is complete
   */
  public WrittenModel write(NewModel model, Map<String, Object> state) {
    if (database != null) {
      throw new IllegalStateException("the database is open, so its files are Neo4j's");
    }
    if (writer == null) {
      writer = explained("cannot be created", neo4j::offlineWriter);
    }
    BatchImporterFeed files = writer;
    long id = ++lastModel;
    Map<String, Object> properties = ModelNode.properties(model);
    properties.putAll(state);
    int nodes = model.graph().size();
    GraphNode modelNode = new GraphNode(ModelNode.LABELS, properties, List.of());
    long relationships =
        explained(
            "cannot be written",
            () ->
                files.write(id, nodes + 1, at -> at < nodes ? model.graph().node(at) : modelNode));
    return new WrittenModel(ModelNode.read(id, properties), new GraphSize(nodes, relationships));
  }

  /** Opens the database on first use, which ends the fast path. */
  public synchronized Database database() {
    if (database == null) {
      database = explained("cannot be opened", this::open);
    }
    return database;
  }

  /** The writer for the open database. */
  public synchronized KernelWriter kernel() {
    if (kernel == null) {
      database();
      kernel = neo4j.kernelWriter();
    }
    return kernel;
  }

  private Database open() {
    if (writer != null) {
      writer.finish();
    }
    return new Database(
        neo4j.connect(Drivers.config().build()), SessionConfig.forDatabase(EmbeddedNeo4j.DATABASE));
  }

  private <T> T explained(String failure, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw StoreException.of(place + " " + failure, e);
    }
  }

  @Override
  public void close() {
    try (neo4j) {
      if (writer != null) {
        writer.close();
      }
      if (database != null) {
        database.closeSoon();
      }
    }
  }
}
