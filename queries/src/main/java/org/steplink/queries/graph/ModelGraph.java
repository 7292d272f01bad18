package org.steplink.queries.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.steplink.importer.store.StoredModel;

/** The instances of one model, fetched as they are asked for. Lists are by instance number. */
public final class ModelGraph {
  private final GraphReader reader;
  private final StoredModel model;

  ModelGraph(GraphReader reader, StoredModel model) {
    this.reader = reader;
    this.model = model;
  }

  public StoredModel model() {
    return model;
  }

  /** Its dimensions, tolerances, datums and annotations. */
  public List<Entity> subjects() {
    return reader.labelled("Subject", model.id());
  }

  /** The instances of an entity and its subtypes. */
  public List<Entity> all(String entity) {
    return reader.labelled(reader.label(entity), model.id());
  }

  /** Those of these instances that exist. A call may scan the store, so ask for all at once. */
  public Map<Long, Entity> byId(Collection<Long> ids) {
    return reader.byId(model.id(), ids);
  }
}
