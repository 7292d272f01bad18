package org.steplink.analyser.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.folder.ServerFile;
import org.steplink.importer.store.folder.StoreFolder;

/** A store that is open on loopback, to Neo4j Browser and to steplink's other commands. */
public final class Server implements AutoCloseable {
  private static final int PASSWORD_BYTES = 12;

  private final StoreFolder folder;
  private final Ports ports;
  private final String password;
  private @Nullable BrowserSite site;
  private @Nullable BoltServer bolt;
  private boolean closed;

  private Server(StoreFolder folder, Ports ports) {
    this.folder = folder;
    this.ports = ports;
    byte[] random = new byte[PASSWORD_BYTES];
    new SecureRandom().nextBytes(random);
    password = HexFormat.of().formatHex(random);
  }

  /** Serves a store, which is made if there is none. Each start has a new password. */
  public static Server start(Path store, Ports wanted) {
    Ports ports = wanted.free();
    Server server = new Server(StoreFolder.lock(store), ports);
    try {
      server.listen();
      return server;
    } catch (IOException | RuntimeException e) {
      server.close();
      throw StoreException.of("the store " + store + " cannot be served", e);
    }
  }

  private void listen() throws IOException {
    site = new BrowserSite(ports);
    bolt = new BoltServer(folder.neo4jHome(), ports.bolt(), password, BrowserSite.onConnect(ports));
    ServerFile.write(folder, boltUri(), user(), password);
  }

  /** It fills in the login form, all but the password. */
  public String browserAddress() {
    return BrowserSite.address(ports);
  }

  public String boltUri() {
    return "bolt://" + Loopback.IPV4 + ":" + ports.bolt();
  }

  public String user() {
    return BoltServer.USER;
  }

  public String password() {
    return password;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (folder) {
      ServerFile.delete(folder);
      if (site != null) {
        site.close();
      }
      if (bolt != null) {
        bolt.close();
      }
    }
  }
}
