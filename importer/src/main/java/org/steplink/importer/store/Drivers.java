package org.steplink.importer.store;

import org.neo4j.driver.Config;
import org.neo4j.driver.NotificationSeverity;

/** The driver settings that every connection shares. */
public final class Drivers {
  private static final int ROWS_PER_FETCH = 10_000;

  private Drivers() {}

  // The deprecated setting is the only one that silences this driver and no other in the process.
  @SuppressWarnings("deprecation")
  public static Config.ConfigBuilder config() {
    return Config.builder()
        .withLogging(org.neo4j.driver.Logging.none())
        .withTelemetryDisabled(true)
        .withMinimumNotificationSeverity(NotificationSeverity.OFF)
        .withFetchSize(ROWS_PER_FETCH)
        .withEventLoopThreads(Math.min(2, Runtime.getRuntime().availableProcessors()));
  }
}
