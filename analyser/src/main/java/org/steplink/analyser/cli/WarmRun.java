package org.steplink.analyser.cli;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.daemon.client.Reply;
import org.steplink.analyser.daemon.client.Reply.Destination;
import org.steplink.analyser.daemon.client.Reply.Part;
import org.steplink.analyser.report.Style;
import org.steplink.importer.store.TemporaryStore;

/** One command line inside the daemon. What it writes is only recorded, for the client to write. */
final class WarmRun implements Surroundings {
  private final Style style;
  private final Supplier<TemporaryStore> stores;
  private final List<Part> written = new ArrayList<>();
  private volatile String activity = "Waiting for the daemon";
  private @Nullable TemporaryStore borrowed;
  private boolean abandoned;

  WarmRun(Style style, Supplier<TemporaryStore> stores) {
    this.style = style;
    this.stores = stores;
  }

  /** Gives nothing if the run was cancelled, or turned out to need a lasting store. */
  Optional<Reply> execute(List<String> arguments) {
    int code =
        Steplink.run(
            this,
            Steplink.utf8(recorder(Destination.OUT)),
            Steplink.utf8(recorder(Destination.ERR)),
            arguments.toArray(String[]::new));
    synchronized (this) {
      borrowed = null;
      return abandoned ? Optional.empty() : Optional.of(new Reply(code, written));
    }
  }

  String activity() {
    return activity;
  }

  synchronized void cancel() {
    abandoned = true;
    if (borrowed != null) {
      borrowed.close();
    }
  }

  @Override
  public Style style() {
    return style;
  }

  @Override
  public synchronized TemporaryStore temporaryStore() {
    if (abandoned) {
      throw new CancellationException();
    }
    borrowed = stores.get();
    return borrowed;
  }

  // The daemon neither locks a store's folder nor learns a server's password.
  @Override
  public Map<String, String> storeVariables() {
    cancel();
    throw new CancellationException();
  }

  @Override
  public void write(String file, byte[] content) {
    Part part = new Part(Destination.FILE, file);
    part.content().writeBytes(content);
    written.add(part);
  }

  @Override
  public void progress(String now) {
    activity = now;
  }

  private OutputStream recorder(Destination stream) {
    return new OutputStream() {
      @Override
      public void write(int single) {
        write(new byte[] {(byte) single}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) {
        if (written.isEmpty() || written.get(written.size() - 1).destination() != stream) {
          written.add(new Part(stream, ""));
        }
        written.get(written.size() - 1).content().write(bytes, from, length);
      }
    };
  }
}
