package org.steplink.queries;

import java.util.List;
import java.util.Optional;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;

/**
 * The service through which the analyser adds its answers to stored models whose links are traced.
 * What it adds keeps to the rules for derive steps, so that it is cleared with their work.
 */
public interface ModelAnalysis {
  /** The models' instances, where they are at hand and need not be fetched. */
  @FunctionalInterface
  interface Instances {
    Instances NOT_AT_HAND = model -> Optional.empty();

    Optional<InstanceTable> of(StoredModel model);
  }

  /** The analysis came to no end on some model, and has written nothing. */
  final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failed(String why) {
      super(why);
    }
  }

  /** Differs whenever the answers may. */
  String version();

  /** The labels and properties that it may set on a model's nodes. */
  List<String> names();

  void store(Database database, Scope scope, Instances instances);
}
