package org.steplink.importer.store;

import java.util.List;
import java.util.Map;
import org.steplink.importer.PublicApi;

/**
 * One imported file, as its {@code :Model} node describes it.
 *
 * @param id the {@code stepModel} of its nodes
 * @param path the file as the user gave it, or in a lasting store its absolute path
 * @param revision the label under which it is kept, or empty
 * @param schema the first name in FILE_SCHEMA
 * @param exporter the header's originating system, or else its preprocessor
 * @param labelsByType the entity labels that go with each {@code stepType} in the model
 */
@PublicApi
public record StoredModel(
    long id,
    String name,
    String path,
    String revision,
    String checksum,
    String schema,
    String exporter,
    long instances,
    List<String> warnings,
    Map<String, List<String>> labelsByType) {

  /** The path as commands take it: with {@code @revision}, if there is one. */
  public String title() {
    return revision.isEmpty() ? path : path + "@" + revision;
  }
}
