package org.steplink.importer.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.SessionConfig;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.store.engine.EmbeddedNeo4j;
import org.steplink.importer.store.engine.LiveWriter;

/**
 * A temporary database that stays open from run to run, so that Neo4j keeps its query plans. For
 * one run at a time, and for files that fit in one transaction.
 */
public final class WarmStore implements AutoCloseable {
  private final ScratchFolder folder;
  private final EmbeddedNeo4j neo4j;
  private final Database database;
  private final LiveWriter writer;
  private long lastModel;

  public WarmStore() {
    folder = ScratchFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")));
    Map<String, String> settings = Neo4jSettings.throwAway();
    // Its statistics swing with every run, and each swing would cost all the plans.
    settings.put("dbms.cypher.min_replan_interval", "3650d");
    settings.put("server.memory.pagecache.size", "256m");
    neo4j = EmbeddedNeo4j.launch(folder.path(), settings, false);
    database =
        new Database(
            neo4j.connect(Drivers.config().build()),
            SessionConfig.forDatabase(EmbeddedNeo4j.DATABASE));
    writer = neo4j.liveWriter();
  }

  /** The store for one run. Closing it costs nothing: {@link #clear} removes its models. */
  public TemporaryStore borrow() {
    clear();
    return new TemporaryStore() {
      @Override
      public StoredModel add(NewModel model) {
        return write(model);
      }

      @Override
      public Database database() {
        return database;
      }

      @Override
      public void close() {}
    };
  }

  private StoredModel write(NewModel model) {
    long id = ++lastModel;
    Map<String, Object> properties = ModelNode.properties(model);
    properties.put("complete", true);
    int nodes = model.graph().size();
    GraphNode modelNode = new GraphNode(ModelNode.LABELS, properties, List.of());
    writer.write(id, nodes + 1, at -> at < nodes ? model.graph().node(at) : modelNode);
    return ModelNode.read(id, properties);
  }

  public void clear() {
    if (lastModel > 0) {
      database.write("MATCH (n) DETACH DELETE n", Map.of());
      lastModel = 0;
    }
  }

  @Override
  public void close() {
    try (folder;
        neo4j) {
      database.close();
    }
  }
}
