package org.steplink.analyser.workspace;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.StoredDerivation;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.references.StoredReferences;

/** Models with their links traced, and the database that holds them. Several may be open. */
@PublicApi
public final class Workspace implements AutoCloseable {
  private final List<Input> inputs;
  private final List<Input> referenced;
  private final Scope scope;
  private final Supplier<Database> database;
  private final Runnable completion;
  private final Runnable release;
  private final Function<StoredModel, InstanceTable> instances;
  private @Nullable GraphReader reader;

  private Workspace(
      List<Input> inputs,
      Scope scope,
      FileLoader files,
      InstanceCache cache,
      Optional<Derivation> derivation) {
    this.inputs = inputs;
    this.scope = scope;
    referenced = files.referenced();
    instances = model -> cache.get(model, () -> files.readAgain(model));
    database = files::database;
    // With the links read first, analyses in Java need not wait for the steps that only rules need.
    completion =
        () ->
            derivation.ifPresent(
                rest -> {
                  reader().readLinks();
                  rest.complete();
                });
    release = files::close;
  }

  private Workspace(List<Input> inputs, List<Input> referenced, Scope scope, Store store) {
    this.referenced = referenced;
    this.inputs = inputs;
    this.scope = scope;
    InstanceCache cache = new InstanceCache();
    Function<StoredModel, InstanceTable> fetch =
        model -> new GraphReader(store.reading(List.of(model)), scope).fetch(model);
    instances = model -> cache.get(model, () -> fetch.apply(model));
    Database whole = store.reading(scope.models());
    database = () -> whole;
    completion = () -> {};
    release = store::close;
  }

  Workspace(TracedGroup group) {
    scope = group.scope();
    referenced = List.of();
    inputs =
        scope.models().stream().map(model -> new Input(model.path(), model, null, null)).toList();
    instances =
        model ->
            Optional.of(model)
                .filter(each -> scope.contains(each.id()))
                .flatMap(group.instances()::of)
                .orElseGet(() -> reader().fetch(model));
    database = group::database;
    completion = () -> {};
    release = () -> {};
  }

  /**
   * Loads files, folders, patterns and archives into a throw-away store. A file that cannot be read
   * becomes an input with an error. A file that is named twice is loaded once.
   */
  public static Workspace ofFiles(List<String> paths, ImportSettings settings) {
    return ofSources(StepSources.expand(paths), settings);
  }

  /** The same, with a choice of what {@link #database} holds. */
  public static Workspace ofFiles(List<String> paths, ImportSettings settings, Extent extent) {
    return ofSources(StepSources.expand(paths), settings, extent, ImportListener.SILENT);
  }

  /** As {@link #ofFiles}, with exactly one input for each source. */
  public static Workspace ofSources(List<StepSource> sources, ImportSettings settings) {
    return ofSources(sources, settings, Extent.WHOLE, ImportListener.SILENT);
  }

  /** The same, with a choice of what {@link #database} holds, and a listener for progress. */
  public static Workspace ofSources(
      List<StepSource> sources, ImportSettings settings, Extent extent, ImportListener listener) {
    InstanceCache cache = new InstanceCache();
    FileLoader loader = new FileLoader(settings, extent, cache);
    try {
      listener.started(sources);
      List<Input> inputs = loader.load(sources, listener);
      listener.indexing();
      Scope scope =
          Scope.wholeStore(
              Stream.concat(inputs.stream(), loader.referenced().stream())
                  .map(Input::model)
                  .filter(Objects::nonNull)
                  .toList());
      Optional<Derivation> derivation = Optional.empty();
      if (!scope.models().isEmpty()) {
        loader.link();
        derivation = Optional.of(loader.traceLinks(scope));
      }
      return new Workspace(inputs, scope, loader, cache, derivation);
    } catch (RuntimeException | Error e) {
      loader.close();
      throw e;
    }
  }

  /**
   * Opens stored models, with one input for each name. If another process replaces or removes one,
   * the next read throws, so no answer is ever about part of a model.
   *
   * @param modelNames ids, names or paths, with or without {@code @revision}; none means all
   */
  public static Workspace ofStore(StoreAddress address, List<String> modelNames) {
    Store store = Store.open(address);
    try {
      List<StoredModel> models =
          modelNames.isEmpty() ? store.catalogue().all() : store.catalogue().named(modelNames);
      if (models.isEmpty()) {
        throw Store.holdsNoModels(address);
      }
      List<Input> inputs =
          models.stream().map(model -> new Input(model.path(), model, null, null)).toList();
      StoredReferences.refresh(store);
      List<StoredModel> below =
          modelNames.isEmpty() ? List.of() : StoredReferences.below(store.database(), models);
      Scope scope = Scope.of(Stream.concat(models.stream().distinct(), below.stream()).toList());
      StoredDerivation.refresh(store, scope.models().stream().map(StoredModel::id).toList());
      return new Workspace(
          inputs,
          below.stream().map(model -> new Input(model.path(), model, null, null)).toList(),
          scope,
          store);
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  /** The connection, which the workspace closes. With an empty scope, asking starts Neo4j. */
  public Database database() {
    completion.run();
    return database.get();
  }

  /** One model's instances and traced links, in memory. It stays usable after {@link #close}. */
  public ModelGraph graph(StoredModel model) {
    return reader().of(model, instances.apply(model));
  }

  /** Any model of the database by its id, as references from other models reach it. */
  public Optional<ModelGraph> reached(long model) {
    return reader().reached(model);
  }

  private synchronized GraphReader reader() {
    if (reader == null) {
      reader = new GraphReader(new ScriptRunner(database.get(), scope), instances);
    }
    return reader;
  }

  /** The models of the inputs that could be read, then those that they refer to. */
  public Scope scope() {
    return scope;
  }

  /** In the order in which they were named. */
  public List<Input> inputs() {
    return inputs;
  }

  /** The inputs, then the further files that they refer to at any depth. */
  public List<Input> inputsAndReferenced() {
    return Stream.concat(inputs.stream(), referenced.stream()).toList();
  }

  @Override
  public void close() {
    release.run();
  }
}
