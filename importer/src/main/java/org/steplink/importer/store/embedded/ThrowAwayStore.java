package org.steplink.importer.store.embedded;

import java.nio.file.Path;
import java.util.Map;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.engine.EmbeddedNeo4j;
import org.steplink.importer.store.folder.ScratchFolder;

/**
 * A store in the temp folder for one run: first add every model, then query. It has no property
 * index, and nothing in it is meant to survive a crash.
 */
public final class ThrowAwayStore implements TemporaryStore {
  private final ScratchFolder folder;
  private final EmbeddedStore store;

  private ThrowAwayStore(ScratchFolder folder) {
    this.folder = folder;
    String place = "the temporary store in " + folder.path().getParent();
    store = new EmbeddedStore(folder.path(), Neo4jSettings.throwAway(), false, place);
  }

  /** Shortens a later {@link #create}, for a caller that has files to read first. */
  public static void expect() {
    EmbeddedNeo4j.preload();
  }

  /** Starts Neo4j in the background. */
  public static ThrowAwayStore create() {
    Path temp = Path.of(System.getProperty("java.io.tmpdir"));
    return new ThrowAwayStore(ScratchFolder.createIn(temp));
  }

  @Override
  public StoredModel add(NewModel model) {
    // Nobody else can see this store, so there is no point in hiding the model for a while.
    return store.write(model, Map.of("complete", true)).model();
  }

  /** The connection, which this store closes. No model can be added after the first call. */
  @Override
  public Database database() {
    return store.database();
  }

  @Override
  public void close() {
    try (folder) {
      store.close();
    }
  }
}
