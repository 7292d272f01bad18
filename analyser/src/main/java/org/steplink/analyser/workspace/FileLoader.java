package org.steplink.analyser.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;
import org.steplink.importer.Threads;
import org.steplink.importer.graph.FileGraph;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.ThrowAwayStore;

/** Loads files into a throw-away store, which it starts only once a file has proved readable. */
final class FileLoader implements AutoCloseable {
  private static final long MOST_BYTES_HELD = 32_000_000;

  private final ImportSettings settings;
  private final Extent extent;
  private final InstanceCache cache;
  private final List<Input> inputs = new ArrayList<>();
  private @Nullable TemporaryStore store;

  FileLoader(ImportSettings settings, Extent extent, InstanceCache cache) {
    this.settings = settings;
    this.extent = extent;
    this.cache = cache;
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
      StepSource held = source.size() <= MOST_BYTES_HELD ? source.inMemory() : source;
      Future<ModelOrigin> origin =
          Threads.start("checksum", () -> settings.origin(held, source.name(), ""));
      StepFile file = Part21Reader.read(held, settings.readOptions());
      TemporaryStore started = store();
      FileGraph graph = GraphMapper.map(file, settings.dictionaries());
      NewModel model =
          new NewModel(
              Threads.await(origin),
              file,
              extent == Extent.WHOLE ? graph : graph.withinReachOfRules());
      return () -> {
        StoredModel stored = started.add(model);
        boolean cached = cache.offer(stored, graph.table());
        inputs.add(new Input(source.name(), stored, null, cached ? held : source));
      };
    } catch (InputException e) {
      return () -> inputs.add(new Input(source.name(), null, e.getMessage(), source));
    }
  }

  /** Parses a file again, for which the cache had no room. */
  InstanceTable readAgain(StoredModel model) {
    Input input =
        inputs.stream()
            .filter(each -> each.model() != null && each.model().id() == model.id())
            .findFirst()
            .orElseThrow();
    StepSource source = Objects.requireNonNull(input.source()).inMemory();
    if (!source.checksum().equals(model.checksum())) {
      throw new InputException(input.path() + ": changed while it was read; run the command again");
    }
    StepFile file = Part21Reader.read(source, settings.readOptions());
    return GraphMapper.map(file, settings.dictionaries()).table();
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
