package org.steplink.analyser.workspace;

import static java.util.stream.Collectors.groupingBy;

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
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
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
import org.steplink.queries.StoredDerivation;

/** Imports files into a lasting store: reads, writes, traces links, and only then publishes. */
public final class BatchImport {
  // Links are traced for several models at once, in transactions that this keeps bounded.
  private static final long INSTANCES_PER_GROUP = 500_000;
  // Up to here, transactions are done before the batch importer would have started.
  private static final long FEW_BYTES = 1_000_000;

  private record Loaded(StepSource source, WrittenModel written) {}

  private final Store store;
  private final ImportSettings settings;
  private final String revision;
  private final ImportListener listener;
  private final Map<StepSource, FileOutcome> outcomes = new ConcurrentHashMap<>();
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
    if (store.takesBulk() && sources.stream().mapToLong(StepSource::size).sum() > FEW_BYTES) {
      fillNewStore(sources);
    } else {
      addToStore(sources);
    }
    return sources.stream().map(source -> Objects.requireNonNull(outcomes.get(source))).toList();
  }

  private void fillNewStore(List<StepSource> sources) {
    List<Loaded> all = new ArrayList<>();
    BiConsumer<StepSource, NewModel> write =
        (source, model) -> all.add(loaded(source, store.writeInBulk(model)));
    Pipeline.storingInOrder().run(sources, source -> read(source, write));
    if (!all.isEmpty()) {
      listener.indexing();
    }
    int from = 0;
    long instances = 0;
    for (int to = 1; to <= all.size(); to++) {
      instances += all.get(to - 1).written().model().instances();
      if (instances >= INSTANCES_PER_GROUP || to == all.size()) {
        publish(all.subList(from, to));
        from = to;
        instances = 0;
      }
    }
  }

  private void addToStore(List<StepSource> sources) {
    Importer importer = store.importer();
    int cleared = importer.clearRemains();
    if (cleared > 0) {
      listener.clearedRemains(cleared);
    }
    storedByPath =
        store.catalogue().entries().stream().collect(groupingBy(entry -> entry.origin().path()));
    BiConsumer<StepSource, NewModel> write =
        (source, model) -> publish(List.of(loaded(source, importer.write(model))));
    Pipeline.storingInParallel().run(sources, source -> read(source, write));
    Set<Long> skipped = new HashSet<>();
    for (FileOutcome outcome : outcomes.values()) {
      if (outcome instanceof FileOutcome.Skipped file) {
        skipped.add(file.stored().id());
      }
    }
    StoredDerivation.refresh(store, skipped::contains);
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

  private Loaded loaded(StepSource source, WrittenModel written) {
    listener.loaded(source);
    return new Loaded(source, written);
  }

  private void publish(List<Loaded> group) {
    Importer importer = store.importer();
    List<StoredModel> models = group.stream().map(each -> each.written().model()).toList();
    StoredDerivation.run(importer.writingTo(models), models);
    for (Loaded each : group) {
      boolean replaced = importer.publish(each.written().model());
      finish(new FileOutcome.Imported(each.source(), each.written(), replaced));
    }
  }

  private void finish(FileOutcome outcome) {
    outcomes.put(outcome.source(), outcome);
    listener.finished(outcome);
  }
}
