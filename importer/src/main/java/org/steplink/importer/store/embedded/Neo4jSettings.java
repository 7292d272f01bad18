package org.steplink.importer.store.embedded;

import java.util.HashMap;
import java.util.Map;

/** Settings for the Neo4j that steplink runs, as they would stand in {@code neo4j.conf}. */
public final class Neo4jSettings {
  private Neo4jSettings() {}

  /** For a lasting store, however it is reached. They turn no connector and no login on. */
  public static Map<String, String> lasting() {
    Map<String, String> settings = new HashMap<>();
    // Nothing calls out, and Cypher reads neither files nor addresses.
    settings.put("dbms.usage_report.enabled", "false");
    settings.put("server.bolt.telemetry.enabled", "false");
    settings.put("dbms.security.allow_csv_import_from_file_urls", "false");
    settings.put("internal.dbms.cypher_ip_blocklist", "0.0.0.0/0,::/0");
    // A served store must never accept the well-known first password, even while it starts.
    settings.put("internal.dbms.create_default_user", "false");
    // Nothing is kept that only a long-running server needs.
    settings.put("server.logs.debug.enabled", "false");
    settings.put("internal.dbms.dump_diagnostics", "false");
    settings.put("internal.vm_pause_monitor.enabled", "false");
    settings.put("db.filewatcher.enabled", "false");
    settings.put("db.store.files.preallocate", "false");
    settings.put("db.tx_log.preallocate", "false");
    settings.put("db.tx_log.rotation.size", "32m");
    settings.put("db.tx_log.rotation.retention_policy", "keep_none");
    // A checkpoint by volume bounds both the log's size and the recovery after a kill.
    settings.put("db.checkpoint", "volume");
    settings.put("db.checkpoint.interval.volume", "256m");
    settings.put("db.checkpoint.iops.limit", "-1");
    settings.put("server.memory.pagecache.size", "512m");
    // A plan made while a store fills up stays good enough, and planning is slow.
    settings.put("dbms.cypher.min_replan_interval", "10m");
    settings.put("internal.dbms.bolt.netty_server_use_native_transport", "false");
    settings.put("internal.dbms.bolt.netty_server_shutdown_quiet_period", "0");
    settings.put("db.shutdown_transaction_end_timeout", "1s");
    return settings;
  }

  /** For a lasting store that only this process reaches. */
  public static Map<String, String> inProcess() {
    Map<String, String> settings = lasting();
    settings.put("dbms.security.auth_enabled", "false");
    settings.put("server.bolt.thread_pool_min_size", "1");
    settings.put("db.tx_log.buffer.size", "524288");
    // Or a statement is planned anew for each order of magnitude in the size of a list.
    settings.put("internal.cypher.use_parameter_size", "false");
    // A sample reads a whole index, and stored plans have no use for it. A served store takes them.
    settings.put("db.index_sampling.background_enabled", "false");
    // Only our own statements run here, and the heap is their limit.
    settings.put("dbms.memory.tracking.enable", "false");
    return settings;
  }

  static Map<String, String> throwAway() {
    Map<String, String> settings = inProcess();
    settings.put("internal.dbms.force_small_id_cache", "true");
    return settings;
  }
}
