package org.steplink.analyser.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.InputException;
import org.steplink.importer.Threads;
import org.steplink.importer.graph.FileGraph;
import org.steplink.importer.graph.GraphMapper;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.OpenTransaction;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.TemporaryStore;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import org.steplink.queries.BundledWords;
import org.steplink.queries.Derivation;
import org.steplink.queries.Preplanning;
import org.steplink.queries.Scope;
import org.steplink.queries.references.ExternalReference;
import org.steplink.queries.references.ModelLinker;
import org.steplink.queries.references.ReferenceReader;
import org.steplink.queries.references.ReferencedFile;
import org.steplink.queries.references.Referrer;

/** Loads files into a throw-away store, which starts once a file has proved readable or large. */
final class FileLoader implements AutoCloseable {
  private static final long MOST_BYTES_HELD = 32_000_000;
  // With what is derived for it, while that is uncommitted.
  private static final long HEAP_PER_NODE = 2_000;
  private static final long HEAP_PER_INSTANCE = 300;

  private final ImportSettings settings;
  private final Extent extent;
  private final InstanceCache cache;
  private final StoreSearch lasting;
  private final List<Loaded> given = new ArrayList<>();
  private final Map<String, Loaded> byIdentity = new LinkedHashMap<>();
  private List<Referrer> referrers = List.of();
  private long heapNeeded;
  private @Nullable TemporaryStore store;
  private @Nullable OpenTransaction uncommitted;
  private @Nullable Preplanning preplanning;

  private record Loaded(
      StepSource source, Input input, boolean whole, List<ExternalReference> references) {}

  FileLoader(ImportSettings settings, Extent extent, InstanceCache cache) {
    this.settings = settings;
    this.extent = extent;
    this.cache = cache;
    lasting = new StoreSearch(settings.references().store());
  }

  /**
   * Loads these files and those that they refer to, and returns an input for each of the former.
   */
  List<Input> load(List<StepSource> sources, ImportListener listener) {
    ThrowAwayStore.expect();
    run(
        sources,
        source -> extent == Extent.WHOLE,
        loaded -> {
          given.add(loaded);
          byIdentity.putIfAbsent(loaded.source().identity(), loaded);
          listener.loaded(loaded.source());
        });
    if (given.stream().anyMatch(loaded -> !loaded.references().isEmpty())) {
      try (lasting) {
        referrers =
            new ReferenceFollower(this, sources, settings.references().searchPaths(), lasting)
                .follow(sources);
      }
    }
    return given.stream().map(Loaded::input).toList();
  }

  /** The files that were read only because another refers to them. */
  List<Input> referenced() {
    Set<String> named =
        given.stream().map(loaded -> loaded.source().identity()).collect(Collectors.toSet());
    return byIdentity.values().stream()
        .filter(
            loaded -> !named.contains(loaded.source().identity()) && loaded.input().model() != null)
        .map(Loaded::input)
        .toList();
  }

  /** Ties the loaded models to those that they refer to. No file can be loaded afterwards. */
  void link() {
    ModelLinker.link(store().database(), Scope::wholeStore, referrers);
  }

  /** Runs the derive steps up to the links' statuses, and returns the rest. */
  synchronized Derivation traceLinks(Scope scope) {
    Derivation derivation = Derivation.begin(database(), scope);
    if (derivation.hasBegun() && uncommitted != null && !store().isWarm() && Threads.AT_ONCE > 1) {
      preplanning = Preplanning.start(store().database(), scope);
    }
    derivation.traceLinks();
    return derivation;
  }

  List<ExternalReference> references(StepSource source) {
    return loaded(source).references();
  }

  Input input(StepSource source) {
    return loaded(source).input();
  }

  /** Whether a file has yet to be loaded, or to be loaded whole. */
  boolean lacks(StepSource source, boolean whole) {
    Loaded loaded = byIdentity.get(source.identity());
    return loaded == null || (whole && !loaded.whole());
  }

  /** A file that is loaded a second time takes the place of its first model. */
  void loadReferenced(List<StepSource> sources, Predicate<StepSource> whole) {
    run(
        sources,
        whole.or(source -> extent == Extent.WHOLE),
        loaded -> {
          Loaded earlier = byIdentity.put(loaded.source().identity(), loaded);
          given.replaceAll(
              each -> earlier != null && each.input().equals(earlier.input()) ? loaded : each);
        });
  }

  List<Referrer> referrers(BiFunction<StepSource, String, ReferencedFile> outcome) {
    Map<Long, Referrer> all = new TreeMap<>();
    for (Loaded loaded : everyFile().toList()) {
      StoredModel model = loaded.input().model();
      Map<String, ReferencedFile> files = new HashMap<>();
      loaded
          .references()
          .forEach(
              reference ->
                  files.computeIfAbsent(
                      reference.file(), file -> outcome.apply(loaded.source(), file)));
      if (model != null && !files.isEmpty()) {
        all.put(model.id(), new Referrer(model, loaded.references(), files));
      }
    }
    return List.copyOf(all.values());
  }

  private Loaded loaded(StepSource source) {
    return Objects.requireNonNull(byIdentity.get(source.identity()));
  }

  private Stream<Loaded> everyFile() {
    return Stream.concat(given.stream(), byIdentity.values().stream());
  }

  private void run(List<StepSource> sources, Predicate<StepSource> whole, Consumer<Loaded> keeper) {
    Pipeline.storingInOrder()
        .run(
            sources,
            source -> {
              Supplier<Loaded> storing =
                  lasting
                      .copy(source)
                      .map(copy -> copied(source, copy))
                      .orElseGet(() -> read(source, whole.test(source)));
              return () -> keeper.accept(storing.get());
            });
  }

  private Supplier<Loaded> copied(StepSource standIn, StoreSearch.Copy copy) {
    return () -> {
      StoredModel stored = add(copy.model());
      cache.keep(stored, copy.table());
      return new Loaded(
          standIn,
          new Input(stored.path(), stored, null, null),
          true,
          ReferenceReader.of(stored, copy.table(), copy.model().file().externalReferences()));
    };
  }

  private StoredModel add(NewModel model) {
    heapNeeded +=
        model.graph().size() * HEAP_PER_NODE + model.file().instances().size() * HEAP_PER_INSTANCE;
    return store().add(model);
  }

  private Supplier<Loaded> read(StepSource source, boolean whole) {
    try {
      boolean large = source.size() > MOST_BYTES_HELD;
      StepSource held = large ? source : source.inMemory();
      if (large) {
        // It takes longer to read than Neo4j takes to start.
        store();
      }
      Future<ModelOrigin> origin =
          Threads.start("checksum", () -> settings.origin(held, source.name(), ""));
      StepFile file = Part21Reader.read(held, settings.readOptions());
      // Neo4j starts while the file is mapped.
      store();
      FileGraph graph = GraphMapper.map(file, settings.dictionaries());
      NewModel model =
          new NewModel(
              Threads.await(origin),
              file,
              whole ? graph : graph.withinReachOfRules(BundledWords::mayName));
      return () -> {
        StoredModel stored = add(model);
        boolean cached = cache.offer(stored, graph.table());
        return new Loaded(
            source,
            new Input(source.name(), stored, null, cached ? held : source),
            whole,
            settings.references().follow()
                ? ReferenceReader.of(stored, graph.table(), file.externalReferences())
                : List.of());
      };
    } catch (InputException e) {
      return () ->
          new Loaded(
              source, new Input(source.name(), null, e.getMessage(), source), true, List.of());
    }
  }

  /** Parses a file again, for which the cache had no room. */
  InstanceTable readAgain(StoredModel model) {
    Input input =
        everyFile()
            .map(Loaded::input)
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

  /**
   * The connection. Where only bundled statements will run and the heap allows, nothing is
   * committed.
   */
  synchronized Database database() {
    if (uncommitted == null
        && extent == Extent.BUNDLED_RULES
        && heapNeeded <= Runtime.getRuntime().maxMemory() / 4 * 3) {
      uncommitted = new OpenTransaction(store().database());
    }
    return uncommitted == null ? store().database() : uncommitted.database();
  }

  private synchronized TemporaryStore store() {
    if (store == null) {
      store = settings.stores().get();
    }
    return store;
  }

  @Override
  public synchronized void close() {
    if (preplanning != null) {
      preplanning.close();
    }
    if (uncommitted != null) {
      uncommitted.close();
    }
    if (store != null) {
      store.close();
    }
  }
}
