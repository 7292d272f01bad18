package org.steplink.analyser.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import org.steplink.queries.graph.StoredTable;
import org.steplink.queries.references.StoredCopy;
import org.steplink.queries.references.StoredFiles;

/**
 * Looks in a lasting store for the files that are not beside an input. The store is opened only
 * when the first one is missed, and gets no new model.
 */
final class StoreSearch implements AutoCloseable {
  /** A stored model, ready for the throw-away store. */
  record Copy(NewModel model, InstanceTable table) {}

  private final Map<String, CatalogueEntry> byStandIn = new HashMap<>();
  private @Nullable StoreAddress unopened;
  private @Nullable Store store;
  private StoredFiles files = new StoredFiles(List.of());

  /** With no address, it finds nothing. */
  StoreSearch(@Nullable StoreAddress address) {
    unopened = address;
  }

  /** The models that fit a name best: one, none, or several if nothing tells them apart. */
  synchronized List<CatalogueEntry> find(StepSource referrer, String written) {
    if (unopened != null) {
      store = Store.find(unopened).orElse(null);
      unopened = null;
      files = store == null ? files : new StoredFiles(store.catalogue().entries());
    }
    CatalogueEntry own = byStandIn.get(referrer.identity());
    return own == null
        ? files.meant(referrer.identity(), "", written)
        : files.meant(own.origin().path(), own.origin().revision(), written);
  }

  /** A source without bytes, by which a model that was found is loaded as files are. */
  synchronized StepSource standIn(CatalogueEntry model) {
    StepSource standIn = StepSource.holding("stored model " + model.id(), new byte[0]);
    byStandIn.put(standIn.identity(), model);
    return standIn;
  }

  synchronized boolean isStandIn(StepSource source) {
    return byStandIn.containsKey(source.identity());
  }

  /** Empty for an ordinary file. */
  synchronized Optional<Copy> copy(StepSource source) {
    return Optional.ofNullable(byStandIn.get(source.identity())).map(this::copy);
  }

  private Copy copy(CatalogueEntry entry) {
    Store opened = Objects.requireNonNull(store);
    List<StoredModel> models = opened.catalogue().withIds(List.of(entry.id()));
    StoredCopy graph = new StoredCopy(opened.reading(models), models.get(0));
    return new Copy(graph.asNewModel(), StoredTable.of(graph));
  }

  @Override
  public synchronized void close() {
    if (store != null) {
      store.close();
      store = null;
    }
  }
}
