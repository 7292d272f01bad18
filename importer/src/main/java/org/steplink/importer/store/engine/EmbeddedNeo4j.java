package org.steplink.importer.store.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.neo4j.collection.Dependencies;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.DatabaseStateService;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.Driver;
import org.neo4j.graphdb.facade.DatabaseManagementServiceFactory;
import org.neo4j.graphdb.facade.GraphDatabaseDependencies;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.AbstractEditionModule;
import org.neo4j.io.pagecache.IOController;
import org.neo4j.kernel.impl.factory.DbmsInfo;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.values.storable.Values;
import org.steplink.importer.Threads;
import org.steplink.importer.store.engine.plans.PlanLibrary;

/**
 * Neo4j inside this process. It starts in the background, and leaves the database's files alone
 * until {@link #connect}, so a new database can be filled meanwhile by a {@link BatchImporterFeed}.
 */
public final class EmbeddedNeo4j implements AutoCloseable {
  /** The name of the one database. */
  public static final String DATABASE = "neo4j";

  private static final FutureTask<?> FIRST_CLASSES =
      new FutureTask<>(EmbeddedNeo4j::loadFirstClasses);

  private final String channel = "steplink-" + UUID.randomUUID();
  private final CompletableFuture<GlobalModule> platform = new CompletableFuture<>();
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
  private final boolean durable;
  private final WatchedFileSystem files;
  private final Future<DatabaseManagementService> service;

  private EmbeddedNeo4j(Path home, Map<String, String> settings, boolean durable, String place) {
    this.durable = durable;
    files = new WatchedFileSystem(place, durable);
    service = Threads.start("neo4j", () -> boot(home, settings));
  }

  /**
   * Returns at once.
   *
   * @param durable whether commits wait for the disk
   * @param place the store as messages name it
   */
  public static EmbeddedNeo4j launch(
      Path home, Map<String, String> settings, boolean durable, String place) {
    return new EmbeddedNeo4j(home, settings, durable, place);
  }

  /** Loads, in the background, the classes with which every start begins. It starts nothing. */
  public static void preload() {
    Threads.daemons("preload").newThread(FIRST_CLASSES).start();
  }

  private static Dependencies loadFirstClasses() {
    // Each of these two is in a cycle of class initialisers, where two threads could deadlock.
    Objects.requireNonNull(Values.EMPTY_STRING);
    Objects.requireNonNull(IOController.DISABLED);
    Objects.requireNonNull(Config.defaults());
    return new Dependencies();
  }

  private DatabaseManagementService boot(Path home, Map<String, String> settings) {
    try {
      FIRST_CLASSES.run();
      Threads.await(FIRST_CLASSES);
      Dependencies replacements = new Dependencies();
      replacements.satisfyDependency(files);
      // No extension is loaded: the only two collect usage data.
      return new DatabaseManagementServiceFactory(DbmsInfo.COMMUNITY, this::edition)
          .build(
              config(home, settings),
              true,
              GraphDatabaseDependencies.newDependencies()
                  .extensions(List.of())
                  .dependencies(replacements));
    } catch (RuntimeException | Error e) {
      platform.completeExceptionally(e);
      throw e;
    }
  }

  private Config config(Path home, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    all.put("server.bolt.enabled", "true");
    all.put("server.bolt.listen_address", "127.0.0.1:0");
    all.put("internal.dbms.bolt.local_enabled", "true");
    all.put("internal.dbms.bolt.local_address", channel);
    if (PlanLibrary.isRecording()) {
      // A stored plan holds its statement's literals itself.
      all.put(GraphDatabaseInternalSettings.extract_literals.name(), "NEVER");
    }
    return Config.newBuilder()
        .setRaw(all)
        .set(GraphDatabaseSettings.neo4j_home, home.toAbsolutePath())
        .build();
  }

  private AbstractEditionModule edition(GlobalModule global) {
    platform.complete(global);
    return new GatedEdition(global, gate::join, this::database);
  }

  /** A writer for a database that does not exist yet. Close it before connecting. */
  public BatchImporterFeed offlineWriter() {
    return new BatchImporterFeed(Threads.await(platform), durable);
  }

  /** Opens the database, and returns a driver for it that the caller closes. */
  public Driver connect(org.neo4j.driver.Config config) {
    gate.complete(true);
    Driver driver = InProcessDriver.create(channel, config);
    try {
      GraphDatabaseAPI database = database();
      database
          .getDependencyResolver()
          .resolveDependency(DatabaseStateService.class)
          .causeOfFailure(database.databaseId())
          .ifPresent(
              cause -> {
                throw new IllegalStateException("the database did not start", cause);
              });
      return driver;
    } catch (RuntimeException e) {
      driver.close();
      throw e;
    }
  }

  /** A writer for the database, once it is open. */
  public KernelWriter kernelWriter() {
    return new KernelWriter(database());
  }

  private GraphDatabaseAPI database() {
    return (GraphDatabaseAPI) Threads.await(service).database(DATABASE);
  }

  @Override
  public void close() {
    gate.cancel(false);
    DatabaseManagementService started;
    try {
      started = Threads.await(service);
    } catch (RuntimeException e) {
      // A start that fails, or is turned back at the gate, shuts itself down.
      return;
    }
    try {
      started.shutdown();
    } catch (RuntimeException e) {
      files.requireSound();
      throw e;
    }
    files.requireSound();
  }
}
