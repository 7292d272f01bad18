package org.steplink.analyser.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.steplink.importer.InputException;

/**
 * Where to listen. A port of 0 stands for any free one.
 *
 * @param http for Browser's pages
 * @param bolt for the database
 */
public record Ports(int http, int bolt) {
  static final String LOOPBACK = "127.0.0.1";

  /** These ports with each 0 made definite. Refuses a port that cannot be had. */
  public Ports free() {
    try (ServerSocket forHttp = claim(http, "--http-port");
        ServerSocket forBolt = claim(bolt, "--bolt-port")) {
      return new Ports(forHttp.getLocalPort(), forBolt.getLocalPort());
    } catch (IOException e) {
      throw new InputException("cannot listen on " + LOOPBACK + ": " + e.getMessage(), e);
    }
  }

  // The JVM's own idea of loopback may be IPv6, which is not where Neo4j is told to listen.
  static InetSocketAddress onLoopback(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  private static ServerSocket claim(int port, String option) throws IOException {
    if (port < 0 || port > 0xffff) {
      throw new InputException(option + " takes a port from 1 to 65535, or 0 for any free one");
    }
    ServerSocket socket = new ServerSocket();
    try {
      socket.bind(onLoopback(port));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw new InputException(
          "cannot listen on port %d (%s): choose another with %s, or 0 for any free one"
              .formatted(port, e.getMessage(), option),
          e);
    }
  }
}
