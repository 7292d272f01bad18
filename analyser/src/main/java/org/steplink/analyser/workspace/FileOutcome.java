package org.steplink.analyser.workspace;

import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.catalogue.CatalogueEntry;
import org.steplink.importer.store.load.WrittenModel;

/** What a batch import did with one file. */
public sealed interface FileOutcome {
  StepSource source();

  /**
   * Its model is now visible.
   *
   * @param replaced whether an earlier version of the file made way for it
   */
  record Imported(StepSource source, WrittenModel written, boolean replaced)
      implements FileOutcome {}

  /** The store holds these bytes already. */
  record Skipped(StepSource source, CatalogueEntry stored) implements FileOutcome {}

  /**
   * It could not be read, and any earlier version of it is still stored.
   *
   * @param error a whole message, which names the file
   */
  record Failed(StepSource source, String error) implements FileOutcome {}
}
