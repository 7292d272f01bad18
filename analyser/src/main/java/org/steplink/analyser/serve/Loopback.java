package org.steplink.analyser.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;

/**
 * The addresses that "localhost" may mean. steplink gives out only the first, and listens on all:
 * whoever else had a port on one of them would get the logins of those who type the name.
 */
final class Loopback {
  static final String IPV4 = "127.0.0.1";
  static final String IPV6 = "[::1]";

  private Loopback() {}

  /** As a URL writes them. A machine without IPv6 has only the first. */
  static List<String> hosts() {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address(IPV6, 0));
      return List.of(IPV4, IPV6);
    } catch (IOException | UnsupportedOperationException noIpv6) {
      return List.of(IPV4);
    }
  }

  static InetSocketAddress address(String host, int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByName(host), port);
  }

  /** Holds a port on every host until the sockets are closed. With 0, the first host picks it. */
  static void claim(int port, List<ServerSocket> held) throws IOException {
    int definite = port;
    for (String host : hosts()) {
      ServerSocket socket = new ServerSocket();
      held.add(socket);
      try {
        socket.bind(address(host, definite));
      } catch (IOException e) {
        throw new IOException(e.getMessage() + " on " + host, e);
      }
      definite = socket.getLocalPort();
    }
  }
}
