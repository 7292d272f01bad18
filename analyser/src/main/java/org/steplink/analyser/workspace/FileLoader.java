package org.steplink.analyser.workspace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.ThrowAwayStore;

/** Loads files into a throw-away store, which it starts only once a file has proved readable. */
final class FileLoader implements AutoCloseable {
  private final ImportSettings settings;
  private final List<Input> inputs = new ArrayList<>();
  private @Nullable TemporaryStore store;

  FileLoader(ImportSettings settings) {
    this.settings = settings;
  }

  List<Input> load(List<StepSource> sources, ImportListener listener) {
    ThrowAwayStore.expect();
    Pipeline.storingInOrder()
        .run(
            sources,
            source -> {
              Runnable storing = read(source);
              return () -> {
                storing.run();
                listener.loaded(source);
              };
            });
    return List.copyOf(inputs);
  }

  private Runnable read(StepSource source) {
    try {
      NewModel model = settings.read(source, settings.origin(source, source.name(), ""));
      TemporaryStore started = store();
      return () -> inputs.add(new Input(source.name(), started.add(model), null, source));
    } catch (InputException e) {
      return () -> inputs.add(new Input(source.name(), null, e.getMessage(), source));
    }
  }

  synchronized TemporaryStore store() {
    if (store == null) {
      store = settings.stores().get();
    }
    return store;
  }

  @Override
  public synchronized void close() {
    if (store != null) {
      store.close();
    }
  }
}
