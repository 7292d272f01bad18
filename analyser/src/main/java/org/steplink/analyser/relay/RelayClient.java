package org.steplink.analyser.relay;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hands a command to the {@code serve} of its store. It loads no library, so it starts at once. */
public final class RelayClient {
  private static final Set<String> COMMANDS = Set.of("check", "diff", "impact");
  private static final Set<String> OUTPUT_OPTIONS = Set.of("-o", "--output");
  private static final String STORE_OPTION = "--db";
  private static final int MOST_ARGUMENTS = 1000;

  private RelayClient() {}

  /** The server's reply, or nothing if the caller is to run the command itself. */
  public static Optional<Reply> ask(List<String> arguments, Path defaultStore, boolean colour) {
    if (!isRelayable(arguments) || isSteeredByEnvironment()) {
      return Optional.empty();
    }
    try {
      Path socket = Request.socket(store(arguments, defaultStore));
      return Files.exists(socket)
          ? Optional.of(send(new Request(Request.ownOrigin(), colour, arguments), socket))
          : Optional.empty();
    } catch (IOException | InvalidPathException goneOrDeclined) {
      return Optional.empty();
    }
  }

  static Reply send(Request request, Path socket) throws IOException {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      request.writeTo(new DataOutputStream(Channels.newOutputStream(channel)));
      return Reply.readFrom(new DataInputStream(Channels.newInputStream(channel)));
    }
  }

  /** Whether the environment says something that another process would not know. */
  static boolean isSteeredByEnvironment() {
    return !System.getenv().getOrDefault("NEO4J_URI", "").isEmpty()
        || System.getenv("STEPLINK_DEBUG") != null;
  }

  // Standard input, the paths to a process's own streams and a server's password stay with us.
  private static boolean isRelayable(List<String> arguments) {
    if (arguments.isEmpty()
        || arguments.size() > MOST_ARGUMENTS
        || !COMMANDS.contains(arguments.get(0))) {
      return false;
    }
    for (int i = 1; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if ((argument.equals("-") && !OUTPUT_OPTIONS.contains(arguments.get(i - 1)))
          || argument.startsWith("--uri")
          || argument.contains("/dev/")
          || argument.contains("/proc/")) {
        return false;
      }
    }
    return true;
  }

  private static Path store(List<String> arguments, Path defaultStore) {
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i - 1).equals(STORE_OPTION)) {
        return Path.of(arguments.get(i));
      } else if (arguments.get(i).startsWith(STORE_OPTION + "=")) {
        return Path.of(arguments.get(i).substring(STORE_OPTION.length() + 1));
      }
    }
    return defaultStore;
  }
}
