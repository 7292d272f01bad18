package org.steplink.queries.references;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.steplink.importer.store.StoredModel;

/**
 * A model with its references.
 *
 * @param files what was found for each name that they write
 */
public record Referrer(
    StoredModel model, List<ExternalReference> references, Map<String, ReferencedFile> files) {
  ReferencedFile fileOf(ExternalReference reference) {
    return Objects.requireNonNull(files.get(reference.file()));
  }
}
