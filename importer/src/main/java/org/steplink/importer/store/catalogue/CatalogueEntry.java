package org.steplink.importer.store.catalogue;

import java.time.Instant;
import org.steplink.importer.store.ModelOrigin;
import org.steplink.importer.store.StoredModel;

/** What a listing says of a model: less than a {@link StoredModel}, and cheap to fetch for all. */
public record CatalogueEntry(
    long id, ModelOrigin origin, String schema, String exporter, long instances, Instant imported) {
  /** The path, with {@code @revision} if it has one. */
  public String fullName() {
    return origin.path() + (origin.revision().isEmpty() ? "" : "@" + origin.revision());
  }
}
