package org.steplink.analyser.workspace;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Derivation;
import org.steplink.queries.Scope;

/** Models with their links traced, and the database that holds them. Several may be open. */
public final class Workspace implements AutoCloseable {
  private final List<Input> inputs;
  private final Scope scope;
  private final Supplier<Database> database;
  private final Runnable release;

  private Workspace(
      List<Input> inputs, Scope scope, Supplier<Database> database, Runnable release) {
    this.inputs = inputs;
    this.scope = scope;
    this.database = database;
    this.release = release;
  }

  /**
   * Loads files, folders, patterns and archives into a throw-away store. A file that cannot be read
   * becomes an input with an error. A file that is named twice is loaded once.
   */
  public static Workspace ofFiles(List<String> paths, ImportSettings settings) {
    return ofSources(StepSources.expand(paths), settings);
  }

  /** As {@link #ofFiles}, with exactly one input for each source. */
  public static Workspace ofSources(List<StepSource> sources, ImportSettings settings) {
    return ofSources(sources, settings, ImportListener.SILENT);
  }

  /** As {@link #ofSources(List, ImportSettings)}, telling a listener how far it has come. */
  public static Workspace ofSources(
      List<StepSource> sources, ImportSettings settings, ImportListener listener) {
    FileLoader loader = new FileLoader(settings);
    try {
      listener.started(sources);
      List<Input> inputs = loader.load(sources, listener);
      listener.indexing();
      Scope scope =
          Scope.wholeStore(inputs.stream().map(Input::model).filter(Objects::nonNull).toList());
      Supplier<Database> database = () -> loader.store().database();
      if (!scope.models().isEmpty()) {
        Derivation.run(database.get(), scope);
      }
      return new Workspace(inputs, scope, database, loader::close);
    } catch (RuntimeException | Error e) {
      loader.close();
      throw e;
    }
  }

  /**
   * Opens stored models, with one input for each name.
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
      Scope scope = Scope.of(models.stream().distinct().toList());
      return new Workspace(inputs, scope, store::database, store::close);
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  /** The connection, which the workspace closes. With an empty scope, asking starts Neo4j. */
  public Database database() {
    return database.get();
  }

  /** The models of the inputs that could be read. */
  public Scope scope() {
    return scope;
  }

  /** In the order in which they were named. */
  public List<Input> inputs() {
    return inputs;
  }

  @Override
  public void close() {
    release.run();
  }
}
