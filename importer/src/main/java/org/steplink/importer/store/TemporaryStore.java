package org.steplink.importer.store;

import org.steplink.importer.PublicApi;

/** Holds the models of one run and nothing else: first add every model, then query. */
@PublicApi
public interface TemporaryStore extends AutoCloseable {
  /** Models are numbered from 1, in the order in which they are added. */
  StoredModel add(NewModel model);

  /** The connection, which the caller does not close. */
  Database database();

  /** Whether its Neo4j has run the bundled statements before, and still has their plans. */
  default boolean isWarm() {
    return false;
  }

  @Override
  void close();
}
