package org.steplink.analyser.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.console.ProgressLine;
import org.steplink.analyser.daemon.client.DaemonCall;
import org.steplink.analyser.daemon.client.DaemonSocket;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.daemon.client.Request;
import org.steplink.importer.Threads;

/** The daemon and its client on a real socket, with jobs that end when the test lets them. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class DaemonTest {
  private static final Duration NEVER = Duration.ofDays(1);

  @TempDir private Path folder;
  private final ScriptedRunner runner = new ScriptedRunner();
  private DaemonSocket socket;
  private Path program;
  private SocketListener listener;

  @BeforeEach
  void listen() throws IOException {
    socket = new DaemonSocket(folder.resolve("d/s"), (int) Files.getAttribute(folder, "unix:uid"));
    program = Files.createFile(folder.resolve("program"));
    listener = new SocketListener(socket, program);
  }

  @AfterEach
  void stop() {
    runner.tidied.countDown();
    listener.close();
  }

  @Test
  void trustsOnlyAPrivateFolderOfItsOwnUser() throws IOException {
    serve(NEVER);
    assertThat(ask(socket, "quick").exitCode()).isEqualTo(1);

    Path link = Files.createSymbolicLink(folder.resolve("link"), socket.folder());
    assertRefused(new DaemonSocket(link.resolve("s"), socket.user()));
    assertRefused(new DaemonSocket(socket.path(), socket.user() + 1));
    Files.setPosixFilePermissions(socket.folder(), PosixFilePermissions.fromString("rwxr-x---"));
    assertRefused(socket);
    assertThatIOException().isThrownBy(socket::prepareFolder);
  }

  @Test
  void givesUpOnADaemonThatSaysNothing() {
    assertThatIOException().isThrownBy(() -> ask(socket, "quick"));
  }

  @Test
  void replacesADeadDaemon() throws IOException {
    listener.close();
    try (ServerSocketChannel dead = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      dead.bind(UnixDomainSocketAddress.of(socket.path()));
    }
    assertThatIOException()
        .isThrownBy(() -> ask(socket, "quick"))
        .isInstanceOf(ConnectException.class);

    listener = new SocketListener(socket, program);
    serve(NEVER);
    assertThat(ask(socket, "quick").exitCode()).isEqualTo(1);
  }

  @Test
  void declinesWhileBusyAndCancelsTheRunOfAClientThatHasGone() throws Exception {
    serve(NEVER);
    Future<Reply> endless = askInBackground("endless");
    runner.started.await();
    assertThat(DaemonCall.status(socket).busy()).isTrue();
    assertThatIOException().isThrownBy(() -> ask(socket, "quick"));

    endless.cancel(true);
    runner.cancelled.await();
    assertThat(ask(socket, "quick").exitCode()).isEqualTo(1);
    assertThat(DaemonCall.status(socket).runs()).isEqualTo(1);
  }

  @Test
  void aClientWaitsForTheTidyingHoweverLongItTakes() throws Exception {
    serve(NEVER);
    ask(socket, "untidy");
    Future<Reply> next = askInBackground("quick");
    Thread.sleep(2000);
    assertThat(next).isNotDone();
    runner.tidied.countDown();
    assertThat(next.get().exitCode()).isEqualTo(1);
  }

  @Test
  void endsWhenIdle() throws Exception {
    assertThat(serve(Duration.ofMillis(1)).get()).isTrue();
    listener.close();
    assertThat(socket.folder()).isEmptyDirectory();
  }

  @Test
  void endsWhenItsBuildIsReplaced() throws Exception {
    Future<Boolean> ended = serve(NEVER);
    Files.setLastModifiedTime(program, FileTime.fromMillis(0));
    assertThat(ended.get()).isTrue();
  }

  private void assertRefused(DaemonSocket untrusted) {
    assertThatIOException()
        .isThrownBy(() -> ask(untrusted, "quick"))
        .withMessageContaining("mode 0700");
  }

  private Future<Boolean> serve(Duration idleLimit) {
    Daemon daemon = new Daemon(listener, runner);
    return Threads.start(
        "test",
        () -> {
          daemon.serve(idleLimit);
          return true;
        });
  }

  private Future<Reply> askInBackground(String job) {
    return Threads.start(
        "test",
        () -> {
          try {
            return ask(socket, job);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Reply ask(DaemonSocket at, String job) throws IOException {
    try (ProgressLine unseen = new ProgressLine(new PrintWriter(Writer.nullWriter()), NEVER)) {
      return DaemonCall.run(at, new Request(List.of(job), folder, List.of(), "", false), unseen);
    }
  }

  private static final class ScriptedRunner implements CommandRunner {
    final CountDownLatch started = new CountDownLatch(1);
    final CountDownLatch cancelled = new CountDownLatch(2);
    final CountDownLatch tidied = new CountDownLatch(1);
    private boolean untidy;

    @Override
    public Job jobFor(Request request) {
      return new Job() {
        @Override
        public Optional<Reply> run() {
          started.countDown();
          untidy = request.arguments().contains("untidy");
          if (request.arguments().contains("endless")) {
            awaitOrInterruption(new CountDownLatch(1));
            cancelled.countDown();
          }
          return Optional.of(new Reply(1, List.of()));
        }

        @Override
        public String activity() {
          return "Testing";
        }

        @Override
        public void cancel() {
          cancelled.countDown();
        }
      };
    }

    @Override
    public void tidy() {
      if (untidy) {
        awaitOrInterruption(tidied);
      }
    }

    @Override
    public boolean warmUp() {
      return false;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    private static void awaitOrInterruption(CountDownLatch latch) {
      try {
        latch.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
