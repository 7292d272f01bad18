package org.steplink.analyser.workspace;

import java.util.List;
import org.steplink.importer.input.StepSource;

/** Hears how a batch import is going. Calls come from several threads. */
public interface ImportListener {
  ImportListener SILENT = new ImportListener() {};

  default void started(List<StepSource> sources) {}

  /** Unfinished models of an earlier run have been deleted. */
  default void clearedRemains(int models) {}

  /** A file's instances are written; its links have yet to be traced. */
  default void loaded(StepSource source) {}

  /** All files are written to a new store, whose indexes are now built. */
  default void indexing() {}

  default void finished(FileOutcome outcome) {}

  /** A file is imported and traced, but checking it failed, so it has no captions or findings. */
  default void unchecked(StepSource source, String why) {}
}
