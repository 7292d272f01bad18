package org.steplink.analyser.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.steplink.importer.InputException;

/**
 * Where to listen. A port of 0 stands for any free one.
 *
 * @param http for Browser's pages
 * @param bolt for the database
 */
public record Ports(int http, int bolt) {
  // A port that the system picks for IPv4 may be taken for IPv6.
  private static final int PICKS = 10;

  /** These ports with each 0 made definite. Refuses a port that is taken on any loopback. */
  public Ports free() {
    List<ServerSocket> held = new ArrayList<>();
    try {
      return new Ports(claim(http, "--http-port", held), claim(bolt, "--bolt-port", held));
    } finally {
      held.forEach(Ports::release);
    }
  }

  private static int claim(int port, String option, List<ServerSocket> held) {
    if (port < 0 || port > 0xffff) {
      throw new InputException(option + " takes a port from 1 to 65535, or 0 for any free one");
    }
    for (int pick = 1; ; pick++) {
      try {
        Loopback.claim(port, held);
        return held.get(held.size() - 1).getLocalPort();
      } catch (IOException e) {
        if (port != 0 || pick == PICKS) {
          throw new InputException(
              "cannot listen on port %d (%s): choose another with %s, or 0 for any free one"
                  .formatted(port, e.getMessage(), option),
              e);
        }
      }
    }
  }

  private static void release(ServerSocket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
