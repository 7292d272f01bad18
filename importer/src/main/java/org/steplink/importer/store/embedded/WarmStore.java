package org.steplink.importer.store.embedded;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.Threads;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.catalogue.ModelNode;
import org.steplink.importer.store.folder.ScratchFolder;

/**
 * A temporary database that stays open from run to run, so that Neo4j keeps its query plans. For
 * one run at a time.
 */
public final class WarmStore implements AutoCloseable {
  /** Above this, a new database that has to plan again is quicker than deleting. */
  private static final long MOST_NODES_DELETED = 150_000;

  private record Running(ScratchFolder folder, EmbeddedStore store) {}

  private @Nullable Running running;
  private long lastModel;
  private long nodes;

  public WarmStore() {
    store().database();
  }

  private synchronized EmbeddedStore store() {
    if (running == null) {
      ScratchFolder folder = ScratchFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")));
      Map<String, String> settings = Neo4jSettings.throwAway();
      // Its statistics swing with every run, and each swing would cost all the plans.
      settings.put("dbms.cypher.min_replan_interval", "3650d");
      settings.put("server.memory.pagecache.size", "256m");
      String place = "the temporary store in " + folder.path().getParent();
      running = new Running(folder, new EmbeddedStore(folder.path(), settings, false, place));
    }
    return running.store();
  }

  /** The store for one run. Its models stay until {@link #clear}. */
  public TemporaryStore borrow() {
    clear();
    EmbeddedStore store = store();
    return new Loan(store);
  }

  /** One run's use of the store. Its models are written side by side, while more are read. */
  private final class Loan implements TemporaryStore {
    private final EmbeddedStore store;
    private final Queue<CompletableFuture<Long>> writing = new ArrayDeque<>();

    Loan(EmbeddedStore store) {
      this.store = store;
    }

    @Override
    public synchronized StoredModel add(NewModel model) {
      awaitAllBut(Runtime.getRuntime().availableProcessors() - 1);
      long id = register(model);
      Map<String, Object> properties = ModelNode.properties(model);
      properties.put("complete", true);
      GraphNode modelNode = new GraphNode(ModelNode.LABELS, properties, List.of());
      writing.add(
          CompletableFuture.supplyAsync(
              () -> {
                store.kernel().write(id, modelNode);
                return store.kernel().write(id, model.graph());
              },
              work -> Threads.daemons("write").newThread(work).start()));
      return ModelNode.read(id, properties);
    }

    @Override
    public synchronized Database database() {
      awaitAllBut(0);
      return store.database();
    }

    @Override
    public boolean isWarm() {
      return true;
    }

    private void awaitAllBut(int left) {
      while (writing.size() > left) {
        Threads.await(writing.element());
        writing.remove();
      }
    }

    /** Even a cancelled run waits, or its nodes would arrive after the store was cleared. */
    @Override
    public synchronized void close() {
      writing.forEach(write -> write.exceptionally(fault -> 0L).join());
      writing.clear();
    }
  }

  private synchronized long register(NewModel model) {
    nodes += model.graph().size() + 1;
    return ++lastModel;
  }

  public synchronized void clear() {
    if (nodes > MOST_NODES_DELETED) {
      close();
      store().database();
    } else if (nodes > 0) {
      store().kernel().deleteAll();
    }
    nodes = 0;
    lastModel = 0;
  }

  @Override
  public synchronized void close() {
    Running stopped = running;
    running = null;
    if (stopped != null) {
      ScratchFolder folder = stopped.folder();
      try (folder) {
        stopped.store().close();
      }
    }
  }
}
