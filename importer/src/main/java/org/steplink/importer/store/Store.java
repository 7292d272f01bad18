package org.steplink.importer.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;
import org.steplink.importer.store.catalogue.Catalogue;
import org.steplink.importer.store.catalogue.StoreFormat;
import org.steplink.importer.store.embedded.EmbeddedStore;
import org.steplink.importer.store.embedded.Neo4jSettings;
import org.steplink.importer.store.folder.StoreFolder;
import org.steplink.importer.store.load.Importer;
import org.steplink.importer.store.load.WrittenModel;
import org.steplink.importer.store.server.Servers;

/** An open lasting store: a folder that this process has locked, or a server. */
public final class Store implements AutoCloseable {
  private final StoreAddress address;
  private final String importerId = UUID.randomUUID().toString();
  private final @Nullable StoreFolder folder;
  private final @Nullable EmbeddedStore embedded;
  private final boolean created;
  private @Nullable Database database;
  private @Nullable Importer importer;
  private boolean indexesStarted;

  private Store(StoreAddress address, StoreFolder folder) {
    this.address = address;
    this.folder = folder;
    created = folder.isNew();
    if (created) {
      folder.markUnfinished(true);
    }
    embedded =
        new EmbeddedStore(folder.neo4jHome(), Neo4jSettings.inProcess(), true, address.toString());
  }

  private Store(StoreAddress address, StoreAddress.Server server) {
    this.address = address;
    folder = null;
    embedded = null;
    created = false;
    database = checked(Servers.connect(server));
  }

  /** Opens a store, and makes the folder if there is none. */
  public static Store openOrCreate(StoreAddress address) {
    StoreAddress resolved = address.resolve();
    return resolved instanceof StoreAddress.Server server
        ? new Store(address, server)
        : new Store(address, StoreFolder.lock(((StoreAddress.Folder) resolved).path()));
  }

  /** Opens a store, unless it is a folder into which nothing has been imported. */
  public static Optional<Store> find(StoreAddress address) {
    if (!(address.resolve() instanceof StoreAddress.Folder place)) {
      return Optional.of(openOrCreate(address));
    }
    if (!StoreFolder.exists(place.path())) {
      return Optional.empty();
    }
    StoreFolder folder = StoreFolder.lock(place.path());
    if (folder.isNew()) {
      folder.close();
      return Optional.empty();
    }
    return Optional.of(new Store(address, folder));
  }

  /** Opens a store that exists. */
  public static Store open(StoreAddress address) {
    return find(address).orElseThrow(() -> holdsNoModels(address));
  }

  public static InputException holdsNoModels(StoreAddress address) {
    return new InputException(address + " holds no models: add some with 'steplink import PATH'");
  }

  /** The connection, which this store closes. */
  public synchronized Database database() {
    if (database == null) {
      database = checked(Optional.ofNullable(embedded).orElseThrow().database());
    }
    return database;
  }

  /**
   * The connection for reading these models. Neo4j gives no snapshot across transactions, so each
   * read fails if one of the models has been replaced or removed by then.
   */
  public Database reading(List<StoredModel> models) {
    if (embedded != null) {
      return database();
    }
    Set<Long> ids = models.stream().map(StoredModel::id).collect(Collectors.toSet());
    Catalogue catalogue = catalogue();
    return database().checkedBy(() -> catalogue.requireUnchanged(ids));
  }

  private Database checked(Database connection) {
    try {
      // Stored plans fit only a store with every index. A server gets its own with an import.
      if (StoreFormat.check(connection, address.toString()) == StoreFormat.Indexes.SOME
          && embedded != null) {
        StoreFormat.prepare(connection, address.toString());
      }
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** The complete models. */
  public Catalogue catalogue() {
    return new Catalogue(database(), address.toString());
  }

  /** Whether this is a new folder whose database is unopened, so that the fast path is free. */
  public synchronized boolean takesBulk() {
    return created && database == null;
  }

  /** As {@link Importer#write}, by the fast path. The model belongs to {@link #importer()}. */
  public synchronized WrittenModel writeInBulk(NewModel model) {
    return Optional.ofNullable(embedded)
        .orElseThrow(() -> new IllegalStateException("a server has no fast path"))
        .write(model, Map.of("complete", false, "importer", importerId));
  }

  /**
   * Ends the fast path. The indexes fill in the background, and {@link #importer} waits for them.
   */
  public synchronized void startIndexes() {
    StoreFormat.createSchema(database());
    indexesStarted = true;
  }

  /** Prepares the store for writing on first use. This store closes the importer. */
  public synchronized Importer importer() {
    if (importer == null) {
      if (indexesStarted) {
        StoreFormat.awaitSchema(database());
      } else {
        StoreFormat.prepare(database(), address.toString());
      }
      importer =
          new Importer(
              database(), importerId, embedded == null ? null : embedded.kernel(), this::keep);
    }
    return importer;
  }

  // Until a first model is visible, dropping the files is the quickest recovery from a kill.
  private void keep() {
    if (created && folder != null) {
      folder.markUnfinished(false);
    }
  }

  @Override
  public synchronized void close() {
    try (folder;
        embedded) {
      if (importer != null) {
        importer.close();
      }
      if (database != null) {
        keep();
        database.closeSoon();
      }
    }
  }
}
