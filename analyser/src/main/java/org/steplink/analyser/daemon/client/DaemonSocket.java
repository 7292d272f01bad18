package org.steplink.analyser.daemon.client;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jdk.net.ExtendedSocketOptions;

/**
 * Where a daemon listens. Whoever answers there decides the verdict, so it must be the user.
 *
 * @param user the user's number
 */
public record DaemonSocket(Path path, int user) {
  private static final int TYPE_AND_PERMISSIONS = 0170777;
  private static final int PRIVATE_FOLDER = 0040700;

  /** The socket of this user and build, which only the Unix launcher names. */
  public static Optional<DaemonSocket> fromLauncher() {
    String path = System.getProperty("steplink.socket");
    Integer user = Integer.getInteger("steplink.user");
    return path == null || user == null
        ? Optional.empty()
        : Optional.of(new DaemonSocket(Path.of(path), user));
  }

  public Path folder() {
    return Objects.requireNonNull(path.getParent());
  }

  /** Another of the daemon's files, such as its {@code log}. */
  public Path companion(String ending) {
    return Path.of(path + "." + ending);
  }

  /** Makes the folder if it is missing, and refuses one that is not private. */
  public void prepareFolder() throws IOException {
    if (!Files.exists(folder(), NOFOLLOW_LINKS)) {
      Files.createDirectories(
          folder(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    requirePrivateFolder();
  }

  /** Returns the folder's owner, who is the user. */
  public UserPrincipal requirePrivateFolder() throws IOException {
    Map<String, Object> found =
        Files.readAttributes(folder(), "unix:mode,uid,owner", NOFOLLOW_LINKS);
    if (found.get("mode") instanceof Integer mode
        && (mode & TYPE_AND_PERMISSIONS) == PRIVATE_FOLDER
        && Objects.equals(found.get("uid"), user)
        && found.get("owner") instanceof UserPrincipal owner) {
      return owner;
    }
    throw new FileSystemException(
        folder().toString(), null, "must be a folder of your own with mode 0700, and no link");
  }

  /**
   * Connects without waiting.
   *
   * @throws ConnectException if a socket is there, but its daemon is dead
   */
  SocketChannel connect() throws IOException {
    UserPrincipal owner = requirePrivateFolder();
    SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      // A stopped daemon's queue of connections fills up, and a blocking call would then hang.
      channel.configureBlocking(false);
      // Whoever can write to a folder above could have swapped ours since we looked at it.
      if (!channel.connect(UnixDomainSocketAddress.of(path))
          || !channel.getOption(ExtendedSocketOptions.SO_PEERCRED).user().equals(owner)) {
        throw new IOException("no daemon of this user takes the connection");
      }
      channel.configureBlocking(true);
      return channel;
    } catch (IOException | UnsupportedOperationException e) {
      channel.close();
      throw e instanceof IOException fault ? fault : new IOException(e);
    }
  }
}
