package org.steplink.analyser.daemon;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.steplink.analyser.daemon.client.DaemonSocket;

/** The daemon's end of its socket. A lock on the file with its process id keeps it the only one. */
public final class SocketListener implements AutoCloseable {
  static final String PID = "pid";

  private final DaemonSocket socket;
  private final Path program;
  private final FileChannel lock;
  private final ServerSocketChannel channel;
  private final List<FileTime> asBound;

  /**
   * Starts to listen, in place of a dead daemon if there was one.
   *
   * @param program a file that is replaced when steplink is built or installed anew
   */
  public SocketListener(DaemonSocket socket, Path program) throws IOException {
    this.socket = socket;
    this.program = program;
    socket.prepareFolder();
    lock = FileChannel.open(socket.companion(PID), CREATE, WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new IOException("another daemon is running");
      }
      lock.truncate(0).write(US_ASCII.encode(ProcessHandle.current().pid() + "\n"));
      Files.deleteIfExists(socket.path());
      channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      channel.bind(UnixDomainSocketAddress.of(socket.path()));
      asBound = changeTimes();
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  SocketChannel accept() throws IOException {
    return channel.accept();
  }

  /** No client comes any more once the socket is deleted, or the build is replaced. */
  boolean isReachable() {
    try {
      return changeTimes().equals(asBound);
    } catch (IOException e) {
      return false;
    }
  }

  private List<FileTime> changeTimes() throws IOException {
    return List.of(Files.getLastModifiedTime(socket.path()), Files.getLastModifiedTime(program));
  }

  @Override
  public synchronized void close() {
    try (lock;
        channel) {
      // After somebody has emptied the folder, these names may be a newer daemon's.
      if (channel.isOpen() && Files.getLastModifiedTime(socket.path()).equals(asBound.get(0))) {
        Files.delete(socket.path());
        Files.deleteIfExists(socket.companion(WorkingFolder.LINK));
        Files.delete(socket.companion(PID));
      }
    } catch (IOException e) {
      // A socket that nobody listens on refuses its clients.
    }
  }
}
