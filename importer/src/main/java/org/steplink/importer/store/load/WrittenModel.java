package org.steplink.importer.store.load;

import org.steplink.importer.store.StoredModel;

/** A model whose nodes and references are all in a store. */
public record WrittenModel(StoredModel model, GraphSize size) {}
