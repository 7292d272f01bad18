package org.steplink.analyser.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.daemon.CommandRunner;
import org.steplink.analyser.daemon.WorkingFolder;
import org.steplink.analyser.daemon.client.FileView;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.daemon.client.Request;
import org.steplink.analyser.report.Style;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import org.steplink.importer.store.embedded.WarmStore;

/** Runs clients' commands on a store that stays open, if they would end as a cold run does. */
final class WarmRunner implements CommandRunner {
  private static final long HEAP_PER_BYTE = 10;
  // Above this, filling a new store is quicker than writing to the open one and clearing it.
  private static final long MOST_BYTES_IN_WARM_STORE = 8_000_000;

  private final WorkingFolder folder;
  private final Path home;
  private final WarmUp warmUp;
  private @Nullable WarmStore store;
  private boolean suspect;

  WarmRunner(WorkingFolder folder, Path home) {
    this.folder = folder;
    this.home = home;
    warmUp = new WarmUp(home);
  }

  @Override
  public Job jobFor(Request request) {
    AtomicLong bytes = new AtomicLong();
    WarmRun run =
        new WarmRun(request.colour() ? Style.COLOUR : Style.PLAIN, () -> storeFor(bytes.get()));
    return new Job() {
      @Override
      public Optional<Reply> run() {
        if (!canServe(request)) {
          return Optional.empty();
        }
        bytes.set(inputBytes(request.arguments()));
        return fitsHeap(bytes.get())
            ? withoutFault(run.execute(request.arguments()))
            : Optional.empty();
      }

      @Override
      public String activity() {
        return run.activity();
      }

      @Override
      public void cancel() {
        run.cancel();
      }
    };
  }

  private TemporaryStore storeFor(long inputBytes) {
    return inputBytes > MOST_BYTES_IN_WARM_STORE ? ThrowAwayStore.create() : store().borrow();
  }

  private boolean canServe(Request request) {
    folder.changeTo(request.folder());
    String options = request.javaOptions();
    return (options.isBlank() || options.equals(Request.ownJavaOptions()))
        && !request.files().contains(FileView.STREAM)
        && request.files().equals(FileView.of(request.arguments()));
  }

  // Only an estimate. If it is too low, the JVM exits and the client runs cold all the same.
  private static boolean fitsHeap(long inputBytes) {
    return inputBytes * HEAP_PER_BYTE < Runtime.getRuntime().maxMemory();
  }

  private static long inputBytes(List<String> arguments) {
    List<String> paths =
        arguments.stream().skip(1).filter(FileView::isFileOrFolder).distinct().toList();
    return StepSources.expand(paths).stream().mapToLong(StepSource::size).sum();
  }

  // The fault may be the warm store's own, so a cold run has the last word.
  private Optional<Reply> withoutFault(Optional<Reply> reply) {
    suspect = reply.isPresent() && reply.get().exitCode() == ExitCode.FAULT;
    return suspect ? Optional.empty() : reply;
  }

  @Override
  public boolean warmUp() {
    if (store == null) {
      // A piece of its own, so that the command that started the daemon is the first to run.
      store();
    } else {
      folder.changeTo(home);
      List<String> arguments = warmUp.next();
      int code =
          new WarmRun(Style.PLAIN, () -> store().borrow())
              .execute(arguments)
              .map(Reply::exitCode)
              .orElse(ExitCode.FAULT);
      if (code > ExitCode.FINDINGS) {
        System.err.println("The warm-up " + arguments + " ended with exit code " + code);
      }
    }
    return warmUp.hasNext();
  }

  @Override
  public boolean isReady() {
    return warmUp.isPastEssentials();
  }

  @Override
  public void tidy() {
    folder.leave();
    if (suspect) {
      suspect = false;
      store().close();
      store = new WarmStore();
    }
    store().clear();
  }

  private WarmStore store() {
    if (store == null) {
      store = new WarmStore();
    }
    return store;
  }
}
