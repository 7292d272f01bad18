package org.steplink.analyser.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.steplink.importer.Threads;

/** Passes Bolt on to a server on loopback, and breaks the connection at chosen statements. */
final class FlakyProxy implements AutoCloseable {
  private static final String COMMIT = new String(new byte[] {0, 2, -0x50, 0x12, 0, 0}, ISO_8859_1);
  private static final int OVERLAP = 64;

  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final Set<String> loseAnswerTo = ConcurrentHashMap.newKeySet();
  private final int serverPort;
  private volatile String failAt;

  private interface Work {
    void run() throws IOException;
  }

  FlakyProxy(int serverPort) throws IOException {
    this.serverPort = serverPort;
    inBackground(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  /** The first transaction with each of these texts commits, but its client never learns that. */
  void loseCommitAnswers(String... statementTexts) {
    loseAnswerTo.addAll(List.of(statementTexts));
  }

  Set<String> answersNotYetLost() {
    return loseAnswerTo;
  }

  /** Goes away for good when this text passes. */
  void failAt(String statementText) {
    failAt = statementText;
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = listener.accept();
      Socket server = new Socket(listener.getInetAddress(), serverPort);
      sockets.addAll(List.of(client, server));
      client.setTcpNoDelay(true);
      server.setTcpNoDelay(true);
      AtomicBoolean loseAnswer = new AtomicBoolean();
      inBackground(() -> passRequests(client, server, loseAnswer));
      inBackground(() -> passAnswers(server, client, loseAnswer));
    }
  }

  private void passRequests(Socket client, Socket server, AtomicBoolean loseAnswer)
      throws IOException {
    try (server) {
      byte[] bytes = new byte[65_536];
      String seen = "";
      boolean marked = false;
      for (int count; (count = client.getInputStream().read(bytes)) > 0; ) {
        String fresh = new String(bytes, 0, count, ISO_8859_1);
        seen = seen.substring(Math.max(0, seen.length() - OVERLAP)) + fresh;
        if (failAt != null && seen.contains(failAt)) {
          close();
        }
        marked |= loseAnswerTo.removeIf(seen::contains);
        loseAnswer.set(marked && fresh.endsWith(COMMIT));
        server.getOutputStream().write(bytes, 0, count);
      }
    }
  }

  private static void passAnswers(Socket server, Socket client, AtomicBoolean loseAnswer)
      throws IOException {
    try (client) {
      byte[] bytes = new byte[65_536];
      for (int count; (count = server.getInputStream().read(bytes)) > 0 && !loseAnswer.get(); ) {
        client.getOutputStream().write(bytes, 0, count);
      }
    }
  }

  private static void inBackground(Work work) {
    Runnable untilClosed =
        () -> {
          try {
            work.run();
          } catch (IOException closed) {
            // Either side hanging up is how each of these threads ends.
          }
        };
    Threads.daemons("proxy").newThread(untilClosed).start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
