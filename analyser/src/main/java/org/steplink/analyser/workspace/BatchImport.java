package org.steplink.analyser.workspace;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;
import org.steplink.importer.InputException;
import org.steplink.importer.graph.FileGraph;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import org.steplink.importer.store.catalogue.StoreFormat;
import org.steplink.importer.store.load.Importer;
import org.steplink.importer.store.load.WrittenModel;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.StoredDerivation;
import org.steplink.queries.references.StoredReferences;

/** Imports files into a lasting store: reads, writes, traces, checks, and only then publishes. */
public final class BatchImport {
  private static final long INSTANCES_PER_FIRST_GROUP = 500_000;
  // Steps that cannot run in batches then have all the models in one transaction.
  private static final long HEAP_PER_INSTANCE_TRACED_AT_ONCE = 1_000;
  // Smaller, since a server's memory is not ours, and an interruption loses the group under way.
  private static final long INSTANCES_PER_ADDED_GROUP = 100_000;
  // Up to here, transactions are done before the batch importer would have started.
  private static final long FEW_BYTES = 1_000_000;

  private record Loaded(StepSource source, WrittenModel written) {
    StoredModel model() {
      return written.model();
    }
  }

  private final Store store;
  private final ImportSettings settings;
  private final String revision;
  private final ImportListener listener;
  private final Map<StepSource, FileOutcome> outcomes = new ConcurrentHashMap<>();
  private final InstanceCache parsed = new InstanceCache();
  private Map<String, List<CatalogueEntry>> storedByPath = Map.of();

  private BatchImport(
      Store store, ImportSettings settings, String revision, ImportListener listener) {
    this.store = store;
    this.settings = settings;
    this.revision = revision;
    this.listener = listener;
  }

  /**
   * Imports files, folders, patterns and archives. A bad file does not stop the others.
   *
   * @param revision the label under which the files are kept beside other versions, or empty
   * @return one outcome for each file, in the order given
   */
  public static List<FileOutcome> run(
      StoreAddress address,
      List<String> paths,
      ImportSettings settings,
      String revision,
      ImportListener listener) {
    if (revision.contains("@")) {
      throw new InputException("a revision label cannot hold '@', which parts it from the name");
    }
    List<StepSource> sources = StepSources.expand(paths);
    List<FileOutcome> unopened = failuresIfNoneOpens(sources);
    if (!unopened.isEmpty()) {
      listener.started(sources);
      unopened.forEach(listener::finished);
      return unopened;
    }
    try (Store store = Store.openOrCreate(address)) {
      listener.started(sources);
      return new BatchImport(store, settings, revision, listener).importAll(sources);
    } catch (ServiceUnavailableException | SessionExpiredException e) {
      throw new StoreException(
          "lost the connection to %s: its complete models are intact; run the import again to go on"
              .formatted(address),
          e);
    }
  }

  // A mistyped path should neither start Neo4j nor leave an empty store behind.
  private static List<FileOutcome> failuresIfNoneOpens(List<StepSource> sources) {
    List<FileOutcome> failures = new ArrayList<>();
    for (StepSource source : sources) {
      try {
        source.open().close();
        return List.of();
      } catch (IOException e) {
        failures.add(
            new FileOutcome.Failed(source, String.valueOf(source.failure(e).getMessage())));
      }
    }
    return failures;
  }

  private List<FileOutcome> importAll(List<StepSource> sources) {
    if (store.takesBulk() && !areSmall(sources)) {
      fillNewStore(sources);
    } else {
      addToStore(sources);
    }
    if (outcomes.values().stream().anyMatch(outcome -> !(outcome instanceof FileOutcome.Failed))) {
      StoredReferences.refresh(store);
    }
    return sources.stream().map(source -> Objects.requireNonNull(outcomes.get(source))).toList();
  }

  private static boolean areSmall(List<StepSource> sources) {
    return sources.stream().mapToLong(StepSource::size).sum() <= FEW_BYTES;
  }

  private void fillNewStore(List<StepSource> sources) {
    List<Loaded> all = new ArrayList<>();
    BiConsumer<StepSource, NewModel> write =
        (source, model) -> all.add(loaded(source, model, store.writeInBulk(model)));
    Pipeline.storingInOrder().run(sources, source -> read(source, write));
    if (all.isEmpty()) {
      return;
    }
    listener.indexing();
    List<StoredModel> models = all.stream().map(Loaded::model).toList();
    boolean atOnce =
        models.stream().mapToLong(StoredModel::instances).sum() * HEAP_PER_INSTANCE_TRACED_AT_ONCE
            <= Runtime.getRuntime().maxMemory();
    if (atOnce) {
      // Tracing a whole store needs no index, so it need not wait for them.
      store.startIndexes();
      Derivation.run(store.database(), Scope.wholeStore(models));
    }
    ImportGroups<Loaded> groups =
        new ImportGroups<>(INSTANCES_PER_FIRST_GROUP, group -> publish(group, atOnce));
    all.forEach(each -> groups.add(each, each.model().instances()));
    groups.flush();
  }

  private void addToStore(List<StepSource> sources) {
    Importer importer = store.importer();
    int cleared = importer.clearRemains();
    if (cleared > 0) {
      listener.clearedRemains(cleared);
    }
    storedByPath =
        store.catalogue().entries().stream().collect(groupingBy(entry -> entry.origin().path()));
    ImportGroups<Loaded> groups =
        new ImportGroups<>(INSTANCES_PER_ADDED_GROUP, group -> publish(group, false));
    BiConsumer<StepSource, NewModel> write =
        (source, model) -> {
          Loaded loaded = loaded(source, model, importer.write(model));
          groups.add(loaded, loaded.model().instances());
        };
    // Where it costs nothing, the models' numbers follow the order of the files.
    Pipeline pipeline =
        areSmall(sources) ? Pipeline.storingInOrder() : Pipeline.storingInParallel();
    pipeline.run(sources, source -> read(source, write));
    groups.flush();
    Set<Long> skipped = new HashSet<>();
    for (FileOutcome outcome : outcomes.values()) {
      if (outcome instanceof FileOutcome.Skipped file) {
        skipped.add(file.stored().id());
      }
    }
    StoredDerivation.refresh(store, skipped);
  }

  private Runnable read(StepSource source, BiConsumer<StepSource, NewModel> write) {
    try {
      ModelOrigin origin = settings.origin(source, source.identity(), revision);
      Optional<CatalogueEntry> stored = alreadyStored(origin);
      if (stored.isPresent()) {
        return () -> finish(new FileOutcome.Skipped(source, stored.get()));
      }
      NewModel model = settings.read(source, origin);
      StoreFormat.requireIndexable(model, source.name());
      return () -> write.accept(source, model);
    } catch (InputException e) {
      return () -> finish(new FileOutcome.Failed(source, String.valueOf(e.getMessage())));
    }
  }

  // With no label, any revision counts: bytes just kept beside a model must not then replace it.
  private Optional<CatalogueEntry> alreadyStored(ModelOrigin origin) {
    return storedByPath.getOrDefault(origin.path(), List.of()).stream()
        .filter(entry -> entry.origin().checksum().equals(origin.checksum()))
        .filter(entry -> entry.origin().readWith().equals(origin.readWith()))
        .filter(entry -> revision.isEmpty() || entry.origin().revision().equals(revision))
        .findFirst();
  }

  private Loaded loaded(StepSource source, NewModel model, WrittenModel written) {
    if (model.graph() instanceof FileGraph file) {
      parsed.offer(written.model(), file.table());
    }
    listener.loaded(source);
    return new Loaded(source, written);
  }

  private void publish(List<Loaded> group, boolean traced) {
    Importer importer = store.importer();
    List<StoredModel> models = group.stream().map(Loaded::model).toList();
    Map<Long, StepSource> sources =
        group.stream().collect(toMap(each -> each.model().id(), Loaded::source));
    Database database = importer.writingTo(models);
    if (!traced) {
      Derivation.run(database, Scope.of(models));
    }
    Map<Long, String> faults =
        StoredDerivation.finish(
            database,
            models,
            model -> instances(model, Objects.requireNonNull(sources.get(model.id()))));
    for (Loaded each : group) {
      boolean replaced = importer.publish(each.model());
      finish(new FileOutcome.Imported(each.source(), each.written(), replaced));
      String fault = faults.get(each.model().id());
      if (fault != null) {
        listener.unchecked(each.source(), fault);
      }
    }
  }

  private Optional<InstanceTable> instances(StoredModel model, StepSource source) {
    return parsed.take(model).or(() -> parseAgain(model, source));
  }

  // Far quicker than fetching the model, which is left for a file that has changed or gone.
  private Optional<InstanceTable> parseAgain(StoredModel model, StepSource source) {
    try {
      return Optional.of(source.inMemory())
          .filter(bytes -> bytes.checksum().equals(model.checksum()))
          .map(bytes -> Part21Reader.read(bytes, settings.readOptions()))
          .map(file -> GraphMapper.map(file, settings.dictionaries()).table());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private void finish(FileOutcome outcome) {
    outcomes.put(outcome.source(), outcome);
    listener.finished(outcome);
  }
}
