package org.steplink.analyser.serve;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.neo4j.collection.Dependencies;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.facade.DatabaseManagementServiceFactory;
import org.neo4j.graphdb.facade.GraphDatabaseDependencies;
import org.neo4j.kernel.impl.factory.DbmsInfo;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.steplink.importer.store.embedded.Neo4jSettings;
import org.steplink.importer.store.engine.WatchedFileSystem;
import org.steplink.importer.store.engine.plans.StoredPlanEdition;
import org.steplink.importer.store.folder.StoreFolder;

/** Neo4j on a store's files, with one Bolt port on loopback and one user. */
final class BoltServer implements AutoCloseable {
  static final String USER = "neo4j";

  private final DatabaseManagementService service;

  /**
   * Returns once the user can log in.
   *
   * @param onConnect the commands that Browser runs after a login
   */
  BoltServer(Path home, int port, String password, String onConnect) {
    Map<String, String> settings = Neo4jSettings.lasting();
    settings.put("server.bolt.enabled", "true");
    settings.put("server.bolt.listen_address", Loopback.IPV4 + ":" + port);
    settings.put("server.bolt.advertised_address", Loopback.IPV4 + ":" + port);
    if (Loopback.hosts().contains(Loopback.IPV6)) {
      settings.put("server.bolt.additional_listen_addresses", Loopback.IPV6 + ":" + port);
    }
    settings.put("dbms.security.auth_enabled", "true");
    settings.put("browser.post_connect_cmd", onConnect);
    settings.put("browser.remote_content_hostname_whitelist", Loopback.IPV4);
    settings.put("client.allow_telemetry", "false");
    Config config =
        Config.newBuilder().setRaw(settings).set(GraphDatabaseSettings.neo4j_home, home).build();
    Dependencies files = new Dependencies();
    files.satisfyDependency(new WatchedFileSystem(StoreFolder.place(home), true));
    CompletableFuture<GraphDatabaseAPI> database = new CompletableFuture<>();
    service =
        new DatabaseManagementServiceFactory(
                DbmsInfo.COMMUNITY, global -> new StoredPlanEdition(global, database::join))
            .build(config, true, GraphDatabaseDependencies.newDependencies().dependencies(files));
    try {
      database.complete(
          (GraphDatabaseAPI) service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME));
      service
          .database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)
          .executeTransactionally(
              "CREATE OR REPLACE USER $user SET PASSWORD $password CHANGE NOT REQUIRED",
              Map.of("user", USER, "password", password));
    } catch (RuntimeException e) {
      service.shutdown();
      throw e;
    }
  }

  @Override
  public void close() {
    service.shutdown();
  }
}
