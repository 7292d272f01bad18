package org.steplink.analyser.relay;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import org.steplink.importer.Threads;

/** Takes requests on a socket in the store's folder that only its owner can reach. */
public final class RelayServer implements AutoCloseable {
  private final String origin = Request.ownOrigin();
  private final ThreadFactory threads = Threads.daemons("relay");
  private final Path socket;
  private final Function<Request, Optional<Reply>> worker;
  private final ServerSocketChannel listener;

  /**
   * Starts to listen. The caller holds the store's lock.
   *
   * @param worker gives nothing for a request that its sender had better run itself
   * @throws IOException where the file system has no sockets or no owners, or the path is too long
   */
  public RelayServer(Path store, Function<Request, Optional<Reply>> worker) throws IOException {
    this.worker = worker;
    socket = Request.socket(store);
    Path folder = Files.createDirectories(Objects.requireNonNull(socket.getParent()));
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      throw new IOException("this system has no owner-only sockets");
    }
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    Files.deleteIfExists(socket);
    listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      listener.bind(UnixDomainSocketAddress.of(socket));
    } catch (IOException e) {
      listener.close();
      throw e;
    }
    threads.newThread(this::accept).start();
  }

  private void accept() {
    try {
      while (listener.isOpen()) {
        SocketChannel client = listener.accept();
        threads.newThread(() -> answer(client)).start();
      }
    } catch (IOException e) {
      // Without a listener, clients run by themselves and do not wait.
      close();
    }
  }

  // To hang up is to decline.
  private void answer(SocketChannel client) {
    try (client) {
      Request request = Request.readFrom(new DataInputStream(Channels.newInputStream(client)));
      if (request.origin().equals(origin) && !RelayClient.isSteeredByEnvironment()) {
        Optional<Reply> reply = worker.apply(request);
        if (reply.isPresent()) {
          reply.get().writeTo(new DataOutputStream(Channels.newOutputStream(client)));
        }
      }
    } catch (IOException e) {
      // The client has gone.
    }
  }

  @Override
  public void close() {
    try {
      listener.close();
      Files.deleteIfExists(socket);
    } catch (IOException e) {
      // A socket that nobody listens on refuses its clients.
    }
  }
}
