package org.steplink.importer.store.engine;

import io.netty.channel.local.LocalAddress;
import java.net.SocketAddress;
import java.net.URI;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.internal.DriverFactory;
import org.neo4j.driver.internal.security.StaticAuthTokenManager;

/** A driver that speaks Bolt over a channel inside this process, with no socket. */
final class InProcessDriver extends DriverFactory {
  // The driver wants a URI, but connects to the channel instead.
  private static final URI UNUSED = URI.create("bolt://127.0.0.1:0");

  private final String channel;

  private InProcessDriver(String channel) {
    this.channel = channel;
  }

  static Driver create(String channel, Config config) {
    return new InProcessDriver(channel)
        .newInstance(UNUSED, new StaticAuthTokenManager(AuthTokens.none()), null, config);
  }

  @Override
  protected SocketAddress localAddress() {
    return new LocalAddress(channel);
  }
}
