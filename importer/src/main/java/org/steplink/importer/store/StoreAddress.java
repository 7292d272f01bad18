package org.steplink.importer.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.folder.ServerFile;
import org.steplink.importer.store.folder.StoreFolder;
import org.steplink.importer.store.server.ServerUri;

/** Where lasting models are kept. */
@PublicApi
public sealed interface StoreAddress {
  /** This address or, for a folder that {@code steplink serve} has open, that server. */
  StoreAddress resolve();

  /** An embedded store. */
  record Folder(Path path) implements StoreAddress {
    @Override
    public StoreAddress resolve() {
      return ServerFile.read(path).<StoreAddress>map(server -> server).orElse(this);
    }

    @Override
    public String toString() {
      return StoreFolder.place(path);
    }
  }

  /**
   * A Neo4j server or cluster. Its string form never shows a password.
   *
   * @param uri may hold {@code user:password@}, which counts where the fields are null
   * @param password null for a server that asks for none
   * @param database null for the user's home database
   */
  record Server(
      String uri, @Nullable String user, @Nullable String password, @Nullable String database)
      implements StoreAddress {
    @Override
    public StoreAddress resolve() {
      return this;
    }

    @Override
    public String toString() {
      return "the server " + ServerUri.shown(uri);
    }
  }
}
