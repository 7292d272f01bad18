package org.steplink.importer.testing;

import java.time.Duration;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.io.ByteUnit;

/** Starts Neo4j Harness on a loopback port, tuned to start and stop quickly. */
public final class Harness {
  private Harness() {}

  /** With authentication on, the first login is neo4j/neo4j, and must change that password. */
  public static Neo4j start(boolean authentication) {
    return builder(authentication).build();
  }

  public static Neo4jBuilder builder(boolean authentication) {
    return Neo4jBuilders.newInProcessBuilder()
        .withDisabledServer()
        .withConfig(GraphDatabaseSettings.auth_enabled, authentication)
        .withConfig(GraphDatabaseSettings.udc_enabled, false)
        .withConfig(BoltConnector.server_bolt_telemetry_enabled, false)
        .withConfig(GraphDatabaseSettings.pagecache_memory, ByteUnit.mebiBytes(512))
        .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
        .withConfig(GraphDatabaseSettings.preallocate_store_files, false)
        .withConfig(GraphDatabaseSettings.filewatcher_enabled, false)
        .withConfig(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ZERO)
        .withConfig(GraphDatabaseInternalSettings.dump_diagnostics, false)
        .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
        // Each test changes the statistics, and planning anew would take most of the suite's time.
        .withConfig(GraphDatabaseSettings.cypher_min_replan_interval, Duration.ofHours(1))
        .withConfig(GraphDatabaseInternalSettings.cypher_size_hint_parameters, false);
  }
}
